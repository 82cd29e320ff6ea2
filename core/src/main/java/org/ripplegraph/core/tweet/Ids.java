package org.ripplegraph.core.tweet;

import org.ripplegraph.core.Digest;

/** Ids are strings; this is their order, and what a Twitter id says about time. */
public final class Ids {
  private static final long SNOWFLAKE_EPOCH_MILLIS = 1_288_834_974_657L;

  /** Ids below this were counted up one by one, and carry no time. */
  private static final long FIRST_SNOWFLAKE = 29_700_859_247L;

  /** Twitter's ids have had this many since 2010; other platforms' counters stay below it. */
  public static final int SNOWFLAKE_DIGITS = 17;

  private Ids() {}

  /**
   * Numeric ids sort first, numerically, and {@code name:2} before {@code name:10}; others as text.
   */
  public static int compare(String a, String b) {
    int numberA = numberStart(a);
    int numberB = numberStart(b);
    for (int i = 0; i < Math.min(numberA, numberB); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.charAt(i) - b.charAt(i);
      }
    }
    if (numberA != numberB) {
      return numberA - numberB;
    }
    int longer = significantDigits(a, numberA) - significantDigits(b, numberB);
    if (longer != 0) {
      return longer;
    }
    for (int left = significantDigits(a, numberA); left > 0; left--) {
      int difference = a.charAt(a.length() - left) - b.charAt(b.length() - left);
      if (difference != 0) {
        return difference;
      }
    }
    return a.compareTo(b);
  }

  /** Where the number starts in {@code 123} or {@code name:123}; the length if there is none. */
  private static int numberStart(String id) {
    int start = id.length();
    while (start > 0 && isDigit(id.charAt(start - 1))) {
      start--;
    }
    return start == 0 || id.charAt(start - 1) == ':' ? start : id.length();
  }

  private static int significantDigits(String id, int start) {
    int first = start;
    while (first < id.length() && id.charAt(first) == '0') {
      first++;
    }
    return id.length() - first;
  }

  public static boolean isNumeric(String id) {
    return !id.isEmpty() && numberStart(id) == 0;
  }

  /**
   * Whether an id is too long for a floating-point number, and ends as if it had been through one.
   */
  public static boolean looksRounded(String id) {
    return id.length() >= 17 && id.endsWith("00") && isNumeric(id);
  }

  /** The number that an id spells, or -1 if it spells none that is written this way and fits. */
  public static long toLong(String id) {
    if (id.isEmpty() || id.length() > 19 || (id.length() > 1 && id.charAt(0) == '0')) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < id.length(); i++) {
      if (!isDigit(id.charAt(i))) {
        return -1;
      }
      value = 10 * value + (id.charAt(i) - '0');
    }
    // Nineteen digits can overflow only into the sign.
    return Math.max(value, -1);
  }

  /** One more than the number that an id spells, and of any other id a negative digest. Never 0. */
  public static long key(String id) {
    long number = toLong(id);
    return number >= 0 ? number + 1 : Digest.of(id) | Long.MIN_VALUE;
  }

  /** A key that sorts numbers as their digits would sort as text, but for zeros at the end. */
  public static long asText(long number) {
    long padded = number;
    while (padded > 0 && padded < 1_000_000_000_000_000_000L) {
      padded *= 10;
    }
    // Nineteen digits can overflow only into the sign.
    return padded ^ Long.MIN_VALUE;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isSnowflake(String id) {
    return id.length() >= SNOWFLAKE_DIGITS && toLong(id) > 0;
  }

  /** The time inside a Twitter snowflake id, or {@link Times#UNKNOWN}. */
  public static long snowflakeTime(String id) {
    long number = toLong(id);
    return number < FIRST_SNOWFLAKE
        ? Times.UNKNOWN
        : ((number >> 22) + SNOWFLAKE_EPOCH_MILLIS) * 1_000_000;
  }
}
