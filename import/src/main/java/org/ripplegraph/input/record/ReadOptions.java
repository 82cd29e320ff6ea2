package org.ripplegraph.input.record;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;

/**
 * What a user can say about files that do not say it themselves.
 *
 * @param columns our column names to the file's; to the empty name, for one that no column has
 * @param mappings the same for one table each, where a name that is left out has no column
 * @param encoding for files without a byte-order mark; null for UTF-8, or else Windows-1252
 * @param dayFirst whether 01/02/2024 is in February; null if not said
 * @param timeZone for dates that name none; null if not said
 * @param warn is told what had to be assumed
 */
public record ReadOptions(
    Map<String, String> columns,
    List<Map<String, String>> mappings,
    @Nullable Charset encoding,
    @Nullable Boolean dayFirst,
    @Nullable String timeZone,
    Set<Switch> switches,
    Consumer<String> warn) {
  public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), null, null);

  /** The most bytes in one record. Real lines reach 1.3 MB. */
  public static final int MAX_RECORD = 16 << 20;

  /** What is done only when asked for. */
  public enum Switch {
    LINK_BY_TEXT,
    TIME_FROM_ID,
    MISSING_VIA_UNKNOWN,
    /** Only look: explain every table, stop at no question, and read only each file's start. */
    INSPECT,
    LIMIT_UNPACKING;

    /** Takes whether each is on, in their order. */
    public static Set<Switch> of(boolean... on) {
      return IntStream.range(0, on.length)
          .filter(i -> on[i])
          .mapToObj(i -> values()[i])
          .collect(Collectors.toSet());
    }
  }

  public ReadOptions(
      Map<String, String> columns, @Nullable Charset encoding, @Nullable Boolean dayFirst) {
    this(columns, List.of(), encoding, dayFirst, null, Set.of(), warning -> {});
  }

  public DateRules dates() {
    return new DateRules(dayFirst, timeZone == null ? null : zone(timeZone));
  }

  /** Takes a region or an offset. An abbreviation is neither: it changes with the season. */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new InvalidSetting(
          "--time-zone must be a region such as Asia/Shanghai, or an offset such as +08:00, and "
              + BadRecord.quote(name)
              + " is neither.");
    }
  }

  public ReadOptions with(Set<Switch> on) {
    return new ReadOptions(columns, mappings, encoding, dayFirst, timeZone, on, warn);
  }

  public boolean has(Switch asked) {
    return switches.contains(asked);
  }

  public ReadOptions warningTo(Consumer<String> listener) {
    return new ReadOptions(columns, mappings, encoding, dayFirst, timeZone, switches, listener);
  }
}
