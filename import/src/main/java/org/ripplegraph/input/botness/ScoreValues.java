package org.ripplegraph.input.botness;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.Numbers;

/** The parts of a score, however a file spells them. */
final class ScoreValues {
  private static final Pattern FAILED =
      Pattern.compile("(?i).*(error|fail|not found|not auth|unknown|no tweets|timeout).*|-");

  private static final Set<String> NO_STATUS =
      Set.of("active", "ok", "public", "unknown", "deleted", "not found", "not_found");

  private ScoreValues() {}

  static double scaled(double value, int scale) {
    if (value > scale) {
      throw new BadRecord(
          "the score "
              + value
              + " is outside the scale 0 to "
              + scale
              + (scale == 1 ? "; for the scale 0 to 5, pass --botness-scale 5" : ""));
    }
    // In decimal, so that 3.0 of 5 is exactly the threshold 0.6.
    return scale == 1
        ? value
        : BigDecimal.valueOf(value).multiply(new BigDecimal("0.2")).doubleValue();
  }

  static @Nullable Double value(@Nullable String text) {
    BigDecimal number = text == null ? null : Numbers.small(text);
    if (text == null
        || (number == null ? FAILED.matcher(text).matches() : number.doubleValue() == -1)) {
      return null;
    }
    if (number == null || number.signum() < 0) {
      throw new BadRecord(
          BadRecord.quote(text) + " is not a score; leave the cell empty if it is unknown");
    }
    return number.doubleValue();
  }

  static @Nullable String status(@Nullable String text) {
    String status = text == null ? "" : text.strip().toLowerCase(Locale.ROOT);
    if (status.equals("protected") || status.equals("suspended")) {
      return status.intern();
    }
    if (status.isEmpty() || NO_STATUS.contains(status) || FAILED.matcher(status).matches()) {
      return null;
    }
    throw new BadRecord(
        "the status " + BadRecord.quote(status) + " is not blank, protected or suspended");
  }

  static @Nullable String name(@Nullable String written) {
    return written == null ? null : Profile.idByName(FormulaGuard.remove(written)).substring(1);
  }
}
