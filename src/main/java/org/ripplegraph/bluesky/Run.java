package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.input.record.Loss;

/** The one loop that takes events and answers to the sieve, and saves checkpoints. */
final class Run {
  /** Look-ups always lag a little. They are told of once they have not caught up for so long. */
  private static final Duration BEHIND = Duration.ofMinutes(1);

  final Tally tally;
  final Takedowns takedowns;
  final Past past;
  long seen;
  private long answers;

  private final Limits limits;
  private final Journal journal;
  private final AppView appView;
  private final Position position;
  private final Listener listener;
  private final Sieve sieve;
  private final Brake brake;
  private @Nullable Recheck recheck;
  private Timer checkpoint;
  private Timer behind = Timer.of(BEHIND);
  private Timer silence;

  /** Losses are told as they come only beside the stream, which has no end to tell them at. */
  private boolean following;

  private boolean pastFirst;

  Run(
      Topic topic,
      Collector.Options options,
      Limits limits,
      Journal journal,
      AppView appView,
      Errands errands,
      Position position,
      Listener listener)
      throws IOException {
    this.limits = limits;
    this.journal = journal;
    this.appView = appView;
    this.position = position;
    this.listener = listener;
    tally = new Tally(journal, listener::note);
    takedowns = new Takedowns(journal, appView, limits.secondLook());
    brake = new Brake(limits.patience(), listener::note);
    sieve = new Sieve(topic, options.minReposts(), limits, journal, appView, tally);
    past = new Past(errands, options.earlier().directory(), sieve, journal, listener);
    sieve.readBack(
        event -> {
          takedowns.remember(event);
          past.remember(event);
        });
    journal.checkpoint(position);
    checkpoint = Timer.of(limits.checkpoint());
    silence = Timer.of(limits.patience());
  }

  /** Takes the stream for as long as the condition holds. */
  void follow(Jetstream stream, BooleanSupplier goOn) throws IOException, InterruptedException {
    following = true;
    long shownAt = System.nanoTime();
    long seenBefore = 0;
    while (goOn.getAsBoolean()) {
      boolean held = !makeRoom();
      Event event = held ? null : stream.next();
      if (held) {
        stream.pause();
        Thread.sleep(Jetstream.MOMENT_MILLIS);
      } else if (event != null) {
        seen++;
        sieve.accept(event, position.start);
      }
      if (step()) {
        long now = System.nanoTime();
        listener.status(
            String.format(
                Locale.ROOT,
                "%,.0f events/s, lag %,d s%s; kept %s of %s; %,d to look up",
                (seen - seenBefore) * 1e9 / Math.max(1, now - shownAt),
                lag().toSeconds(),
                held ? ", held back" : "",
                totals(),
                Terminal.count(seen, "event"),
                appView.waiting()));
        shownAt = now;
        seenBefore = seen;
      }
    }
  }

  /** Returns false while the events that wait fill their room, and none can go yet. */
  private boolean makeRoom() throws IOException {
    boolean full = journal.waitingBytes() >= limits.waitingBytes();
    if (brake.hold(full && !sieve.canAge())) {
      return false;
    }
    if (full) {
      sieve.age();
      save(true);
    }
    return true;
  }

  /** Asks for every post and account again. Returns false if it was stopped, or went unanswered. */
  boolean recheck(BooleanSupplier goOn) throws IOException, InterruptedException {
    recheck = new Recheck(journal, appView, sieve, takedowns);
    return finish(goOn);
  }

  /** Waits for as long as answers come. Returns whether all did. */
  boolean finish(BooleanSupplier goOn) throws IOException, InterruptedException {
    return awaitAnswers(() -> goOn.getAsBoolean() && !(silence.isUp() && past.isSettled()));
  }

  /** Without the stream. Returns whether all came. */
  boolean awaitAnswers(BooleanSupplier goOn) throws IOException, InterruptedException {
    while (!isSettled() && goOn.getAsBoolean()) {
      Thread.sleep(Jetstream.MOMENT_MILLIS);
      if (step()) {
        listener.status(
            past.isSettled()
                ? "Waiting for the AppView; " + Terminal.count(answers, "answer") + " so far"
                : "Fetching the past; "
                    + StringUtils.defaultIfEmpty(past.coverage(), totals())
                    + " so far");
      }
    }
    countPending();
    save(false);
    return isSettled();
  }

  private boolean isSettled() {
    return appView.waiting() == 0 && recheck == null && takedowns.isSettled() && past.isSettled();
  }

  /** Everything but the stream. Returns whether it saved a checkpoint. */
  private boolean step() throws IOException {
    pollServers();
    if (recheck != null && recheck.poll()) {
      recheck = null;
    }
    if (!checkpoint.isUp() && !journal.isFull()) {
      return false;
    }
    takedowns.poll();
    if (appView.waiting() == 0 || behind.isUp()) {
      countPending();
    }
    save(following);
    if (recheck == null && (following || past.isSettled()) && Recheck.isDue(journal, appView)) {
      recheck = new Recheck(journal, appView, sieve, takedowns);
    }
    return true;
  }

  /** Look-ups and lists take turns at the AppView. */
  private void pollServers() {
    boolean wasIdle = appView.pace.isIdle();
    if (!pastFirst) {
      appView.poll(this::answered);
    }
    if (past.poll()) {
      silence = Timer.of(limits.patience());
    }
    if (pastFirst) {
      appView.poll(this::answered);
    }
    if (wasIdle && !appView.pace.isIdle()) {
      pastFirst = !pastFirst;
    }
  }

  private void answered(Questions asked, String id, long day, @Nullable ObjectNode found) {
    answers++;
    silence = Timer.of(limits.patience());
    if (asked == appView.posts) {
      brake.answered();
      takePost(id, found);
    } else if (found == null) {
      takedowns.leftOut(id);
    } else {
      takedowns.shown(id);
      if (asked == appView.postsAgain && sieve.isFollowed(id)) {
        // Its reposts are kept even if the first question found no room.
        takePost(id, found);
      } else if (asked == appView.profiles
          || (asked == appView.profilesAgain && sieve.authors.isNews(found))) {
        sieve.authors.keep(found, day);
      }
    }
  }

  private void takePost(String uri, @Nullable ObjectNode view) {
    sieve.answered(uri, view);
    if (view != null && sieve.hasPost(uri)) {
      past.picked(Original.of(view));
    }
  }

  private void countPending() {
    tally.set(Loss.PENDING_POSTS, appView.posts.size() + appView.posts.putOff());
    tally.set(Loss.PENDING_PROFILES, appView.profiles.size() + appView.profiles.putOff());
    behind = Timer.of(BEHIND);
  }

  private void save(boolean aloud) throws IOException {
    tally.set(Loss.REFUSED_POSTS, appView.posts.setAside());
    tally.set(
        Loss.REFUSED_PROFILES,
        Math.max(appView.profiles.setAside(), appView.profilesAgain.setAside()));
    tally.raise(Loss.FORGOTTEN_RECORDS, sieve.forgotten());
    past.countIn(tally);
    tally.write(aloud);
    journal.checkpoint(position);
    checkpoint = Timer.of(limits.checkpoint());
  }

  Duration lag() {
    Duration lag = Duration.between(Event.instant(position.micros), Instant.now());
    return lag.isNegative() ? Duration.ZERO : lag;
  }

  String totals() {
    return Stream.of("post", "repost", "profile", "gap")
        .filter(kind -> !kind.equals("gap") || journal.number("gaps") > 0)
        .map(kind -> Terminal.count(journal.number(kind + "s"), kind))
        .collect(Collectors.joining(", "));
  }
}
