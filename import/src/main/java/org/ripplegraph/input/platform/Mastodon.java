package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Pointers;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Withdrawal;

/**
 * Mastodon statuses. Every server numbers statuses and accounts for itself, so a status goes by its
 * uri and an account by user@server: files from several servers then join, and never collide.
 */
final class Mastodon implements JsonFormat {
  private static final FileFormat FORMAT = FileFormat.fixed("Mastodon");
  private static final Set<String> EVENT = Set.of("stream", "event", "payload");
  static final Pattern PROFILE_PAGE = Pattern.compile("https?://([^/]+)/(?:@|users/)([^/@]+)/?");
  private static final Pattern HOST = Pattern.compile("^https?://([^/]+)");
  private static final Pattern BREAK = Pattern.compile("<br ?/?>|</p>");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  @Override
  public String fields() {
    return "id uri url created_at content tags name reblog account acct display_name note"
        + " followers_count following_count statuses_count in_reply_to_id stream event"
        + " payload quote quoted_status reblogs_count mentions in_reply_to_account_id";
  }

  @Override
  public boolean read(Json record, Out out) {
    if (record.get("event") instanceof String event && record.holdsOnly(EVENT)) {
      return (event.equals("update") || event.equals("status.update"))
          ? read(record.object("payload"), out)
          : event.equals("delete")
              ? out.notice("delete notices", deletion(record.id("payload")))
              : out.notice("other Mastodon events");
    }
    if (!record.object("account").has("acct")
        || !(record.has("content") || record.has("reblog") || record.has("uri"))) {
      return false;
    }
    long time = record.time("created_at");
    Draft draft = draft(record, time, out);
    out.add(
        FORMAT,
        record.get("reblog") instanceof Json original
            ? draft.retweetWithCopy(draft(original, time, out))
            : draft.post(),
        Json.EMPTY);
    return true;
  }

  private static @Nullable Withdrawal deletion(@Nullable String number) {
    return number == null ? null : Withdrawal.deleted(Withdrawal.Subject.STATUS_NUMBER, number);
  }

  private static Draft draft(Json status, long seenAt, Out out) {
    String text = plain(status.text("content"));
    Json quote = status.object("quote");
    Json quoted = quote.has("quoted_status") ? quote.object("quoted_status") : quote;
    Draft draft =
        new Draft(
            new Tweet.Builder(id(status, out))
                .reportedRetweets(status.count("reblogs_count"))
                .time(status.time("created_at"))
                .text(text)
                .hashtags(hashtags(status, text))
                .quotedId(quoted.has("uri") ? id(quoted, out) : null)
                .replyToId(status.optionalId("in_reply_to_id", "in_reply_to_id")),
            profile(status.object("account"), seenAt));
    point(status, draft.tweet().pointers());
    return quoted.has("content") ? draft.citing(Pointer.Kind.QUOTES, () -> copy(quoted)) : draft;
  }

  private static void point(Json status, Pointers pointers) {
    if (status.has("mentions")) {
      pointers.mentions(status.objects("mentions").stream().flatMap(Mastodon::named).toList());
    }
    // A reply has only the server's number of the account, which is its own or one that it
    // mentions.
    String answered = status.rawId("in_reply_to_account_id");
    Stream.concat(status.objects("account").stream(), status.objects("mentions").stream())
        .filter(account -> answered != null && answered.equals(account.rawId("id")))
        .flatMap(Mastodon::named)
        .forEach(account -> pointers.repliesTo(account.userId(), account.screenName()));
  }

  private static Stream<Pointer> named(Json account) {
    return Stream.ofNullable(profile(account, Times.UNKNOWN))
        .map(profile -> Pointer.mention(profile.id(), profile.screenName()));
  }

  private static Draft copy(Json status) {
    return new Draft(
        new Tweet.Builder("").time(status.time("created_at")).text(plain(status.text("content"))),
        profile(status.object("account"), Times.UNKNOWN));
  }

  /** Also tells the status's number, by which replies name it. */
  private static String id(Json status, Out out) {
    String id = status.requireId(status.either("uri", "id"));
    String number = status.rawId("id");
    if (number != null && !number.equals(id)) {
      out.add(new Item.LocalId(number, id));
    }
    return id;
  }

  /** A server lists a hashtag without its accents, so the text's spelling is taken. */
  private static List<String> hashtags(Json status, @Nullable String text) {
    List<String> written = Hashtags.inText(text);
    if (!status.has("tags")) {
      return written;
    }
    List<String> tags = new ArrayList<>();
    for (Json tag : status.objects("tags")) {
      String listed = Hashtags.fold(requireNonNullElse(tag.text("name"), ""));
      List<String> spellings =
          written.stream().filter(word -> differsInAccents(Hashtags.fold(word), listed)).toList();
      tags.addAll(spellings.isEmpty() ? List.of(listed) : spellings);
    }
    return tags;
  }

  private static boolean differsInAccents(String written, String listed) {
    return written.length() == listed.length()
        && IntStream.range(0, written.length())
            .allMatch(
                i ->
                    written.charAt(i) == listed.charAt(i)
                        || (written.charAt(i) > 127 && listed.charAt(i) < 128));
  }

  private static @Nullable Profile profile(Json account, long seenAt) {
    String acct = account.id("acct");
    Matcher host = HOST.matcher(String.valueOf(account.text("url")));
    String address =
        acct == null || acct.contains("@") ? acct : host.find() ? acct + "@" + host.group(1) : null;
    // A server may go by another domain than it runs on, but tells that only to other servers.
    Matcher page = PROFILE_PAGE.matcher(String.valueOf(account.text("url")));
    String home = page.matches() ? page.group(2) + "@" + page.group(1) : address;
    String id = home != null ? home.toLowerCase(Locale.ROOT) : account.id("id");
    String note = plain(account.text("note"));
    return id == null
        ? null
        : new Profile(
            id,
            seenAt,
            address != null ? address : acct,
            account.text("display_name"),
            account.count("followers_count"),
            account.count("following_count"),
            account.count("statuses_count"),
            Profile.UNKNOWN,
            Profile.UNKNOWN,
            account.timeIfSound("created_at"),
            note == null ? Profile.UNKNOWN : note.codePointCount(0, note.length()));
  }

  static @Nullable String plain(@Nullable String html) {
    return html == null
        ? null
        : StringEscapeUtils.unescapeHtml4(
                TAG.matcher(BREAK.matcher(html).replaceAll("\n")).replaceAll(""))
            .strip();
  }
}
