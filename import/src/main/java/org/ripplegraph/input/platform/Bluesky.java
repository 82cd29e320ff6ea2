package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Pointers;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.SelfLabels;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.Urls;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Withdrawal;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.input.value.BlueskyTimes;
import org.ripplegraph.input.value.IdText;

/**
 * Bluesky: Jetstream and Tap events, a repository's records, and the AppView's posts, feeds,
 * threads and profiles. A post's id is its at:// URI.
 */
final class Bluesky implements JsonFormat {
  private static final FileFormat EVENTS = FileFormat.fixed("Bluesky events");
  private static final FileFormat VIEWS = FileFormat.fixed("Bluesky AppView");
  private static final String OTHER = "other Bluesky events";

  private final boolean missingViaIsOriginal;

  Bluesky(ReadOptions options) {
    missingViaIsOriginal = !options.has(ReadOptions.Switch.MISSING_VIA_UNKNOWN);
  }

  @Override
  public String fields() {
    return "did kind time_us commit operation action collection rkey record type identity createdAt"
        + " indexedAt text facets features tag tags reply parent embed uri subject via post"
        + " author reason by handle displayName description followersCount followsCount"
        + " postsCount $type payload time thread replies value notFound blocked followers error"
        + " account active is_active status labels src val neg repostCount external media "
        + CollectedFiles.DAY
        + " "
        + CollectedFiles.RELABELED;
  }

  @Override
  public boolean read(Json record, Out out) {
    return readEvent(record, out) || readView(record, out);
  }

  private boolean readEvent(Json record, Out out) {
    Json payload = record.has("payload") ? record.object("payload") : record;
    if (record.has("did") && record.has("kind")) {
      event(record, record.object("commit"), record.timeIfSound("time_us"), out);
    } else if (payload.get("$type") instanceof String type
        && type.startsWith("network.bsky.jetstream.")) {
      event(payload, payload, payload.timeIfSound("time"), out);
    } else if (record.has("type") && record.object("record").has("collection")) {
      event(record.object("record"), record.object("record"), Times.UNKNOWN, out);
    } else if (record.has("type") && record.object("identity").has("did")) {
      event(record, Json.EMPTY, Times.UNKNOWN, out);
    } else if (record.object("value").has("createdAt")
        && AtUris.account(record.text("uri")) != null) {
      created(record.requireId("uri"), record.object("value"), record.timeIfSound("time_us"), out);
    } else {
      return "error".equals(record.text("$type")) && out.notice(OTHER);
    }
    return true;
  }

  private void event(Json event, Json commit, long seen, Out out) {
    Json identity = event.object("identity");
    String handle = identity.text("handle");
    String operation = commit.text("operation", "action");
    if (event.object("account").has("active")) {
      out.notice(OTHER, status(event.requireId("did"), event.object("account"), "active", seen));
    } else if (Boolean.FALSE.equals(identity.get("is_active"))) {
      out.notice(OTHER, status(identity.requireId("did"), identity, "is_active", seen));
    } else if (identity.has("did") && handle != null && !handle.equals("handle.invalid")) {
      out.add(
          new Item.Account(Profile.bare(identity.requireId("did"), seen, handle, Profile.UNKNOWN)));
    } else if ("create".equals(operation)) {
      created(uri(event, commit), commit.object("record"), seen, out);
    } else if ("delete".equals(operation)
        && (AtUris.POST.equals(commit.text("collection"))
            || AtUris.REPOST.equals(commit.text("collection")))) {
      out.notice(OTHER, Withdrawal.deleted(Withdrawal.Subject.TWEET, uri(event, commit)));
    } else {
      out.notice(OTHER);
    }
  }

  private static String uri(Json event, Json commit) {
    return "at://"
        + event.requireId("did")
        + "/"
        + commit.text("collection")
        + "/"
        + commit.requireId("rkey");
  }

