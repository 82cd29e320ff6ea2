package org.ripplegraph.bluesky;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;

/** Runs a collection until it is stopped or its time is up. */
public final class Collector {
  /**
   * What to collect. With no terms and no authors, the folder's own topic goes on.
   *
   * @param since how far back to begin a new collection
   * @param length null to go on until stopped
   * @param minReposts from how many reposts on an unknown original is looked up
   */
  public record Options(
      Path folder,
      List<String> terms,
      List<String> authors,
      Duration since,
      @Nullable Duration length,
      List<URI> servers,
      URI appView,
      int minReposts) {}

  private static final Duration LAST_ANSWERS = Duration.ofSeconds(30);

  /** A few look-ups are always open, and Ctrl-C should not leave a warning about those. */
  private static final int CALLS_AFTER_STOP = 25;

  /** A live stream is never this far behind. */
  private static final Duration LATE = Duration.ofMinutes(2);

  private final Options options;
  private final Limits limits;
  private final Listener listener;
  private final Network network;
  private volatile boolean stopped;

  public Collector(Options options, Limits limits, Listener listener) {
    this.options = options;
    this.limits = limits;
    this.listener = listener;
    boolean secure =
        Stream.concat(options.servers.stream(), Stream.of(options.appView))
            .anyMatch(HttpsProxy::isSecure);
    network = new Network(secure ? HttpsProxy.in(System.getenv()) : null);
  }

  /** From any thread. {@link #run} or {@link #recheck} then saves what it has, and returns. */
  public void stop() {
    stopped = true;
  }

  public void run() throws IOException, InterruptedException {
    try (Journal journal = new Journal(options.folder);
        AppView appView = new AppView(network, options.appView, limits, listener::note)) {
      boolean fresh = journal.saved.isEmpty();
      Topic topic = topic(journal, appView);
      Position position = new Position(journal.saved, Instant.now().minus(options.since));
      listener.note(
          fresh
              ? "Collecting into "
                  + options.folder
                  + ". Press Ctrl-C to stop; the same command goes on from there."
              : "Going on from "
                  + Event.instant(position.micros)
                  + "."
                  + (options.since.isZero() ? "" : " --since counts only for a new folder."));
      Run run = new Run(topic, options.minReposts, limits, journal, appView, position, listener);
      Jetstream stream =
          new Jetstream(
              network,
              options.servers,
              position,
              fresh && options.since.isZero(),
              listener::note,
              (from, to) -> {
                journal.gap(from, to);
                listener.warn(
                    "the server cannot replay from "
                        + from
                        + " to "
                        + to
                        + ". The gap is recorded.");
              });
      try (stream) {
        run.follow(stream, until(options.length));
      }
      BooleanSupplier inTime = until(LAST_ANSWERS);
      Timer brief = Timer.of(limits.betweenCalls().multipliedBy(CALLS_AFTER_STOP));
      run.awaitAnswers(() -> inTime.getAsBoolean() || (appView.waiting() > 0 && !brief.isUp()));
      stream.requireReached();
      listener.note("Saw " + Terminal.count(run.seen, "event") + ".");
      if (run.lag().compareTo(LATE) > 0) {
        listener.note(
            "The collection reaches only to "
                + Event.instant(position.micros)
                + ". The same command goes on from there.");
      }
      report(run, appView);
      listener.note(
          "Before you publish, `ripplegraph collect "
              + options.folder
              + " --recheck` finds what has been taken down.");
    }
  }

  /** Asks the AppView again for all that the folder holds, and leaves the stream alone. */
  public void recheck() throws IOException, InterruptedException {
    try (Journal journal = new Journal(options.folder);
        AppView appView = new AppView(network, options.appView, limits, listener::note)) {
      Position position = new Position(journal.saved, Instant.now());
      Run run =
          new Run(
              topic(journal, appView),
              options.minReposts,
              limits,
              journal,
              appView,
              position,
              listener);
      boolean complete = run.recheck(until(null));
      report(run, appView);
      if (!complete || run.takedowns.unsure > 0) {
        throw new Problem(
            "The check is not complete: "
                + (stopped
                    ? "it was stopped"
                    : network.name(options.appView)
                        + (complete ? " shows nothing of this collection" : " does not answer"))
                + ". Run it again.");
      }
      listener.print("Asked again for every post and account.");
    }
  }

  /** Holds until the collector is stopped, or this time is up. */
  private BooleanSupplier until(@Nullable Duration length) {
    Timer end = length == null ? null : Timer.of(length);
    return () -> !stopped && (end == null || !end.isUp());
  }

  private void report(Run run, AppView appView) {
    run.tally.sentences().forEach(listener::warn);
    if (appView.postsAgain.setAside() > 0) {
      listener.warn(
          "the AppView refused to say whether it still shows "
              + Terminal.count(appView.postsAgain.setAside(), "post")
              + ".");
    }
    if (run.takedowns.noted + run.takedowns.returned > 0) {
      listener.print(
          "Posts and accounts that Bluesky no longer shows: "
              + Terminal.count(run.takedowns.noted)
              + " more, and "
              + Terminal.count(run.takedowns.returned)
              + " shown again. After an import, `ripplegraph remove --deleted "
              + options.folder
              + "` takes them out.");
    }
    listener.print(
        "The collection holds "
            + run.totals()
            + ". Next: `ripplegraph import "
            + options.folder
            + " --model burst --serve`.");
  }

  private Topic topic(Journal journal, AppView appView) throws InterruptedException {
    String asked =
        Stream.concat(
                options.terms.stream().map(Topic::fold),
                options.authors.stream().map(author -> "--author " + author))
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n"));
    String before = journal.saved.getProperty("topic");
    if (before == null) {
      List<String> accounts = new ArrayList<>();
      for (String author : options.authors) {
        accounts.add(appView.resolve(author));
      }
      journal.set(Recheck.LAST, Instant.now().getEpochSecond());
      journal.saved.setProperty("topic", asked);
      journal.saved.setProperty("authors", String.join("\n", accounts));
    } else if (!asked.isEmpty() && !asked.equals(before)) {
      throw new InvalidSetting(
          options.folder
              + " is a collection of "
              + before.replace("\n", ", ")
              + ". Name a new folder for another topic, or give none to go on with this one.");
    }
    return new Topic(
        journal
            .saved
            .getProperty("topic")
            .lines()
            .filter(term -> !term.startsWith("--author "))
            .toList(),
        journal.saved.getProperty("authors").lines().toList());
  }
}
