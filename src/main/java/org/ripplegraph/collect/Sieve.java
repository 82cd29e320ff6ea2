package org.ripplegraph.collect;

import java.io.IOException;
import java.util.List;
import org.ripplegraph.core.tweet.AtUris;

/**
 * Decides what is kept, what waits, and what to ask the AppView. All that it must not forget, it
 * can read back from the journal.
 */
final class Sieve {
  private static final String WHOLE = " whole";

  private final Topic topic;
  private final int minReposts;
  private final Journal journal;
  private final AppView appView;
  private final Waiting waiting = new Waiting();

  /** Keys of kept events; URIs and DIDs that belong to the topic; and what was asked for. */
  private final RecentSet kept = new RecentSet();

  /** Posts that were seen not to match. Forgetting one costs only a question. */
  private final RecentSet offTopic = new RecentSet();

  private boolean replaying = true;

  Sieve(Topic topic, int minReposts, Journal journal, AppView appView) throws IOException {
    this.topic = topic;
    this.minReposts = minReposts;
    this.journal = journal;
    this.appView = appView;
    journal.readKept(line -> remember(Event.of(line)));
    journal.readWaiting(line -> accept(Event.of(line)), waiting::age);
    replaying = false;
  }

  void accept(Event event) {
    switch (event.kind()) {
      case POST, POST_VIEW -> post(event);
      case REPOST -> {
        if (topic.follows(AtUris.account(event.subject()))) {
          keep(event);
        } else if (AtUris.isIn(AtUris.POST, event.subject())) {
          keepOrWait(event.subject(), event);
        }
      }
      case CHANGE, ACCOUNT -> keepOrWait(event.uri(), event);
      case PROFILE -> {
        journal.keep(event);
        remember(event);
      }
      default -> {}
    }
  }

  private void post(Event event) {
    if (!topic.matches(event.did(), event.body())) {
      offTopic.add(event.uri());
      waiting.take(event.uri());
      appView.posts.answered(event.uri(), 0);
    } else if (event.kind() == Event.Kind.POST || !kept.has(event.uri() + WHOLE)) {
      keep(event);
    }
  }

  private void keepOrWait(String about, Event event) {
    if (kept.has(about)) {
      keep(event);
    } else if (!offTopic.has(about) && waiting.add(about, event)) {
      if (!replaying) {
        journal.hold(event);
      }
      // The AppView may not have the post yet, so it is asked again whenever the count has doubled.
      int reposts = event.kind() == Event.Kind.REPOST ? waiting.reposts(about) : 0;
      if (reposts % minReposts == 0 && Integer.bitCount(reposts / minReposts) == 1) {
        appView.posts.add(about, 0);
      }
    }
  }

  private void keep(Event event) {
    if (!kept.has(event.key())) {
      journal.keep(event);
      remember(event);
      for (String about : List.of(event.uri(), event.did())) {
        waiting.take(about).forEach(line -> keep(Event.of(line)));
      }
    }
  }

  private void remember(Event event) {
    kept.add(event.key());
    switch (event.kind()) {
      case POST, POST_VIEW -> {
        kept.add(event.uri() + WHOLE);
        appView.posts.answered(event.uri(), 0);
        rememberAuthor(event);
      }
      case REPOST -> {
        kept.add(event.subject());
        if (topic.follows(AtUris.account(event.subject()))
            && !kept.has(event.subject() + WHOLE)
            && !kept.has(event.subject() + " asked")
            && appView.posts.add(event.subject(), 0)) {
          kept.add(event.subject() + " asked");
        }
        rememberAuthor(event);
      }
      case PROFILE -> appView.profiles.answered(event.did(), event.day());
      default -> {}
    }
  }

  /** An account's profile is asked for on each day that it takes part. */
  private void rememberAuthor(Event event) {
    boolean known = kept.has(event.did());
    kept.add(event.uri());
    kept.add(event.did());
    String asked = event.did() + " " + event.day();
    // A post from the AppView has no day of the stream.
    if (!(known && event.kind() == Event.Kind.POST_VIEW)
        && !kept.has(asked)
        && appView.profiles.add(event.did(), event.day())) {
      kept.add(asked);
    }
  }

  void checkpoint(Position position) throws IOException {
    if (journal.checkpoint(position)) {
      waiting.age();
    }
  }
}
