package org.ripplegraph.app;

import org.ripplegraph.console.Listener;
import org.ripplegraph.input.record.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read files of tweets. */
final class TweetOptions {
  /** Where a repost without via came from. */
  enum MissingVia {
    ORIGINAL,
    UNKNOWN
  }

  @Mixin private FileOptions files;

  @Option(
      names = "--link-by-text",
      description =
          "Take \"RT @name: text\" as a retweet where the file has no id of the original.")
  private boolean linkByText;

  @Option(names = "--time-from-id", description = "Take each tweet's time from its Twitter id.")
  private boolean timeFromId;

  @Option(
      names = "--missing-via",
      paramLabel = "original|unknown",
      description =
          "The parent of a Bluesky repost since July 2025 that names none. Default: original")
  private MissingVia missingVia = MissingVia.ORIGINAL;

  ReadOptions options(Listener listener) {
    return files.options(
        listener, ReadOptions.Switch.of(linkByText, timeFromId, missingVia == MissingVia.UNKNOWN));
  }
}
