package org.ripplegraph.core.tweet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one record points to. Links and mentions that it does not list come from its text.
 */
public final class Pointers {
  private static final String BEFORE = "(?<![\\w@/!#$%&*])[@＠]";
  private static final Pattern NAME = Pattern.compile(BEFORE + "(\\w{1,50}+)(?![\\p{L}@…])");

  /** On Bluesky and Mastodon a name has dots, and one without its server could be anybody's. */
  private static final Pattern WHOLE_NAME =
      Pattern.compile(
          BEFORE + "((?:[\\w.-]{1,100}@)?[\\w-]{1,63}+(?:\\.[\\w-]{1,63}+){1,8}+)(?![@…])");

  private @Nullable List<Pointer> links;
  private @Nullable List<Pointer> mentions;
  private @Nullable Pointer reply;
  private @Nullable Pointer quote;

  /** Takes addresses as they are written, or null where the record has no list of them. */
  public Pointers links(@Nullable Collection<String> addresses) {
    links = addresses == null ? null : linksTo(addresses);
    return this;
  }

  private static List<Pointer> linksTo(Collection<String> addresses) {
    return addresses.isEmpty()
        ? List.of()
        : addresses.stream()
            .map(Urls::clean)
            .filter(Objects::nonNull)
            .map(url -> Pointer.bare(Pointer.Kind.LINKS_TO, url))
            .toList();
  }

  /** Null where the record has no list of them. */
  public Pointers mentions(@Nullable List<Pointer> accounts) {
    mentions = accounts;
    return this;
  }

  /** What the record says of the tweet that it replies to. */
  public Pointers repliesTo(@Nullable String userId, @Nullable String screenName) {
    return userId == null && screenName == null
        ? this
        : add(Pointer.about(Pointer.Kind.REPLIES_TO, userId, screenName, null, Times.UNKNOWN));
  }

  /** Takes what the record says of the tweet that it replies to or quotes. */
  public Pointers add(Pointer answer) {
    if (answer.kind() == Pointer.Kind.REPLIES_TO) {
      reply = reply == null ? answer : answer.joinedWith(reply);
    } else {
      quote = quote == null ? answer : answer.joinedWith(quote);
    }
    return this;
  }

  /** Gives an original that has no list of links those of its retweet. */
  public void takeLinksFrom(Pointers retweet) {
    links = links != null ? links : retweet.links;
  }

  /** Takes a finished tweet's, to which the text adds nothing. */
  void set(List<Pointer> all) {
    reply = null;
    quote = null;
    links = all.isEmpty() ? List.of() : new ArrayList<>();
    mentions = all.isEmpty() ? List.of() : new ArrayList<>();
    for (Pointer pointer : all) {
      switch (pointer.kind()) {
        case LINKS_TO -> links.add(pointer);
        case MENTIONS -> mentions.add(pointer);
        default -> add(pointer);
      }
    }
  }

  /** In order, and each once. */
  List<Pointer> of(
      String id, @Nullable String text, @Nullable String replyToId, @Nullable String quotedId) {
    List<Pointer> addresses = links != null ? links : linksTo(Urls.inText(text));
    List<Pointer> accounts = mentions != null ? mentions : mentionsIn(text, id.contains("://"));
    if (addresses.isEmpty()
        && accounts.isEmpty()
        && replyToId == null
        && quotedId == null
        && reply == null
        && quote == null) {
      return List.of();
    }
    Map<Pointer, Pointer> all = new TreeMap<>(Pointer.ORDER);
    Stream.of(
            answer(Pointer.Kind.REPLIES_TO, reply, replyToId).filter(to -> !to.target().equals(id)),
            answer(Pointer.Kind.QUOTES, quote, quotedId).filter(to -> !to.target().equals(id)),
            // X lists a tweet's pictures, and the rest of a cut text, as links to the tweet itself.
            addresses.stream().filter(link -> !id.equals(Urls.postAt(link.target()))),
            accounts.stream())
        .flatMap(some -> some)
        .forEach(pointer -> all.merge(pointer, pointer, Pointer::joinedWith));
    return List.copyOf(all.values());
  }

  private static Stream<Pointer> answer(
      Pointer.Kind kind, @Nullable Pointer said, @Nullable String id) {
    return id != null
        ? Stream.of(said == null ? Pointer.bare(kind, id) : said.to(id))
        : Stream.ofNullable(said).filter(pointer -> pointer.target().startsWith(Pointer.ROUNDED));
  }

  private static List<Pointer> mentionsIn(@Nullable String text, boolean withServers) {
    return text == null || (text.indexOf('@') < 0 && text.indexOf('＠') < 0)
        ? List.of()
        : (withServers ? WHOLE_NAME : NAME)
            .matcher(text)
            .results()
            .map(found -> requireNonNull(Pointer.mention(null, found.group(1))))
            .toList();
  }
}