  private static Withdrawal status(String did, Json account, String flag, long seen) {
    // These two are troubles of its server, and nobody's wish.
    boolean gone =
        Boolean.FALSE.equals(account.get(flag))
            && !Set.of("throttled", "desynchronized")
                .contains(String.valueOf(account.text("status")));
    return new Withdrawal(
        Withdrawal.Subject.ACCOUNT,
        did,
        "status",
        gone,
        seen,
        gone && "deleted".equals(account.text("status")));
  }

  private void created(String uri, Json body, long seen, Out out) {
    if (AtUris.isIn(AtUris.POST, uri)) {
      Draft post = bare(uri, BlueskyTimes.of(uri, body.timeIfSound("createdAt"), seen));
      out.add(EVENTS, withContent(post, body).post(), Json.EMPTY);
    } else if (AtUris.isIn(AtUris.REPOST, uri)) {
      out.add(EVENTS, repost(uri, body, seen), Json.EMPTY);
    } else {
      out.notice(OTHER);
    }
  }

  private static Draft bare(String uri, long time) {
    return new Draft(new Tweet.Builder(uri).time(time), author(uri, time));
  }

  private static @Nullable Profile author(String uri, long seenAt) {
    String account = AtUris.account(uri);
    return account == null ? null : Profile.bare(account, seenAt, null, Profile.UNKNOWN);
  }

  private Item.Post repost(String uri, Json body, long seen) {
    String original = body.object("subject").requireId("uri");
    if (AtUris.isIn(AtUris.REPOST, original)) {
      throw new BadRecord("the repost's subject is a repost, not a post");
    }
    long time = BlueskyTimes.ofRepost(uri, original, body.timeIfSound("createdAt"), seen);
    Draft repost = bare(uri, time);
    String via = body.object("via").id("uri");
    repost
        .tweet()
        .parentId(
            via == null && missingViaIsOriginal && BlueskyTimes.wouldHaveVia(time)
                ? original
                : via);
    Draft trace = Draft.trace(original, author(original, time), null, List.of());
    trace.tweet().time(AtUris.postTime(original, time));
    return repost.retweetOf(trace);
  }

  private static boolean readView(Json record, Out out) {
    if (record.has(CollectedFiles.DAY) && labelsItself(record, SelfLabels.OPT_OUT)) {
      // Only the collector is known to have read it without a login.
      out.notice(Item.OptOut.KIND, new Item.OptOut(record.requireId("did")));
    } else if (record.has("did") && record.has("handle") && !record.has("followers")) {
      // twitwi's profiles have these two as well, with the counts under other names.
      out.add(new Item.Account(profile(record, fetchedAt(record))));
    } else if (record.object("post").has("uri") && record.object("post").has("record")) {
      out.add(VIEWS, feedEntry(record.object("post"), record.object("reason")), Json.EMPTY);
      Stream.concat(record.objects("parent").stream(), record.objects("replies").stream())
          .forEach(other -> out.guarded(() -> readView(other, out)));
    } else if (record.has("uri") && record.object("author").has("did") && record.has("record")) {
      out.add(VIEWS, view(record).post(), Json.EMPTY);
    } else if (record.has("uri") && record.object("value").has("post")) {
      return readView(record.object("value"), out);
    } else {
      return record.has("uri")
          && (record.has("notFound") || record.has("blocked"))
          && out.notice("posts that Bluesky no longer shows");
    }
    return true;
  }

  /**
   * The AppView tells only when a profile was last edited, but a collector adds the day that it
   * asked.
   */
  private static long fetchedAt(Json profile) {
    long day = profile.count(CollectedFiles.DAY);
    return Math.max(
        Math.max(profile.timeIfSound("indexedAt"), profile.timeIfSound(CollectedFiles.RELABELED)),
        day > 0 && day < 100_000 ? day * 86_400 * Times.SECOND : Times.UNKNOWN);
  }

  private static Item.Post feedEntry(Json post, Json reason) {
    if (!reason.has("by")) {
      return view(post).post();
    }
    long time = reason.time("indexedAt");
    Profile by = profile(reason.object("by"), time);
    String id =
        reason.has("uri")
            ? reason.requireId("uri")
            : AtUris.repostId(by.id(), post.requireId("uri"));
    return new Draft(new Tweet.Builder(id).time(time), by).retweetWithCopy(view(post));
  }

