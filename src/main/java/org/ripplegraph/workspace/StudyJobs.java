package org.ripplegraph.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.Threads;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.job.Request;
import org.ripplegraph.live.Feed;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.History;
import org.ripplegraph.web.Refusal;

/** One study's jobs that came through the API. They run here, whether or not a page is open. */
final class StudyJobs {
  private static final String OUTCOME = "outcome.json";
  private static final int KEPT_DOWNLOADS = 5;
  private static final int MOST_COLLECTIONS = 3;

  final Path folder;
  final Uploads uploads;

  private final OpenStudies open;
  private final Commands commands;
  private final Function<@Nullable Object, Path> newStudies;
  private final History history;

  /** Those that have not ended, and the last removal: what that said is never written down. */
  private final Map<String, Ticket> tickets = new ConcurrentSkipListMap<>();

  /** One thread, and only while there is work. */
  private final ExecutorService inOrder =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  private boolean closed;

  StudyJobs(
      Path folder,
      OpenStudies open,
      Commands commands,
      Function<@Nullable Object, Path> newStudies) {
    this.newStudies = newStudies;
    this.folder = folder;
    this.open = open;
    this.commands = commands;
    uploads = new Uploads(StoreFolder.uploads(folder));
    history = Address.of(folder).history();
  }

  /** Refuses a job that makes no sense, before it is recorded. */
  synchronized JobView submit(Map<String, Object> job) throws IOException {
    if (closed) {
      throw new Refusal(409, "The study is being closed, renamed or deleted.");
    }
    JobWords words = JobWords.of(job, uploads, newStudies);
    String id = History.newId();
    Telling telling = new Telling(uploads);
    Path outputs = Files.createDirectories(outputs(id));
    try {
      return words.kind.equals("collect")
          ? collect(id, job, words, telling)
          : queue(id, job, words, telling);
    } catch (Problem e) {
      throw new Refusal(400, telling.plain(String.valueOf(e.getMessage())));
    } finally {
      if (history.line(id).isEmpty()) {
        FileUtils.deleteQuietly(outputs.toFile());
      }
    }
  }

  private JobView queue(String id, Map<String, Object> job, JobWords words, Telling telling)
      throws IOException {
    Request request = commands.request(words.toRun(outputs(id)), telling);
    Ticket ticket =
        admit(
            id, history.add(id, words.toRepeat(), request, job), telling, request.isConfidential());
    inOrder.execute(() -> run(ticket, () -> perform(request, ticket)));
    return view(ticket);
  }

  private void perform(Request request, Ticket ticket) throws IOException {
    try (OpenStudies.Lease lease = open.takeForJob(folder, ticket::check)) {
      // A removal ahead of it in the queue has deleted all outputs.
      Files.createDirectories(outputs(ticket.id));
      ticket.telling.add(
          lease
              .study()
              .perform(
                  request, ticket.telling, job -> ticket.stopWith(job::cancel), ticket::begin));
    }
    if (isDownload(request.kind())) {
      dropOldDownloads();
    }
  }

  /**
   * A collection may run for hours, so it holds up no other job: a topic feeds the study in short
   * rounds.
   */
  private JobView collect(String id, Map<String, Object> job, JobWords words, Telling telling)
      throws IOException {
    if (underWay().stream().filter(other -> other.kind().equals("collect")).count()
        >= MOST_COLLECTIONS) {
      throw new Refusal(429, "A study can run " + MOST_COLLECTIONS + " collections at once.");
    }
    List<String> servers = commands.blueskyServers();
    Collector collector = commands.collector(joined(words.toRun(outputs(id)), servers), telling);
    Map<String, Object> named = new LinkedHashMap<>(job);
    named.put("folder", words.collection());
    Ticket ticket =
        admit(id, history.add(id, joined(words.toRepeat(), servers), null, named), telling, false);
    Ticket.Work work =
        () -> {
          ticket.stopWith(collector::stop);
          ticket.begin();

          if (Boolean.TRUE.equals(job.get("recheck"))) {
            collector.recheck();
          } else if (job.get("posts") != null || job.get("back") != null) {
            collector.run();
          } else {
            feed(collector, words.collection(), ticket);
            return;
          }
          ticket.check();
          submit(importOf(words.collection()));
        };
    Threads.named("collect").execute(() -> run(ticket, work));
    return view(ticket);
  }

