package org.ripplegraph.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.web.Refusal;

/** Which names a visitor may give to studies and files. */
final class FileNames {
  private static final int MOST_BYTES = 200;

  /** A leading dot would reach a parent folder, or the collector's own hidden files. */
  private static final Pattern STEP = Pattern.compile("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]*");

  /** A folder of this name can be made on every system, and reads as it is written. */
  private static final Pattern STUDY =
      Pattern.compile("(?![-. ])[^/\\\\:*?\"<>|%\\p{C}]+(?<![. ])");

  private FileNames() {}

  /** Whether it names something inside a folder, and nothing else. */
  static boolean isStep(String name) {
    return STEP.matcher(name).matches() && name.getBytes(UTF_8).length <= MOST_BYTES;
  }

  static String newStudy(@Nullable Object given) {
    String name =
        given instanceof String text ? Normalizer.normalize(text, Normalizer.Form.NFC) : "";
    if (!isStep(name) || !STUDY.matcher(name).matches()) {
      throw new Refusal(
          400,
          "A study needs a short name, without / \\ : * ? \" < > | or %. It cannot begin with a"
              + " hyphen, nor begin or end with a dot or a space.");
    }
    return name;
  }

  /** Takes a name, or several with / between them. */
  static Path below(Path folder, String name) {
    try {
      Path path = folder.resolve(name).normalize();
      if (Stream.of(name.split("/", -1)).allMatch(FileNames::isStep) && path.startsWith(folder)) {
        return path;
      }
    } catch (InvalidPathException e) {
      // As for any other name that is none.
    }
    throw new Refusal(
        400,
        "No part of a name may be empty, begin with a dot, hold a backslash, or be longer than "
            + MOST_BYTES
            + " bytes.");
  }
}
