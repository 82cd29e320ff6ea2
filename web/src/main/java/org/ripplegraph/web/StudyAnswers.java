package org.ripplegraph.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.figures.Figures;

/** One study's answers to the routes that read. */
public final class StudyAnswers implements AutoCloseable {
  /** Answers a request with JSON, or with a file that it has named in Content-Disposition. */
  interface Answer {
    String to(StudyAnswers study, Context request) throws Exception;
  }

  /** {@code path} is below /api, or below a study's own address. */
  record Route(HandlerType method, String path, Answer answer) {}

  static final List<Route> ROUTES =
      List.of(
          get("/status", (study, request) -> study.status()),
          get("/queries", (study, request) -> study.queries.list()),
          get(
              "/queries/{name}",
              (study, request) -> {
                String name = request.pathParam("name");
                return study.slow(request, given -> study.queries.named(name, given));
              }),
          new Route(HandlerType.POST, "/cypher", (study, request) -> study.queries.typed(request)),
          get("/users", (study, request) -> study.slow(request, study.users::search)),
          get(
              "/user",
              (study, request) -> study.users.user(arguments(request).getOrDefault("id", ""))),
          get("/tweets", (study, request) -> study.search(request, study.stories::search)),
          get("/story", (study, request) -> study.search(request, study.stories::story)),
          get("/story/through", (study, request) -> study.slow(request, study.stories::through)),
          get("/story/report", StudyAnswers::storyReport),
          get("/tree", (study, request) -> study.slow(request, study.stories::tree)),
          get("/cascade", (study, request) -> study.slow(request, study.cascades::cascade)));

  private static final int TRIES = 5;

  private final Graph graph;
  private final Figures figures;
  private final Supplier<Optional<Map<String, String>>> job;
  private final QueryRoutes queries;
  private final UserRoutes users;
  private final CascadeRoute cascades;
  private final StoryRoutes stories;
  private final Deferred deferred;
  private volatile CompletableFuture<Void> prepared = CompletableFuture.completedFuture(null);
  private volatile boolean closing;

  /** {@code job} gives the kind and step of the job that is under way, if one is. */
  public StudyAnswers(Graph graph, Figures figures, Supplier<Optional<Map<String, String>>> job) {
    this.graph = graph;
    this.figures = figures;
    this.job = job;
    queries = new QueryRoutes(graph, figures);
    users = new UserRoutes(graph);
    cascades = new CascadeRoute(graph);
    stories = new StoryRoutes(graph, figures);
    deferred = new Deferred(graph);
  }

  private static Route get(String path, Answer answer) {
    return new Route(HandlerType.GET, path, answer);
  }

  private String status() {
    Map<String, @Nullable Object> status = new HashMap<>();
    status.put("revision", graph.revision());
    status.put("asOf", deferred.asOf());
    status.put("prepared", prepared.isDone());

    status.put("job", job.get().orElse(null));
    return JsonText.of(status);
  }

  private String storyReport(Context request) {
    if (job.get().isPresent()) {
      throw new Refusal(
          409,
          "A job is under way, and a report must not show half of it. Try again when it has"
              + " ended.");
    }
    String html = stories.report(arguments(request));
    request.header("Content-Disposition", "attachment; filename=\"story.html\"");
    return html;
  }

  private String search(Context request, Function<Map<String, String>, String> answer)
      throws Exception {
    if (job.get().isEmpty()) {
      graph.prepareSearches();
    }
    return slow(request, answer);
  }

  /** For an answer that may take a while. */
  private String slow(Context request, Function<Map<String, String>, String> answer)
      throws Exception {
    Map<String, String> given = arguments(request);
    return deferred.answer(request, () -> despiteDeletions(() -> answer.apply(given)));
  }

  private static String despiteDeletions(Supplier<String> answer) {
    for (int attempt = 1; ; attempt++) {
      try {
        return answer.get();
      } catch (QueryFailed.Overtaken e) {
        if (attempt == TRIES) {
          throw e;
        }
      }
    }
  }

  /** Begins to compute the figures ahead, the overview's first. */
  public void prepare() {
    String revision = graph.revision();
    // A job or a write makes what is prepared worthless, and has better use for the cores.
    BooleanSupplier wanted =
        () -> !closing && job.get().isEmpty() && graph.revision().equals(revision);
    prepared = CompletableFuture.runAsync(() -> prepare(wanted), Threads.named("prepare"));
  }

  private void prepare(BooleanSupplier wanted) {
    figures.prepareFindings(wanted);
    // Reading a million names waits for the disk, so it has a thread beside the figures'.
    CompletableFuture<Void> names =
        CompletableFuture.runAsync(
            () -> {
              if (wanted.getAsBoolean()) {
                users.directory().prepareNames();
              }
            },
            Threads.named("names"));
    try {
      figures.prepareOthers(wanted);
      if (wanted.getAsBoolean()) {
        Threads.share("prepare", readingsAhead(), wanted);
      }
    } finally {
      names.join();
    }
    if (wanted.getAsBoolean()) {
      graph.prepareSearches();
    }
  }

  private List<Runnable> readingsAhead() {
    List<Runnable> steps = new ArrayList<>(users.directory().preparations());
    figures.rows("top-users").stream()
        .limit(1)
        .forEach(user -> steps.add(() -> users.user(String.valueOf(user.get("id")))));
    // The cascades that pages link to are the largest, and the only ones that are slow to read.
    figures
        .rows("top-cascades")
        .forEach(
            cascade ->
                steps.add(() -> cascades.cascade(Map.of("id", String.valueOf(cascade.get("id"))))));
    return steps;
  }

  /** Ends once every figure is ready, or a write has made that pointless. */
  public CompletableFuture<Void> prepared() {
    return prepared;
  }

  /** The query string, without the token and without empty values. */
  private static Map<String, String> arguments(Context request) {
    Map<String, String> arguments = new HashMap<>();
    request
        .queryParamMap()
        .forEach(
            (key, values) -> {
              if (!key.equals("token") && !values.isEmpty() && !values.get(0).isEmpty()) {
                arguments.put(key, values.get(0));
              }
            });
    return arguments;
  }

  /**
   * Reads arguments as numbers and flags where they spell one, but for those that are always text.
   */
  static Config config(Map<String, String> arguments, List<String> allowed, String... texts) {
    return new Config(values(arguments, texts), allowed);
  }

  static Map<String, Object> values(Map<String, String> arguments, String... texts) {
    Map<String, Object> values = new TreeMap<>();
    arguments.forEach(
        (key, text) ->
            values.put(
                key,
                List.of(texts).contains(key)
                    ? text
                    : requireNonNullElse(JsonText.readOrText(text), text)));
    return values;
  }

  @Override
  public void close() {
    closing = true;
    deferred.close();
    prepared.exceptionally(failure -> null).join();
  }
}
