package org.ripplegraph.input.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.DateRules;

/**
 * Reads the dates of one file, which may show whether its day or its month comes first. With no
 * zone of its own or the user's, a date is UTC.
 */
public final class Dates {
  private static final int MAX_LENGTH = 80;
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:T|,?\\s+(?:at\\s+)?|^)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?(?:\\s*([ap])\\.?m\\.?)?"
              + "\\s*(?<name>Z|UTC|GMT|(?-i:(?!OCT|SAT|SEPT)[A-Z]{1,4}T|MSK|WIB)\\b)?"
              + "\\s*(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)?(?:\\s*UTC)?");

  /** Quotes from JSON, the dot on X's pages, and the zone's name that JavaScript adds. */
  private static final Pattern ORNAMENT = Pattern.compile("^[\"']|[\"']$| \\([^()]*\\)$|[·•日\\h]");

  /** The days that spreadsheets and R give a time that has none. */
  private static final Pattern NO_DAY = Pattern.compile("|1899-12-3[01]|19[07]0-01-01");

  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})[-/.](\\d{4}|\\d\\d)");
  private static final Pattern DAY_NAME =
      Pattern.compile(
          "(\\d{1,2})(?:st|nd|rd|th|\\.)?[-\\s]+([A-Za-z]{3})[a-z]*\\.?[-,\\s]+(\\d{4}|\\d\\d)");
  private static final Pattern NAME_DAY =
      Pattern.compile("([A-Za-z]{3})[a-z]*\\.?\\s+(\\d{1,2})(?:st|nd|rd|th)?,?\\s+(\\d{4})");

  private @Nullable Boolean dayFirst;

  private @Nullable ZoneId zone;

  public Dates(DateRules rules) {
    dayFirst = rules.dayFirst();
    zone = rules.zone();
  }

  /** Takes an order that something other than the dates has shown. */
  public void settle(boolean order) {
    dayFirst = requireNonNullElse(dayFirst, order);
  }

  /** Takes a zone that is unclear as UTC, for the caller to correct. */
  public void leaveZoneOpen() {
    zone = requireNonNullElse(zone, ZoneOffset.UTC);
  }

  /** Whether a text is a time of day and no more. */
  public static boolean isTimeOfDay(String text) {
    Matcher clock = text.length() > MAX_LENGTH ? null : CLOCK.matcher(text);
    return clock != null && clock.find() && NO_DAY.matcher(clock.replaceFirst("")).matches();
  }

  /** One date from a day and a time of day. Either may have a placeholder for the other. */
  public static String joined(String day, String hour) {
    String timeOfDay = hour.length() <= 2 ? hour + ":00" : hour;
    Matcher clock = isTimeOfDay(timeOfDay) ? CLOCK.matcher(timeOfDay) : null;
    return clock != null && clock.find() && day.length() <= MAX_LENGTH
        ? CLOCK.matcher(day).replaceFirst("") + " " + timeOfDay.substring(clock.start(1))
        : day + " " + timeOfDay;
  }

  /** Whether a date leaves its offset from UTC open. */
  public static boolean lacksZone(String text) {
    Matcher clock = CLOCK.matcher(plain(text));
    return !clock.find() || offset(clock) == null;
  }

  /** Whether some date has shown, or the user has said, if the day or the month comes first. */
  public boolean isSettled() {
    return dayFirst != null;
  }

  /** A spreadsheet's count of days since 30 December 1899, to the second. */
  public long fromDays(BigDecimal days) {
    long seconds = Math.round((days.doubleValue() - 25_569) * 86_400);
    return local(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC));
  }

  private long local(LocalDateTime time) {
    return Times.of(zone == null ? time.toInstant(ZoneOffset.UTC) : time.atZone(zone).toInstant());
  }

  /** Whether a number, taken as such a count, falls between 1982 and 2064. */
  public static boolean couldBeDays(BigDecimal number) {
    return number.doubleValue() > 30_000 && number.doubleValue() < 60_000;
  }

  /** Seconds; or milli-, micro- or nanoseconds, where seconds would be thousands of years. */
  public static long fromNumber(BigDecimal number) {
    int digits = number.precision() - number.scale();
    int shift = digits <= 11 ? 9 : digits <= 14 ? 6 : digits <= 17 ? 3 : 0;
    try {
      return number.movePointRight(shift).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    } catch (ArithmeticException e) {
      throw new BadRecord(
          "the time " + BadRecord.quote(number) + " is outside the years 1678 to 2261");
    }
  }

  /** See {@link Times}. */
  public long parse(String text) {
    try {
      return isTwitters(text) ? twitters(text) : isIso(text) ? iso(text) : anySpelling(text);
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      throw new BadRecord(
          BadRecord.quote(text)
              + " is not a date that can be read; 2024-02-01T13:45:00Z always is");
    }
  }

  /** "Tue Sep 27 01:00:00 +0000 2016" comes four times in a retweet, so it is read by position. */
  private static boolean isTwitters(String text) {
    return text.length() == 30 && text.startsWith(" +0000 ", 19) && text.charAt(13) == ':';
  }

  private static long twitters(String text) {
    LocalDate day =
        LocalDate.of(
            Integer.parseInt(text, 26, 30, 10), month(text, 4), Integer.parseInt(text, 8, 10, 10));
    return utc(day, text);
  }

  /** Both of the usual spellings have the clock in the same place. */
  private static long utc(LocalDate day, String text) {
    LocalTime clock =
        LocalTime.of(
            Integer.parseInt(text, 11, 13, 10),
            Integer.parseInt(text, 14, 16, 10),
            Integer.parseInt(text, 17, 19, 10));
    return Math.multiplyExact(day.toEpochSecond(clock, ZoneOffset.UTC), Times.SECOND);
  }

  /** So is "2024-02-01T13:45:00Z", with or without milliseconds, which most tables have. */
  private static boolean isIso(String text) {
    String shape = text.length() == 20 ? "0000-00-00T00:00:00Z" : "0000-00-00T00:00:00.000Z";
    boolean fits = text.length() == shape.length();
    for (int i = 0; fits && i < shape.length(); i++) {
      char c = text.charAt(i);
      fits = shape.charAt(i) == (c >= '0' && c <= '9' ? '0' : c);
    }
    return fits;
  }

  private static long iso(String text) {
    LocalDate day =
        LocalDate.of(
            Integer.parseInt(text, 0, 4, 10),
            Integer.parseInt(text, 5, 7, 10),
            Integer.parseInt(text, 8, 10, 10));
    return Math.addExact(
        utc(day, text), text.length() == 20 ? 0 : 1_000_000L * Integer.parseInt(text, 20, 23, 10));
  }

  private static String plain(String text) {
    return ORNAMENT.matcher(Numbers.ascii(text)).replaceAll(" ").strip();
  }

  private static @Nullable ZoneOffset offset(Matcher clock) {
    String offset = clock.group("offset");
    String name = clock.group("name");
    if (offset == null) {
      return name == null ? null : Zones.named(name);
    }
    return ZoneOffset.of(
        offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset);
  }

  private long anySpelling(String written) {
    if (written.length() > MAX_LENGTH) {
      throw new DateTimeException(written);
    }
    String text = plain(written);
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      return local(day(text).atStartOfDay());
    }
    LocalDate day = day(text.substring(0, clock.start()) + " " + text.substring(clock.end()));
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(5) != null) {
      hour = hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    int nanos =
        clock.group(4) == null
            ? 0
            : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
    LocalDateTime time = day.atTime(hour, Integer.parseInt(clock.group(2)), second, nanos);
    ZoneOffset offset = offset(clock);
    if (offset == null && clock.group("name") != null && zone == null) {
      throw BadRecord.ambiguous(
          "the time zone "
              + clock.group("name")
              + " could be one of several; name its region, as in --time-zone Europe/London");
    }
    return offset == null ? local(time) : Times.of(time.toInstant(offset));
  }

  private LocalDate day(String written) {
    String text = WEEKDAY.matcher(written.strip()).replaceFirst("");
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches()) {
      return LocalDate.of(number(m, 1), number(m, 2), number(m, 3));
    }
    if (m.usePattern(DAY_NAME).matches()) {
      return LocalDate.of(year(m, 3), month(m.group(2), 0), number(m, 1));
    }
    if (m.usePattern(NAME_DAY).matches()) {
      return LocalDate.of(year(m, 3), month(m.group(1), 0), number(m, 2));
    }
    if (!m.usePattern(YEAR_LAST).matches()) {
      throw new DateTimeException(text);
    }
    int first = number(m, 1);
    int second = number(m, 3);
    if (dayFirst == null && (first > 12 || second > 12 || m.group(2).equals("."))) {
      dayFirst = second <= 12;
    }
    if (dayFirst == null && first != second) {
      throw BadRecord.ambiguous(
          "the date "
              + BadRecord.quote(text)
              + " could have its day or its month first; pass --date-order dmy or --date-order"
              + " mdy");
    }
    return Boolean.TRUE.equals(dayFirst)
        ? LocalDate.of(year(m, 4), second, first)
        : LocalDate.of(year(m, 4), first, second);
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }

  private static int year(Matcher m, int group) {
    return number(m, group) + (m.group(group).length() == 2 ? 2000 : 0);
  }

  private static int month(String text, int from) {
    for (int month = 0; month < 12; month++) {
      int at = 3 * month;
      if ((text.charAt(from) | ' ') == MONTHS.charAt(at)
          && (text.charAt(from + 1) | ' ') == MONTHS.charAt(at + 1)
          && (text.charAt(from + 2) | ' ') == MONTHS.charAt(at + 2)) {
        return month + 1;
      }
    }
    throw new DateTimeException(text);
  }
}
