package org.ripplegraph.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.settings.Spelling;
import org.ripplegraph.core.story.Filter;

/**
 * Turns a job that the API was sent into a command's words. A key is its flag in camel case. Only
 * the keys listed here are taken, and none of them can name a host, or a file outside the study but
 * for a new study.
 */
final class JobWords {
  private static final String READING = "columns mapping timeZone encoding dateOrder ";
  private static final String TWEETS = READING + "files linkByText timeFromId missingVia ";
  private static final String ANALYSIS =
      "hashtags seeds forgetSeeds sides botness botnessScale botnessColumn botnessModel"
          + " forgetBotness follows forgetFollows "
          + String.join(" ", Settings.KEYS);

  private static final Map<String, String> KEYS =
      Map.of(
          "import",
          TWEETS + "strict " + ANALYSIS,
          "analyze",
          READING + ANALYSIS,
          "remove",
          TWEETS + "userIds users deleted finish purge dryRun",
          "demo",
          "",
          "collect",
          "folder match authors posts back since for minReposts recheck",
          "subset",
          "name " + String.join(" ", Filter.KEYS),
          "report",
          "pseudonymize",
          "export",
          "what format pseudonymize window sitting fdr");

  private static final Set<String> FILES =
      Set.of("files", "mapping", "hashtags", "seeds", "botness", "follows", "users", "deleted");

  /** Flags that take no value. */
  private static final Set<String> SWITCHES =
      Set.of(
          ("linkByText timeFromId strict forgetSeeds forgetBotness forgetFollows finish purge"
                  + " dryRun recheck pseudonymize")
              .split(" "));

  /** Their values are listed with commas. */
  private static final Set<String> JOINED = Set.of("sides", "kernelWeights");

  private static final Map<String, String> FLAGS =
      Map.of(
          "columns",
          "column",
          "userIds",
          "userId",
          "authors",
          "author",
          "posts",
          "post",
          "files",
          "tweetsIn");

  final String kind;
  private final Map<String, Object> given;
  private final Uploads uploads;
  private @Nullable Path newStudy;

  private JobWords(String kind, String keys, Map<String, Object> job, Uploads uploads) {
    this.kind = kind;
    this.uploads = uploads;
    given = new LinkedHashMap<>(job);
    given.remove("kind");
    given.values().removeIf(Objects::isNull);
    List<String> known = List.of(keys.split(" "));
    for (String key : given.keySet()) {
      if (key.isEmpty() || !known.contains(key)) {
        throw new InvalidSetting(Spelling.unknown("key", key, known));
      }
    }
  }

  /** {@code newStudies} checks the name that a subset is to have, and gives its folder. */
  static JobWords of(
      Map<String, Object> job, Uploads uploads, Function<@Nullable Object, Path> newStudies) {
    String kind = String.valueOf(job.get("kind"));
    String keys = KEYS.get(kind);
    if (keys == null) {
      throw new InvalidSetting(
          "A job's kind is one of " + String.join(", ", new TreeSet<>(KEYS.keySet())) + ".");
    }
    JobWords words = new JobWords(kind, keys, job, uploads);
    words.newStudy = kind.equals("subset") ? newStudies.apply(job.get("name")) : null;
    return words;
  }

  /** Takes an import's keys for reading. */
  static JobWords toInspect(Map<String, Object> keys, Uploads uploads) {
    return new JobWords("inspect", TWEETS, keys, uploads);
  }

  /** The name of the file that the job writes, if it writes one. */
  static @Nullable String output(String kind, Map<String, Object> job) {
    return switch (kind) {
      case "import" -> "rejects.csv";
      case "report" -> "report.html";
      case "export" -> letters(job, "what", "users") + "." + letters(job, "format", "csv");
      default -> null;
    };
  }

  private static String letters(Map<String, Object> job, String key, String usual) {
    String word = String.valueOf(requireNonNullElse(job.get(key), usual));
    if (!word.matches("[a-z]{1,20}")) {
      throw new InvalidSetting(key + " must be a word in small letters, such as " + usual + ".");
    }
    return word;
  }

