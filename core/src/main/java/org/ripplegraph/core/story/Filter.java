package org.ripplegraph.core.story;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Urls;

/**
 * Which tweets someone asks for. A tweet must meet all that is given.
 *
 * @param phrases each must occur in its text, as {@link Words} in a row; null if no words were
 *     asked for
 * @param link as {@link Urls#clean} gives it
 * @param user an id, or a screen name with or without its @
 * @param from see {@link Times}. Both ends are included
 */
public record Filter(
    @Nullable List<List<String>> phrases,
    @Nullable String hashtag,
    @Nullable String link,
    @Nullable String domain,
    @Nullable String user,
    long from,
    long to) {
  public static final List<String> KEYS =
      List.of("search", "hashtag", "link", "domain", "user", "from", "to");

  private static final int LONGEST_SEARCH = 1000;

  /** What stands between quotation marks, or else between spaces. */
  private static final Pattern TERM =
      Pattern.compile("[\"“„«「]([^\"“”»」]+)[\"“”»」]|([^\\s\\h\"“„«「]+)");

  /** The keys of a filter, and some more. */
  public static List<String> keysAnd(String... more) {
    return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
  }

  public static Filter of(Config keys) {
    String search = keys.text("search");
    String hashtag = keys.text("hashtag");
    String link = keys.text("link");
    String domain = keys.text("domain");
    Filter filter =
        new Filter(
            search == null ? null : phrases(search),
            hashtag == null ? null : Hashtags.fold(hashtag),
            link == null ? null : address("link", link),
            domain == null ? null : Urls.domain(address("domain", domain)),
            keys.text("user"),
            time(keys, "from", Long.MIN_VALUE),
            time(keys, "to", Long.MAX_VALUE));
    if (filter.from > filter.to) {
      throw new InvalidSetting("from must not be later than to.");
    }
    return filter;
  }

  private static List<List<String>> phrases(String search) {
    List<List<String>> phrases =
        TERM.matcher(search)
            .results()
            .map(term -> Words.of(term.group()))
            .filter(words -> !words.isEmpty())
            .distinct()
            .toList();
    if (phrases.stream().mapToInt(List::size).sum() > LONGEST_SEARCH) {
      throw new InvalidSetting("search must have at most " + LONGEST_SEARCH + " words.");
    }
    return phrases;
  }

  private static String address(String key, String given) {
    String whole = given.contains("://") ? given : "https://" + given;
    String url = Urls.clean(whole);
    if (url == null) {
      throw new InvalidSetting(
          whole.matches("(?i)\\w+://t\\.co\\b.*")
              ? "Links are kept as the addresses that t.co leads to. Give that address, or search"
                  + " for this one as words."
              : key
                  + " must be an address such as example.org"
                  + (key.equals("link") ? "/page" : "")
                  + ", not '"
                  + given
                  + "'.");
    }
    return url;
  }

  /**
   * A day stands for its start in {@code from} and for its end in {@code to}. Without a zone, it is
   * UTC.
   */
  private static long time(Config keys, String key, long open) {
    String text = keys.text(key);
    try {
      if (text == null) {
        return open;
      } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
        long start = Times.of(LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant());
        return key.equals("from") ? start : Math.addExact(start, 86_400 * Times.SECOND - 1);
      }
      // In an address, the plus before a zone arrives as a space.
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+'),
              ZonedDateTime::from,
              LocalDateTime::from);
      return Times.of(
          time instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(time));
    } catch (DateTimeException | ArithmeticException e) {
      throw new InvalidSetting(
          key
              + " must be a day or a time, such as 2024-08-15 or 2024-08-15T21:30, not '"
              + text
              + "'.");
    }
  }

  public boolean hasPeriod() {
    return from != Long.MIN_VALUE || to != Long.MAX_VALUE;
  }

  public boolean isEmpty() {
    return !hasPeriod()
        && Stream.of(phrases, hashtag, link, domain, user).allMatch(Objects::isNull);
  }

  /** A search that has only punctuation finds nothing. */
  public boolean findsWordsIn(String text) {
    List<String> words = Words.of(text);
    return phrases != null
        && !phrases.isEmpty()
        && phrases.stream().allMatch(phrase -> Collections.indexOfSubList(words, phrase) >= 0);
  }

  /** A domain takes in those below it. */
  public boolean takesDomain(String other) {
    return other.equals(domain) || other.endsWith("." + domain);
  }
}
