package org.ripplegraph.bluesky;

import java.time.Duration;
import java.time.Instant;

/**
 * Goes through a collection's files, and asks the AppView for every post and account again. That
 * finds what was taken down or relabeled, and makes up for the questions that had no room.
 */
final class Recheck {
  /** In the checkpoint: when the last complete one began, in seconds. */
  static final String LAST = "rechecked";

  private static final Duration EVERY = Duration.ofDays(1);

  /** So many ids are asked for ahead, and so many lines are read without a break. */
  private static final int AHEAD = 500;

  private final Journal journal;
  private final AppView appView;
  private final Sieve sieve;
  private final Takedowns takedowns;
  private final KeptLines lines;
  private final RecentSet asked = new RecentSet(375_000);
  private final Instant begun = Instant.now();
  private final long overflows;

  /** Must follow a checkpoint. */
  Recheck(Journal journal, AppView appView, Sieve sieve, Takedowns takedowns) {
    this.journal = journal;
    this.appView = appView;
    this.sieve = sieve;
    this.takedowns = takedowns;
    lines = new KeptLines(journal.files());
    overflows = overflows();
  }

  static boolean isDue(Journal journal, AppView appView) {
    return hasTime(appView)
        && (appView.posts.putOff() + appView.profiles.putOff() > 0
            || Instant.ofEpochSecond(journal.number(LAST)).plus(EVERY).isBefore(Instant.now()));
  }

  /** What is new comes first. */
  private static boolean hasTime(AppView appView) {
    return appView.posts.size() + appView.profiles.size() < AHEAD;
  }

  private long overflows() {
    return appView.posts.overflows() + appView.profiles.overflows();
  }

  /** Reads on, if the AppView has time. Returns whether every answer has come. */
  boolean poll() {
    for (int read = 0;
        read < AHEAD
            && hasTime(appView)
            && appView.postsAgain.size() + appView.profilesAgain.size() < AHEAD;
        read++) {
      String line = lines.next();
      if (line == null) {
        return takedowns.isSettled() && finish();
      }
      askAbout(Event.of(line));
    }
    return false;
  }

  private void askAbout(Event event) {
    if (event.kind().isRecord() && !sieve.isOptedOut(event)) {
      ask(appView.profilesAgain, event.did());
      if (event.kind() != Event.Kind.REPOST) {
        ask(appView.postsAgain, event.uri());
      } else if (sieve.isFollowed(event.subject())) {
        ask(appView.postsAgain, event.subject());
      }
    }
  }

  private void ask(Questions questions, String id) {
    if (!asked.has(id)) {
      asked.add(id);
      questions.add(id, Event.today());
    }
  }

  private boolean finish() {
    journal.set(LAST, begun.getEpochSecond());
    if (overflows() == overflows) {
      appView.posts.forgetPutOff();
      appView.profiles.forgetPutOff();
    }
    return true;
  }
}
