package org.ripplegraph.input.record;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user can say about files that do not say it themselves.
 *
 * @param columns our column names to the file's
 * @param encoding for files without a byte-order mark; null for UTF-8
 * @param dayFirst whether 01/02/2024 is in February; null if not said
 */
public record ReadOptions(
    Map<String, String> columns, @Nullable Charset encoding, @Nullable Boolean dayFirst) {
  public static final ReadOptions DEFAULT = new ReadOptions(Map.of(), null, null);

  /** The most bytes in one record. Real lines reach 1.3 MB. */
  public static final int MAX_RECORD = 16 << 20;

  public static final String TOO_LONG = "the record is longer than the limit of 16 MiB";
}
