package org.ripplegraph.collect;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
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

  private static final Duration CHECKPOINT = Duration.ofSeconds(1);
  private static final Duration LAST_ANSWERS = Duration.ofSeconds(30);

  private final Options options;
  private final Terminal terminal;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(20))
          .build();
  private volatile boolean stopped;
  private long seen;

  public Collector(Options options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
  }

  /** From any thread. {@link #run} then saves what it has, and returns. */
  public void stop() {
    stopped = true;
  }

  public void run() throws IOException, InterruptedException {
    try (Journal journal = new Journal(options.folder);
        AppView appView = new AppView(client, options.appView, terminal::note)) {
      boolean fresh = journal.saved.isEmpty();
      Topic topic = topic(journal, appView);
      Position position = new Position(journal.saved, Instant.now().minus(options.since));
      terminal.note(
          fresh
              ? "Collecting into "
                  + options.folder
                  + ". Press Ctrl-C to stop; the same command goes on from there."
              : "Going on from "
                  + Event.instant(position.micros)
                  + "."
                  + (options.since.isZero() ? "" : " --since counts only for a new folder."));
      Sieve sieve = new Sieve(topic, options.minReposts, journal, appView);
      sieve.checkpoint(position);
      appView.start();
      Jetstream stream =
          new Jetstream(
              client,
              options.servers,
              position,
              fresh && options.since.isZero(),
              terminal::note,
              (from, to) -> {
                journal.gap(from, to);
                terminal.note(
                    "Warning: the server cannot replay from "
                        + from
                        + " to "
                        + to
                        + ". The gap is recorded.");
              });
      try (stream) {
        follow(stream, sieve, journal, appView, position);
      }
      finish(sieve, appView, position);
      stream.requireReached();
      terminal.note("Saw " + Terminal.count(seen, "event") + ".");
      terminal.print(
          "The collection holds "
              + totals(journal)
              + ". Next: `ripplegraph import "
              + options.folder
              + " --model burst --serve`.");
      if (appView.waiting() > 0) {
        terminal.note(
            Terminal.count(appView.waiting(), "look-up")
                + " at the AppView will be made when the collection goes on.");
      }
      if (stream.unreadable > 0) {
        terminal.note(
            "Warning: " + Terminal.count(stream.unreadable, "frame") + " could not be read.");
      }
    }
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

  private void follow(
      Jetstream stream, Sieve sieve, Journal journal, AppView appView, Position position)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    long length = options.length == null ? Long.MAX_VALUE : options.length.toNanos();
    long saved = start;
    long seenBefore = 0;
    for (long now = start; !stopped && now - start < length; now = System.nanoTime()) {
      Event event = stream.next();
      // Only the AppView's word on posts and profiles is taken as that.
      if (event != null
          && event.kind() != Event.Kind.PROFILE
          && event.kind() != Event.Kind.POST_VIEW) {
        seen++;
        sieve.accept(event);
      }
      takeAnswers(sieve, appView);
      if (now - saved >= CHECKPOINT.toNanos() || journal.isFull()) {
        sieve.checkpoint(position);
        long lag =
            Math.max(
                0, Duration.between(Event.instant(position.micros), Instant.now()).toSeconds());
        terminal.status(
            String.format(
                Locale.ROOT,
                "%,.0f events/s, lag %,d s; kept %s of %s; %,d to look up",
                (seen - seenBefore) * 1e9 / Math.max(1, now - saved),
                lag,
                totals(journal),
                Terminal.count(seen, "event"),
                appView.waiting()));
        saved = now;
        seenBefore = seen;
      }
    }
  }

  private static void takeAnswers(Sieve sieve, AppView appView) {
    for (Event answer = appView.answers.poll(); answer != null; answer = appView.answers.poll()) {
      sieve.accept(answer);
    }
  }

  private void finish(Sieve sieve, AppView appView, Position position)
      throws IOException, InterruptedException {
    sieve.checkpoint(position);
    Instant limit = Instant.now().plus(LAST_ANSWERS);
    while (!stopped && appView.waiting() > 0 && Instant.now().isBefore(limit)) {
      Thread.sleep(100);
      takeAnswers(sieve, appView);
    }
    sieve.checkpoint(position);
  }

  private static String totals(Journal journal) {
    return Stream.of("post", "repost", "profile", "gap")
        .filter(kind -> !kind.equals("gap") || journal.number("gaps") > 0)
        .map(kind -> Terminal.count(journal.number(kind + "s"), kind))
        .collect(Collectors.joining(", "));
  }
}
