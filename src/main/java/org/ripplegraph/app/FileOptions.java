package org.ripplegraph.app;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.ReadOptions;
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
          "Names a table's column, as in --column tweet_id=ID. The main ones: tweet_id, user_id,"
              + " time, magnitude, retweet_of, cascade_id, text, hashtags.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that are neither UTF-8 nor UTF-16, such as windows-1252.")
  private @Nullable Charset encoding;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read dates like 01/02/2024.")
  private @Nullable DateOrder dateOrder;

  ReadOptions options() {
    return new ReadOptions(
        columns, encoding, dateOrder == null ? null : dateOrder == DateOrder.DMY);
  }
}
