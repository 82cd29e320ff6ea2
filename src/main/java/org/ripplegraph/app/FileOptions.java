package org.ripplegraph.app;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.input.MappingFile;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Unpacking;
import picocli.CommandLine.Option;

/** How to read files that do not say it themselves. */
final class FileOptions {
  /** Which comes first in 01/02/2024. */
  enum DateOrder {
    DMY,
    MDY
  }

  @Option(
      names = "--column",
      paramLabel = "OURS=THEIRS",
      description =
          "Names a table's column or a JSON field, as in --column tweet_id=ID or"
              + " magnitude=poster.fans. The main ones: tweet_id, user_id, time, magnitude,"
              + " retweet_of, type, cascade_id, text, hashtags. With nothing after the =, no column"
              + " is taken for it.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "Takes the tables' columns from a file that `inspect --out` saved.")
  private @Nullable Path mapping;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description =
          "The zone of dates that name none, such as Asia/Shanghai or +08:00. Default: UTC")
  private @Nullable String timeZone;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that are not UTF-8, UTF-16 or Windows-1252, such as windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read dates like 01/02/2024.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--limit-unpacking",
      description =
          "Refuse an archive that unpacks to " + Unpacking.LIMIT + ", as the browser does.")
  private boolean limitUnpacking;

  ReadOptions options(Listener listener) {
    return options(listener, Set.of());
  }

  ReadOptions options(Listener listener, Set<ReadOptions.Switch> given) {
    Set<ReadOptions.Switch> switches = new HashSet<>(given);
    if (limitUnpacking) {
      switches.add(ReadOptions.Switch.LIMIT_UNPACKING);
    }
    return (mapping == null ? MappingFile.NONE : MappingFile.read(mapping))
        .options(columns, encoding, dateOrder == null ? null : dateOrder.name(), timeZone)
        .with(switches)
        .warningTo(listener::warn);
  }
}
