package org.ripplegraph.input.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files that {@code collect} writes. They only grow, and the last may be growing now. */
public final class CollectedFiles {
  /** The type of a line that tells of a gap. */
  public static final String GAP = "org.ripplegraph.gap";

  /** The type of a line that counts all that the collection lacks so far. */
  public static final String LOSSES = "org.ripplegraph.losses";

  /** The type of a line that says whether the AppView still shows a post or an account. */
  public static final String SHOWN = "org.ripplegraph.shown";

  /** The type of a line that says that an older post has got its earlier reposts. */
  public static final String FETCHED = "org.ripplegraph.fetched";

  /** The key that says for which day of the stream, counted from 1970, a profile was asked for. */
  public static final String DAY = "askedOnDay";

  /** The key for when a profile's labels were seen to change, which a day is too coarse for. */
  public static final String RELABELED = "relabeledAt";

  /**
   * In the folder, hidden from imports. Its keys {@code file} and {@code length} say what is safely
   * on disk.
   */
  public static final String CHECKPOINT = ".collect/checkpoint";

  private static final Pattern NAME = Pattern.compile("bluesky-\\d{8}-\\d{8}T\\d{6}Z\\.jsonl\\.gz");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private CollectedFiles() {}

  /** Names sort by their number. */
  public static String name(long number, Instant begun) {
    return String.format(Locale.ROOT, "bluesky-%08d-%s.jsonl.gz", number, TIME.format(begun));
  }

  public static boolean isOne(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Empty if the folder has none. */
  public static java.util.Properties checkpoint(Path folder) throws IOException {
    java.util.Properties saved = new java.util.Properties();
    if (Files.exists(folder.resolve(CHECKPOINT))) {
      try (InputStream in = Files.newInputStream(folder.resolve(CHECKPOINT))) {
        saved.load(in);
      }
    }
    return saved;
  }

  /** How much of such a file is complete. */
  public static long safeLength(Path file) {
    try {
      java.util.Properties saved = checkpoint(requireNonNull(file.toAbsolutePath().getParent()));
      int order =
          saved.isEmpty()
              ? -1
              : String.valueOf(file.getFileName()).compareTo(saved.getProperty("file", ""));
      return order < 0
          ? Files.size(file)
          : order > 0 ? 0 : Long.parseLong(saved.getProperty("length"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells a file at its present length from any other, by the checksum that ends it. */
  public static String fingerprint(Path file) throws IOException {
    long length = safeLength(file);
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Math.min(length, Files.size(file)) - 8));
      return file.getFileName()
          + " "
          + length
          + " "
          + HexFormat.of().formatHex(in.readNBytes((int) Math.min(8, length)));
    }
  }
}
