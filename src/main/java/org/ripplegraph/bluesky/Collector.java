package org.ripplegraph.bluesky;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;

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
      int minReposts,
      Earlier earlier) {}

  /**
   * What to fetch of the past, besides what the folder already names.
   *
   * @param back how far to go through the authors' posts
   * @param directory of accounts; without one, nothing of the past can be fetched
   * @param allowedHosts may be called even if they are private
   */
  public record Earlier(
      List<PostLink> posts,
      @Nullable Duration back,
      @Nullable URI directory,
      List<String> allowedHosts) {}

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
    boolean secure = servers().anyMatch(HttpsProxy::isSecure);
    network = new Network(secure ? HttpsProxy.in(System.getenv()) : null);
  }

  private Stream<URI> servers() {
    return Stream.concat(
        options.servers.stream(),
        Stream.of(options.appView, options.earlier.directory).filter(Objects::nonNull));
  }

  private Errands errands(AppView appView) {
    List<String> named =
        Stream.concat(servers().map(Strangers::hostAndPort), options.earlier.allowedHosts.stream())
            .toList();
    return new Errands(
        network,
        new Strangers(named, InetAddress::getAllByName),
        appView,
        limits.patience(),
        listener);
  }

  /** From any thread. {@link #run} or {@link #recheck} then saves what it has, and returns. */
  public void stop() {
    stopped = true;
  }

  public void run() throws IOException, InterruptedException {
    run(() -> {});
    listener.print("Next: `ripplegraph import " + options.folder + " --model burst --serve`.");
  }

  /** {@code begun} runs once the folder is this collector's. */
  public void run(Runnable begun) throws IOException, InterruptedException {
    try (Journal journal = new Journal(options.folder);
        AppView appView = new AppView(network, options.appView, limits, listener::note);
        Errands errands = errands(appView)) {
      boolean fresh = journal.saved.isEmpty();
      Plan plan = Plan.of(options, journal, appView);
      Position position = new Position(journal.saved, Instant.now().minus(options.since));
      boolean live = plan.isLive(position);
      listener.note(
          fresh || !live
              ? "Collecting into "
                  + options.folder
                  + ". Press Ctrl-C to stop; the same command goes on from there."
              : "Going on from "
                  + Event.instant(position.micros)
                  + "."
                  + (options.since.isZero() ? "" : " --since counts only for a new folder."));
      Run run =
          new Run(plan.topic(), options, limits, journal, appView, errands, position, listener);
      plan.begin(run.past);
      begun.run();
      if ((live || position.underWay) && options.earlier.directory != null) {
        run.past.complete(position);
      }
      if (live) {
        follow(run, journal, appView, position, fresh && options.since.isZero());
      } else {
        run.finish(until(null));
      }
      if (!run.past.coverage().isEmpty()) {
        listener.print("Fetched " + run.past.coverage() + ", going by Bluesky's own counts.");
      }
      if (!live && !stopped && journal.number("posts") == 0) {
        throw new Problem("No post could be fetched, so " + options.folder + " holds nothing yet.");
      }
      report(run, appView);
      listener.note(
          "Before you publish, `ripplegraph collect "
              + options.folder
              + " --recheck` finds what has been taken down.");
    }
  }

  private void follow(Run run, Journal journal, AppView appView, Position position, boolean fromNow)
      throws IOException, InterruptedException {
    Jetstream stream =
        new Jetstream(
            network,
            options.servers,
            position,
            fromNow,
            listener::note,
            (from, to) -> {
              journal.gap(from, to);
              listener.warn(
                  "the server cannot replay from " + from + " to " + to + ". The gap is recorded.");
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
  }

  /** Asks the AppView again for all that the folder holds, and leaves the stream alone. */
  public void recheck() throws IOException, InterruptedException {
    try (Journal journal = new Journal(options.folder);
        AppView appView = new AppView(network, options.appView, limits, listener::note);
        Errands errands = errands(appView)) {
      Position position = new Position(journal.saved, Instant.now());
      Topic topic = Plan.of(options, journal, appView).topic();
      Run run = new Run(topic, options, limits, journal, appView, errands, position, listener);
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
    listener.print("The collection holds " + run.totals() + ".");
  }
}
