package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.value.Address;
import org.ripplegraph.input.value.IdText;

/** The outbox.json of Mastodon's archive. Statuses and accounts get the ids that its API gives. */
final class MastodonArchive implements JsonFormat {
  private static final FileFormat PUBLIC = FileFormat.fixed("Mastodon's outbox");
  private static final FileFormat PRIVATE = FileFormat.fixed("Mastodon's outbox, not public");
  private static final String OTHER = "other parts of a Mastodon archive";

  @Override
  public String fields() {
    return "id type actor published object content inReplyTo quote to cc inbox orderedItems tag"
        + " href";
  }

  @Override
  public boolean read(Json record, Out out) {
    String type = record.text("type");
    String actor = record.text("actor");
    if (type == null || actor == null || !actor.startsWith("http") || !record.has("object")) {
      // The account itself, and its likes and bookmarks, which are lists of addresses.
      return type != null
          && (record.has("inbox")
              || (record.has("orderedItems") && record.objects("orderedItems").isEmpty()))
          && out.notice(OTHER);
    }
    long time = record.time("published");
    FileFormat format = isPublic(record) ? PUBLIC : PRIVATE;
    switch (type) {
      case "Create" -> {
        Tweet.Builder status = status(record.object("object"), time);
        out.add(format, new Draft(status, account(actor, time)).post(), Json.EMPTY);
      }
      case "Announce" -> {
        Tweet.Builder boost = new Tweet.Builder(record.requireId("id")).time(time);
        Draft original = boosted(record, time);
        out.add(format, new Draft(boost, account(actor, time)).retweetOf(original), Json.EMPTY);
      }
      default -> out.notice(OTHER);
    }
    return true;
  }

  private static boolean isPublic(Json activity) {
    return !activity.has("to")
        || Stream.concat(activity.list("to").stream(), activity.list("cc").stream())
            .anyMatch(audience -> audience.toString().endsWith("Public"));
  }

  private static Tweet.Builder status(Json status, long sent) {
    String text = Mastodon.plain(status.text("content"));
    Tweet.Builder tweet =
        new Tweet.Builder(status.requireId("id"))
            .time(status.has("published") ? status.time("published") : sent)
            .text(text)
            .hashtags(Hashtags.inText(text))
            .replyToId(status.id("inReplyTo"))
            .quotedId(status.id("quote"));
    tweet
        .pointers()
        .mentions(
            status.objects("tag").stream()
                .filter(tag -> "Mention".equals(tag.text("type")) && tag.has("href"))
                .map(tag -> account(tag.requireId("href"), sent))
                .map(account -> requireNonNull(Pointer.mention(account.id(), account.screenName())))
                .toList());
    return tweet;
  }

  /** A boost has only the status's address, but is sent to its author first. */
  private static Draft boosted(Json boost, long time) {
    Json copy = boost.object("object");
    String uri = copy.has("id") ? copy.requireId("id") : boost.requireId("object");
    Address address = Address.of(uri);
    Profile author =
        address != null && address.account() != null
            ? Profile.bare(address.account(), time, address.screenName(), Profile.UNKNOWN)
            : boost.list("cc").stream()
                .map(Object::toString)
                .filter(audience -> !audience.matches(".*(?:/followers|Public)"))
                .findFirst()
                .map(actor -> account(actor, time))
                .orElse(null);
    Draft trace = Draft.trace(uri, author, null, List.of());
    long made = IdClock.MASTODON.time(uri.substring(uri.lastIndexOf('/') + 1));
    trace.tweet().time(made <= time ? made : Times.UNKNOWN);
    return trace;
  }

  /** Some servers' addresses have no name in them, and then are the account's id themselves. */
  private static Profile account(String actor, long seenAt) {
    Matcher page = Mastodon.PROFILE_PAGE.matcher(actor);
    String name = page.matches() ? page.group(2) + "@" + page.group(1) : null;
    return Profile.bare(
        name != null ? name.toLowerCase(Locale.ROOT) : IdText.require(actor, "actor"),
        seenAt,
        name,
        Profile.UNKNOWN);
  }
}
