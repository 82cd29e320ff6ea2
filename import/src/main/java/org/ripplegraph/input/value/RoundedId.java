package org.ripplegraph.input.value;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;

/** The ids that a number could have been before a spreadsheet or a floating-point column had it. */
public record RoundedId(long low, long high) {
  /** Up to here a double holds every whole number. */
  private static final long EXACT = 1L << 53;

  private static final int DIGITS_IN_A_SPREADSHEET = 15;
  private static final BigDecimal MAX = new BigDecimal("9e18");

  /** A quarter of a millisecond of Twitter's ids. In more, some other tweet may fit by chance. */
  private static final long NARROW = 1 << 20;

  /** Null if the text is no long number. */
  public static @Nullable RoundedId of(String written) {
    BigDecimal number = written.length() > 40 ? null : Numbers.small(written);
    if (number == null || number.compareTo(MAX) > 0 || number.doubleValue() < 1e11) {
      return null;
    }
    // Zeros that fill up a number were digits, but no program cuts off more than a spreadsheet.
    int places = number.precision() - number.scale();
    int kept =
        number.scale() < 0
            ? number.precision()
            : Math.max(DIGITS_IN_A_SPREADSHEET, number.stripTrailingZeros().precision());
    // pandas reads a float up to two steps wrong.
    long error = (long) (Math.pow(10, places - kept) + 2 * Math.ulp(number.doubleValue()));
    long value = number.longValue();
    return error > Long.MAX_VALUE - value ? null : new RoundedId(value - error, value + error);
  }

  /** Whether an id that is written in full is too long for a double, and yet what one prints. */
  public static boolean mayBe(String id) {
    long number = Ids.toLong(id);
    return number > EXACT && ((long) (double) number == number || Ids.looksRounded(id));
  }

  public static boolean isLong(String id) {
    return Ids.toLong(id) > EXACT;
  }

  public boolean isNarrow() {
    return high - low <= NARROW;
  }

  public boolean fits(String id) {
    long number = Ids.toLong(id);
    return number >= low && number <= high;
  }

  /** The only one of these sorted, distinct ids that fits; null if none or several may. */
  public @Nullable String among(long[] ids) {
    int found = Arrays.binarySearch(ids, low);
    int first = found < 0 ? -found - 1 : found;
    boolean one =
        first < ids.length
            && ids[first] <= high
            && (first + 1 == ids.length || ids[first + 1] > high);
    return one && isNarrow() ? Long.toString(ids[first]) : null;
  }
}
