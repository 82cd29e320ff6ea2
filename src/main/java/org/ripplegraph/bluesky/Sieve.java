package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.input.record.Loss;

/**
 * Decides what is kept, what waits, and which posts to ask the AppView for. All that it must not
 * forget, it can read back from the journal.
 */
final class Sieve {
  private static final String WHOLE = " whole";
  private static final String LEFT_OUT = " left out";

  /** A record leaves up to so many marks, with its author's. */
  private static final int MARKS_A_RECORD = 6;

  final Authors authors;

  private final Topic topic;
  private final int minReposts;
  private final long mostSpared;
  private final Journal journal;
  private final Questions posts;
  private final Tally tally;
  private final Waiting waiting = new Waiting();
  private final Resyncs resyncs = new Resyncs();

  /** The URIs of the posts and reposts that belong to the topic. */
  private final RecentSet records;

  /** Keys of kept events, and what was asked for. */
  private final RecentSet marks;

  /** Posts that were seen not to match, or not found. Forgetting one costs only a question. */
  private final RecentSet offTopic = new RecentSet(3_000_000);

  /** How many records are in files that were too old to read back. */
  private long unread;

  private boolean replaying = true;

  Sieve(Topic topic, int minReposts, Limits limits, Journal journal, AppView appView, Tally tally) {
    this.topic = topic;
    this.minReposts = minReposts;
    this.journal = journal;
    this.tally = tally;
    posts = appView.posts;
    mostSpared = limits.waitingBytes() / 4;
    records = new RecentSet(limits.records());
    marks = new RecentSet(MARKS_A_RECORD * limits.records());
    authors = new Authors(journal, appView.profiles, tally, marks);
  }

  /** Must come first. {@code also} gets each event that was kept. */
  void readBack(Consumer<Event> also) throws IOException {
    unread = journal.number("posts") + journal.number("reposts");
    journal.readKept(
        line -> {
          Event event = Event.of(line);
          unread -= event.kind().isRecord() ? 1 : 0;
          resyncs.see(event);
          remember(event);
          also.accept(event);
        });
    journal.readWaiting(line -> accept(Event.of(line), 0), waiting::age);
    replaying = false;
  }

  /** Takes an event of the stream, for a collection that began at {@code start}. */
  void accept(Event event, long start) {
    resyncs.see(event);
    if (resyncs.isOld(event, start)) {
      return;
    }
    switch (event.kind()) {
      case POST -> post(event);
      case REPOST -> repost(event);
      case CHANGE -> keepOrWait(event.uri(), records.has(event.uri()), event);
      case ACCOUNT -> keepOrWait(event.did(), authors.has(event.did()), event);
      case UNREADABLE -> tally.add(Loss.UNREADABLE_FRAMES, 1);
      default -> {}
    }
  }

  /** Takes the AppView's view of a post, or null if it showed none. */
  void answered(String uri, @Nullable ObjectNode found) {
    Event view = found == null ? null : Event.of(found.toString());
    if (found == null || view == null || view.kind() != Event.Kind.POST_VIEW) {
      offTopic.add(uri + LEFT_OUT);
      return;
    }
    if (belongs(view) && !authors.mayShow(found.path("author"))) {
      passOver(view);
    } else {
      post(view);
    }
  }

  /** Takes a view of a post that is wanted whatever it says. Returns whether it may be kept. */
  boolean fetched(JsonNode found) {
    Event view = Event.of(found.toString());
    if (view.kind() != Event.Kind.POST_VIEW
        || !Lookup.POSTS.isWellFormed(view.uri())
        || !authors.mayShow(found.path("author"))) {
      return false;
    }
    if (!hasPost(view.uri())) {
      keep(view);
    } else if (!marks.has(view.key())) {
      // It has another count of reposts by now.
      journal.add(view);
      marks.add(view.key());
    }
    return true;
  }

  boolean hasPost(String uri) {
    return marks.has(uri + WHOLE);
  }

  boolean hasRepost(String did, String post) {
    return marks.has(did + " " + post);
  }

  boolean isFollowed(String post) {
    return topic.follows(AtUris.account(post));
  }