  /** Where a collection goes, which is named after its topic unless the job names it. */
  String collection() {
    String topic =
        Stream.of("match", "authors", "posts")
            .flatMap(key -> items(given.getOrDefault(key, List.of())).stream())
            .map(term -> String.valueOf(term).replaceFirst(".*/profile/", ""))
            .map(term -> term.replaceAll("[^\\p{L}\\p{N}]+", "-"))
            .collect(Collectors.joining("-", "bluesky-", ""))
            .replaceAll("-+", "-");
    return given.get("folder") instanceof String named ? named : StringUtils.left(topic, 48);
  }

  /** To be run here, with the job's own file going into {@code outputs}. */
  List<String> toRun(Path outputs) throws IOException {
    List<String> words = words(uploads.folder(), outputs);
    if (Set.of("import", "analyze", "remove", "inspect").contains(kind)) {
      words.add("--limit-unpacking");
    }
    return words;
  }

  /** To be repeated in any folder that has the study's folder of files. */
  List<String> toRepeat() throws IOException {
    return words(uploads.folder().getFileName(), null);
  }

  private List<String> words(Path files, @Nullable Path outputs) throws IOException {
    List<String> words = new ArrayList<>(List.of(kind));
    Map<String, Object> flags = new LinkedHashMap<>(given);
    switch (kind) {
      case "import", "inspect" -> {
        words.addAll(values("files", requireNonNullElse(flags.remove("files"), List.of()), files));
        if (words.size() == 1) {
          throw new InvalidSetting("Say which of the study's files to read, in files.");
        }
      }
      case "collect" -> {
        flags.remove("folder");
        words.add(files.resolve(uploads.nameOf(uploads.place(collection()))).toString());
      }
      case "export" -> {
        flags.keySet().removeAll(List.of("what", "format"));
        words.add(letters(given, "what", "users"));
      }
      case "subset" -> {
        Path out = requireNonNull(newStudy);
        flags.remove("name");
        words.add(outputs == null ? String.valueOf(out.getFileName()) : out.toString());
      }
      case "remove" -> words.add("--yes");
      case "demo" -> words.add("--no-serve");
      default -> {}
    }
    for (Map.Entry<String, Object> flag : flags.entrySet()) {
      words.addAll(flag(flag.getKey(), flag.getValue(), files));
    }
    String output = output(kind, given);
    if (output != null && outputs != null) {
      words.add((kind.equals("import") ? "--rejects=" : "--out=") + outputs.resolve(output));
    } else if (output != null && !kind.equals("import")) {
      words.add("--out=" + output);
    }
    return words;
  }

  private List<String> flag(String key, Object value, Path files) throws IOException {
    String flag =
        "--" + FLAGS.getOrDefault(key, key).replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    if (SWITCHES.contains(key)) {
      if (!(value instanceof Boolean on)) {
        throw new InvalidSetting(key + " must be true or false.");
      }
      return on ? List.of(flag) : List.of();
    }
    List<String> values = values(key, value, files);
    return (JOINED.contains(key) ? List.of(String.join(",", values)) : values)
        .stream().map(each -> flag + "=" + each).toList();
  }

  private List<String> values(String key, Object value, Path files) throws IOException {
    List<String> values = new ArrayList<>();
    for (Object item : items(value)) {
      if (item == null || item instanceof List || item instanceof Map) {
        throw new InvalidSetting(key + " must hold only texts or numbers.");
      }
      String text = item.toString();
      if (FILES.contains(key)
          || (key.equals("model") && !Model.NAMES.contains(text))
          || (key.equals("botnessModel") && !text.equals("builtin"))) {
        text = files.resolve(uploads.nameOf(uploads.existing(text, 400))).toString();
      } else if (text.isEmpty() || text.matches("(?s)-(?:-|[yhV]).*")) {
        // Either could make the next word pass for a value, or a value for a flag.
        throw new InvalidSetting(key + " cannot be empty, or look like a flag.");
      }
      values.add(text);
    }
    return values;
  }

  private static List<?> items(Object value) {
    return value instanceof Map<?, ?> pairs
        ? pairs.entrySet().stream()
            .map(pair -> pair.getKey() + "=" + requireNonNullElse(pair.getValue(), ""))
            .toList()
        : value instanceof List<?> list ? list : List.of(value);
  }
}