  private void feed(Collector collector, String collection, Ticket ticket) throws IOException {
    // An import is refused for a folder that is not there.
    Files.createDirectories(uploads.place(collection));
    Map<String, Object> importing = importOf(collection);
    List<String> words = JobWords.of(importing, uploads, newStudies).toRun(outputs(ticket.id));
    words.removeIf(word -> word.startsWith("--rejects="));
    ImportRequest request = (ImportRequest) commands.request(words, ticket.telling);
    new Feed(request, ticket.telling)
        .runBeside(
            collector,
            (round, listener) -> {
              try (OpenStudies.Lease lease = open.takeForJob(folder, ticket::check)) {
                return lease.study().perform(round, listener, job -> {}, () -> {});
              }
            });
    // It adds nothing, but History then has the command that would make this study again.
    synchronized (this) {
      if (!closed && StoreFolder.hasDatabase(folder)) {
        submit(importing);
      }
    }
    ticket.check();
  }

  private Map<String, Object> importOf(String collection) {
    Map<String, Object> job = new HashMap<>(Map.of("kind", "import", "files", List.of(collection)));
    if (!StoreFolder.hasDatabase(folder)) {
      // The only model that uses the parents which Bluesky names.
      job.put("model", "burst");
    }
    return job;
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Ticket admit(String id, History.Entry entry, Telling telling, boolean confidential) {
    Ticket ticket = new Ticket(id, entry, telling, outputs(id).resolve(OUTCOME), confidential);
    tickets.put(id, ticket);
    return ticket;
  }

  private void run(Ticket ticket, Ticket.Work work) {
    ticket.run(work);
    tickets
        .values()
        .removeIf(
            other ->
                other.ended.isDone()
                    && (!other.confidential || (ticket.confidential && other != ticket)));
  }

  private static boolean isDownload(String kind) {
    return kind.equals("report") || kind.equals("export");
  }

  private void dropOldDownloads() throws IOException {
    List<String> done =
        history.lines().entrySet().stream()
            .filter(job -> isDownload(job.getValue().kind()) && job.getValue().ended() != null)
            .map(Map.Entry::getKey)
            .toList();
    done.subList(0, Math.max(0, done.size() + 1 - KEPT_DOWNLOADS))
        .forEach(id -> FileUtils.deleteQuietly(outputs(id).toFile()));
  }

  private Path outputs(String id) {
    return StoreFolder.outputs(folder).resolve(id);
  }

  /** With those that commands asked for. The oldest comes first. */
  List<JobView> all() throws IOException {
    List<JobView> all = new ArrayList<>();
    for (Map.Entry<String, History.Line> job : history.lines().entrySet()) {
      all.add(view(job.getKey(), job.getValue()));
    }
    return all;
  }

  List<JobView> underWay() {
    return tickets.values().stream().map(this::view).filter(job -> job.ended() == null).toList();
  }

  JobView get(String id) throws IOException {
    Ticket ticket = tickets.get(id);
    return ticket != null
        ? view(ticket)
        : view(id, history.line(id).orElseThrow(() -> new Refusal(404, "There is no such job.")));
  }

  private JobView view(Ticket ticket) {
    // The line first: once it says that the job has ended, the outcome is whole.
    History.Line line = ticket.line();
    return JobView.of(
        ticket.id, line, ticket.telling.outcome(), ticket.telling.step(), outputs(ticket.id));
  }

  private JobView view(String id, History.Line line) throws IOException {
    Ticket ticket = tickets.get(id);
    if (ticket != null) {
      return view(ticket);
    }
    Path kept = outputs(id).resolve(OUTCOME);
    Outcome outcome =
        Files.exists(kept) ? JsonText.read(Files.readAllBytes(kept), Outcome.class) : Outcome.NONE;
    return JobView.of(id, line, outcome, null, outputs(id));
  }

  /** The report, the export or the rejects. */
  Path file(String id) throws IOException {
    String name = get(id).file();
    if (name == null) {
      throw new Refusal(404, "That job has no file, or no longer.");
    }
    return outputs(id).resolve(name);
  }

  JobView cancel(String id) throws IOException {
    Ticket ticket = tickets.get(id);
    if (ticket != null) {
      ticket.cancel();
    } else if (get(id).state().matches("queued|running")) {
      throw new Refusal(409, "A command in a terminal asked for that job. Press Ctrl-C there.");
    }
    return get(id);
  }

  /** Takes no more jobs, unless some are under way. Says whether it did that. */
  synchronized boolean closeIfIdle() {
    closed = underWay().isEmpty();
    return closed;
  }

  /** Cancels the jobs, and waits for them. */
  void close() {
    synchronized (this) {
      closed = true;
    }
    List<Ticket> left = new ArrayList<>(tickets.values());
    // From the back, so that none begins as the one before it ends.
    Collections.reverse(left);
    left.forEach(Ticket::cancel);
    left.forEach(ticket -> ticket.ended.join());
  }
}