  /** What answers a kept post is kept too, and so is what answers that. */
  private boolean belongs(Event post) {
    return topic.matches(post.did(), post.body()) || post.answered().anyMatch(records::has);
  }

  private void post(Event event) {
    if (!belongs(event) || authors.hasOptedOut(event.did())) {
      passOver(event);
    } else if (event.kind() == Event.Kind.POST || !hasPost(event.uri())) {
      keep(event);
    }
  }

  private void passOver(Event post) {
    offTopic.add(post.uri());
    waiting.take(post.uri());
    posts.answered(post.uri(), 0);
  }

  private void repost(Event event) {
    String post = event.subject();
    // Bluesky itself counts no repost of anything else.
    if (Lookup.POSTS.isWellFormed(post)) {
      keepOrWait(post, isFollowed(post) || records.has(post), event);
    }
  }

  private void keepOrWait(String about, boolean belongs, Event event) {
    if (belongs) {
      keep(event);
    } else if (!offTopic.has(about) && waiting.add(about, event)) {
      if (!replaying) {
        journal.hold(event);
      }
      // The AppView may not have the post yet, so it is asked again whenever the count has doubled.
      int reposts = event.kind() == Event.Kind.REPOST ? waiting.reposts(about) : 0;
      if (reposts % minReposts == 0 && Integer.bitCount(reposts / minReposts) == 1) {
        posts.add(about, 0);
      }
    }
  }

  void keep(Event event) {
    if (!marks.has(event.key()) && !isOptedOut(event)) {
      journal.keep(event);
      remember(event);
      for (String about : List.of(event.uri(), event.did())) {
        waiting.take(about).forEach(line -> keep(Event.of(line)));
      }
    }
  }

  /** A repost shows its post, so a logged-out reader does not see that either. */
  boolean isOptedOut(Event event) {
    return authors.hasOptedOut(event.did())
        || (event.kind() == Event.Kind.REPOST
            && authors.hasOptedOut(AtUris.account(event.subject())));
  }

  private void remember(Event event) {
    marks.add(event.key());
    if (event.kind().isRecord()) {
      records.add(event.uri());
      authors.tookPart(event);
    }
    switch (event.kind()) {
      case POST, POST_VIEW -> {
        marks.add(event.uri() + WHOLE);
        posts.answered(event.uri(), 0);
      }
      case REPOST -> {
        String post = event.subject();
        records.add(post);
        marks.add(event.did() + " " + post);
        if (isFollowed(post)
            && !hasPost(post)
            && !marks.has(post + " asked")
            && posts.offer(post, 0)) {
          marks.add(post + " asked");
        }
      }
      case PROFILE -> authors.remember(event);
      default -> {}
    }
  }

  /** How many posts and reposts of the collection it would no longer know. */
  long forgotten() {
    return Math.max(0, unread) + records.forgotten();
  }

  /** Whether {@link #age} can spare every repost whose post the AppView has yet to be asked for. */
  boolean canAge() {
    return spare(new ArrayList<>());
  }

  /** Lists such posts, as far as their reposts fit. Returns whether all did. */
  private boolean spare(List<String> spared) {
    long bytes = 0;
    for (Iterator<String> asked = posts.ids().filter(waiting::isAtRisk).iterator();
        asked.hasNext(); ) {
      String post = asked.next();
      bytes += waiting.bytes(post);
      if (bytes > mostSpared) {
        return false;
      }
      spared.add(post);
    }
    return true;
  }

  /** Forgets the older generation of the events that wait, and counts what that loses. */
  void age() throws IOException {
    List<String> spared = new ArrayList<>();
    spare(spared);
    journal.nextGeneration();
    waiting.age(spared, journal::hold, this::drop);
  }

  private void drop(String post, int reposts) {
    // Reposts of a post that is gone are no loss.
    if (posts.has(post) || !offTopic.has(post + LEFT_OUT)) {
      tally.add(
          posts.has(post) || waiting.reposts(post) >= minReposts
              ? Loss.UNANSWERED_REPOSTS
              : Loss.SLOW_REPOSTS,
          reposts);
    }
    if (posts.has(post) && waiting.reposts(post) == reposts) {
      posts.answered(post, 0);
    }
  }
}