  private static Draft view(Json post) {
    String uri = post.requireId("uri");
    long time =
        BlueskyTimes.of(
            uri, post.object("record").timeIfSound("createdAt"), post.timeIfSound("indexedAt"));
    Profile author = post.object("author").has("did") ? profile(post.object("author"), time) : null;
    Draft draft =
        withContent(
            new Draft(
                new Tweet.Builder(uri).time(time).reportedRetweets(post.count("repostCount")),
                author),
            post.object("record"));
    Json quoted = embedded(post);
    return quoted.has("value") && !labelsItself(quoted.object("author"), SelfLabels.OPT_OUT)
        ? draft.citing(Pointer.Kind.QUOTES, () -> copy(quoted))
        : draft;
  }

  /** A quoted post lies one level deeper if there are pictures too. */
  private static Json embedded(Json post) {
    Json embedded = post.object("embed").object("record");
    return embedded.has("uri") ? embedded : embedded.object("record");
  }

  private static Draft copy(Json quoted) {
    String uri = quoted.requireId("uri");
    Json body = quoted.object("value");
    long time =
        BlueskyTimes.of(uri, body.timeIfSound("createdAt"), quoted.timeIfSound("indexedAt"));
    return new Draft(
        new Tweet.Builder(uri).time(time).text(body.text("text")),
        profile(quoted.object("author"), time));
  }

  private static List<String> features(Json body, String key) {
    return body.objects("facets").stream()
        .flatMap(facet -> facet.objects("features").stream())
        .map(feature -> feature.text(key))
        .filter(Objects::nonNull)
        .toList();
  }

  private static void point(Json body, Pointers pointers) {
    Json embed = body.object("embed");
    List<String> links = new ArrayList<>(features(body, "uri"));
    if (links.isEmpty()) {
      links.addAll(Urls.inText(body.text("text")));
    }
    Stream.of(embed, embed.object("media"))
        .map(card -> card.object("external").text("uri"))
        .filter(Objects::nonNull)
        .forEach(links::add);
    pointers
        .links(links)
        .mentions(
            features(body, "did").stream()
                .filter(did -> did.length() <= IdText.MAX_LENGTH)
                .map(did -> requireNonNull(Pointer.mention(did, null)))
                .toList());
  }

  private static Draft withContent(Draft draft, Json body) {
    List<String> tags = new ArrayList<>(features(body, "tag"));
    // A client that marks no hashtag may still mark links and mentions.
    if (tags.isEmpty()) {
      tags.addAll(Hashtags.inText(body.text("text")));
    }
    body.list("tags").forEach(tag -> tags.add(tag.toString()));
    String quoted = embedded(body).id("uri");
    point(body, draft.tweet().pointers());
    draft
        .tweet()
        .text(body.text("text"))
        .hashtags(tags)
        .quotedId(quoted != null && AtUris.isIn(AtUris.POST, quoted) ? quoted : null)
        .replyToId(body.object("reply").object("parent").id("uri"));
    return draft;
  }

  private static Profile profile(Json actor, long seenAt) {
    return new Profile(
        actor.requireId("did"),
        seenAt,
        actor.text("handle"),
        actor.text("displayName"),
        actor.count("followersCount"),
        actor.count("followsCount"),
        actor.count("postsCount"),
        Profile.UNKNOWN,
        Profile.UNKNOWN,
        actor.timeIfSound("createdAt"),
        actor.has("followersCount") ? actor.length("description") : Profile.UNKNOWN,
        labelsItself(actor, SelfLabels.BOT));
  }

  /** Anyone can run a labeler, so a label from another source is not the account's word. */
  private static boolean labelsItself(Json actor, String value) {
    return actor.objects("labels").stream()
        .anyMatch(
            label ->
                value.equals(label.text("val"))
                    && actor.requireId("did").equals(label.text("src"))
                    && !Boolean.TRUE.equals(label.get("neg")));
  }
}
