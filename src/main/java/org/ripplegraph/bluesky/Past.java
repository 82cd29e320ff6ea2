package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.input.record.Loss;
import org.ripplegraph.input.source.CollectedFiles;

/** Fetches what has already happened: posts, and all the reposts, quotes and replies below them. */
final class Past {
  /** How many of one kind Bluesky counts, and how many were found. */
  private static final class Count {
    long reported;
    long found;
  }

  private final Errands errands;
  private final Lists lists;
  private final Reposts reposts;
  private final Sieve sieve;
  private final Journal journal;
  private final Listener listener;

  /** Posts that this run has taken up, and those whose earlier reposts some run has fetched. */
  private final RecentSet taken = new RecentSet(750_000);

  private final RecentSet fetched = new RecentSet(375_000);

  /** Kept posts that may lack earlier reposts. */
  private final Map<String, Original> unfetched = new LinkedHashMap<>();

  private final Count quotes = new Count();
  private final Count replies = new Count();
  private long reportedReposts;
  private @Nullable Position stream;
  private boolean begun;
  private Timer pause = Timer.up();

  Past(Errands errands, @Nullable URI plc, Sieve sieve, Journal journal, Listener listener) {
    this.errands = errands;
    this.sieve = sieve;
    this.journal = journal;
    this.listener = listener;
    lists = new Lists(errands);
    reposts = new Reposts(errands, lists, new Directory(errands, plc), sieve);
  }

  /** Takes any event that is in the collection. */
  void remember(Event event) {
    if (event.kind() == Event.Kind.POST_VIEW && !fetched.has(event.uri())) {
      unfetched.put(event.uri(), Original.of(Event.tree(event.line())));
    } else if (event.kind() == Event.Kind.FETCHED) {
      unfetched.remove(event.uri());
      fetched.add(event.uri());
    }
  }

  void fetchPost(String uri) {
    begun = true;
    lists.read(
        Lists.Kind.POSTS,
        uri,
        new Lists.Reader() {
          private String why = "Bluesky does not show it, so it may have been deleted";

          @Override
          public boolean take(JsonNode view) {
            why = post(view) ? "" : "its author asks not to be shown to logged-out readers";
            return false;
          }

          @Override
          public void end(boolean whole) {
            if (whole && !why.isEmpty()) {
              listener.warn("cannot fetch " + uri + ": " + why + ".");
            }
          }
        });
  }

  /** The account's own posts, back to that time. */
  void fetchAuthor(String did, Instant from) {
    begun = true;
    lists.read(
        Lists.Kind.FEED,
        did,
        entry -> {
          if (entry.has("reason")) {
            // A repost has its time here, and a pinned post is out of order.
            long reposted = Event.micros(entry.at("/reason/indexedAt").asText());
            return reposted == 0 || reposted >= Event.micros(from);
          }
          boolean inTime = sortedAt(entry.path("post")) >= Event.micros(from);
          if (inTime) {
            post(entry.path("post"));
          }
          return inTime;
        });
  }

  /** As the AppView orders posts. */
  private static long sortedAt(JsonNode view) {
    return Stream.of("/indexedAt", "/record/createdAt")
        .mapToLong(path -> Event.micros(view.at(path).asText()))
        .filter(micros -> micros != 0)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** From now on, posts from before the stream's start get their earlier reposts. */
  void complete(Position position) {
    begun = true;
    stream = position;
    unfetched.values().forEach(this::picked);
    unfetched.clear();
  }

  /** Takes a post that is in the collection. */
  void picked(Original post) {
    if (stream != null
        && post.indexed() < stream.start
        && post.reposts() > 0
        && !fetched.has(post.uri())
        && !sieve.authors.hasOptedOut(AtUris.account(post.uri()))) {
      repostsOf(post);
    }
  }

  private void repostsOf(Original post) {
    String uri = post.uri();
    if (isNew(uri + " reposts") && post.reposts() != 0) {
      reportedReposts += Math.max(0, post.reposts());
      reposts.fetch(
          post,
          () -> {
            if (stream != null && !fetched.has(uri)) {
              fetched.add(uri);
              journal.note(CollectedFiles.FETCHED, Map.of("subject", uri));
            }
          });
    }
  }

  private boolean post(JsonNode view) {
    return post(view, MissingNode.getInstance());
  }

  /** Returns whether it may be kept. {@code below} are its replies, if they came with it. */
  private boolean post(JsonNode view, JsonNode below) {
    String uri = view.path("uri").asText();
    if (!sieve.fetched(view)) {
      return false;
    }
    if (isNew(uri)) {
      repostsOf(Original.of(view));
      quotes.reported += view.path("quoteCount").asLong();
      replies.reported += view.path("replyCount").asLong();
      if (mayHave(view, "quoteCount")) {
        lists.read(Lists.Kind.QUOTES, uri, this::quote);
      }
      if (below.isArray()) {
        below.forEach(this::reply);
      } else if (mayHave(view, "replyCount")) {
        lists.read(Lists.Kind.REPLIES, uri, this::reply);
      }
    }
    return true;
  }

  private boolean quote(JsonNode view) {
    if (post(view)) {
      quotes.found++;
    }
    return true;
  }

  private boolean reply(JsonNode thread) {
    if (post(thread.path("post"), thread.path("replies"))) {
      replies.found++;
    }
    return true;
  }

  private static boolean mayHave(JsonNode view, String count) {
    return view.path(count).asLong(1) > 0;
  }

  private boolean isNew(String work) {
    boolean before = taken.has(work);
    taken.add(work);
    return !before;
  }

  /** Returns whether any server has answered. It may be called for every event of the stream. */
  boolean poll() {
    if (errands.isSettled() || !pause.isUp()) {
      return false;
    }
    pause = Timer.of(Duration.ofMillis(1));
    return errands.poll();
  }

  boolean isSettled() {
    return errands.isSettled();
  }

  /** Each run tries again what the last could not fetch, so its counts replace the last one's. */
  void countIn(Tally tally) {
    if (begun) {
      tally.set(Loss.PENDING_LISTS, lists.open + reposts.unfinished);
      tally.set(Loss.REFUSED_LISTS, lists.refused);
      tally.set(Loss.UNFETCHED_REPOSTS, reposts.missing);
    }
  }

  /** Empty if nothing has been looked for. */
  String coverage() {
    return Stream.of(
            share(reposts.found, reportedReposts, "reposts"),
            share(quotes.found, quotes.reported, "quotes"),
            share(replies.found, replies.reported, "replies"))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String share(long found, long reported, String things) {
    long all = Math.max(found, reported);
    return all == 0
        ? ""
        : String.format(Locale.ROOT, "%,d of %,d %s (%d%%)", found, all, things, 100 * found / all);
  }
}
