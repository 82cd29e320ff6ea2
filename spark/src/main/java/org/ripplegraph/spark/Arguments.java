package org.ripplegraph.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.ModelKeys;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.input.MappingFile;
import org.ripplegraph.input.ModelFile;
import org.ripplegraph.input.record.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The job's command line. Model keys are flags, as they are for {@code ripplegraph}.
 *
 * @param graphMinSize the least size of a cascade in the graph; 0 for no graph
 */
record Arguments(
    List<String> paths,
    String out,
    int graphMinSize,
    int partitions,
    Settings settings,
    Map<String, String> columns,
    @Nullable String encoding,
    @Nullable String dateOrder,
    @Nullable String timeZone,
    MappingFile mapping,
    Set<ReadOptions.Switch> switches)
    implements Serializable {
  /** The flags that are not settings. */
  @Command(name = "spark-submit ripplegraph-spark.jar")
  private static final class Flags {
    @Parameters(
        arity = "1..*",
        paramLabel = "PATH",
        description = "Files, folders or globs on any Hadoop file system.")
    List<String> paths = List.of();

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "A folder that does not exist yet.")
    String out = "";

    @Option(
        names = "--graph",
        description = "Also write the graph, for neo4j-admin or `ripplegraph load`.")
    boolean graph;

    @Option(
        names = "--min-size",
        paramLabel = "N",
        description = "Write the graph of the cascades that have at least N tweets.")
    int minSize;

    @Option(
        names = "--partitions",
        paramLabel = "N",
        description = "Default: one a file, and at least two a core.")
    int partitions;

    @Option(names = "--column", paramLabel = "OURS=THEIRS")
    Map<String, String> columns = new HashMap<>();

    @Option(names = "--encoding", paramLabel = "NAME")
    @Nullable Charset encoding;

    @Option(names = "--date-order", paramLabel = "dmy|mdy")
    @Nullable String dateOrder;

    @Option(names = "--time-zone", paramLabel = "ZONE")
    @Nullable String timeZone;

    @Option(names = "--mapping", paramLabel = "FILE")
    @Nullable Path mapping;

    @Option(names = "--link-by-text")
    boolean linkByText;

    @Option(names = "--time-from-id")
    boolean timeFromId;

    @Option(names = "--missing-via", paramLabel = "original|unknown")
    String missingVia = "original";
  }

  static Arguments parse(String... args) throws IOException {
    Flags flags = new Flags();
    CommandSpec spec = CommandSpec.forAnnotatedObject(flags);
    Map<String, Object> examples = Settings.DEFAULT.cascadeKeys();
    examples.putAll(ModelKeys.EXAMPLES);
    examples.forEach((key, usual) -> spec.addOption(option(key, usual)));
    CommandLine line = new CommandLine(spec);
    CommandLine.ParseResult parsed;
    try {
      parsed = line.parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      throw new InvalidSetting(e.getMessage() + "\n" + line.getUsageMessage());
    }
    if (flags.dateOrder != null && !flags.dateOrder.matches("dmy|mdy")) {
      throw new InvalidSetting("--date-order must be dmy or mdy.");
    }
    if (!flags.missingVia.matches("original|unknown")) {
      throw new InvalidSetting("--missing-via must be original or unknown.");
    }
    Map<String, Object> keys = new HashMap<>();
    examples.keySet().stream()
        .filter(key -> parsed.hasMatchedOption(flag(key)))
        .forEach(key -> keys.put(key, parsed.matchedOption(flag(key)).getValue()));
    if (keys.remove("model") instanceof String model) {
      ModelFile.keys(model).forEach(keys::putIfAbsent);
    }
    return new Arguments(
        List.copyOf(flags.paths),
        flags.out,
        Math.max(flags.minSize, flags.graph ? 1 : 0),
        flags.partitions,
        Settings.DEFAULT.with(keys),
        new HashMap<>(flags.columns),
        flags.encoding == null ? null : flags.encoding.name(),
        flags.dateOrder,
        flags.timeZone == null ? null : ReadOptions.zone(flags.timeZone).getId(),
        flags.mapping == null ? MappingFile.NONE : MappingFile.read(flags.mapping),
        ReadOptions.Switch.of(
            flags.linkByText, flags.timeFromId, flags.missingVia.equals("unknown")));
  }

  private static CommandLine.Model.OptionSpec option(String key, Object usual) {
    CommandLine.Model.OptionSpec.Builder option =
        CommandLine.Model.OptionSpec.builder(flag(key))
            .arity(usual instanceof Boolean ? "0..1" : "1")
            .paramLabel("X");
    return (usual instanceof List<?>
            ? option.type(List.class).auxiliaryTypes(Double.class).splitRegex(",")
            : option.type(usual.getClass()))
        .build();
  }

  private static String flag(String key) {
    return "--" + key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  ReadOptions readOptions() {
    return mapping
        .options(columns, encoding == null ? null : Charset.forName(encoding), dateOrder, timeZone)
        .with(switches);
  }
}
