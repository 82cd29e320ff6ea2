package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.net.InetAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.figures.Figures;

/** The running server. docs/dashboard.md describes its routes. */
public final class Dashboard implements AutoCloseable {
  /**
   * Where to listen.
   *
   * @param token what visitors must know, if anything
   * @param embedded whether Bolt is this process's own
   */
  public record Options(
      InetAddress host, int port, @Nullable String token, URI bolt, boolean embedded) {}

  private final Javalin server;

  private final Deferred deferred;
  private final CompletableFuture<Void> prepared;
  private volatile boolean closing;

  /**
   * Listens at once, and prepares the figures meanwhile, the overview's first.
   *
   * @param job gives the kind and step of the job that is under way, if one is
   */
  public Dashboard(
      Graph graph, Figures figures, Supplier<Optional<Map<String, String>>> job, Options options) {
    QueryRoutes queries = new QueryRoutes(graph, figures);
    UserRoutes users = new UserRoutes(graph);
    CascadeRoute cascades = new CascadeRoute(graph);
    Pages pages = new Pages(options);
    deferred = new Deferred(graph);
    String revision = graph.revision();
    // A job or a write makes what is prepared worthless, and has better use for the cores.
    BooleanSupplier wanted =
        () -> !closing && job.get().isEmpty() && graph.revision().equals(revision);
    prepared =
        CompletableFuture.runAsync(
            () -> prepare(figures, users, cascades, wanted), Threads.named("prepare"));
    server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.startup.showOldJavalinVersionWarning = false;
                  config.startup.startupWatcherEnabled = false;
                  config.http.maxRequestSize = 1 << 20;
                  RoutesConfig routes = config.routes;
                  guard(routes, new Gate(options.token()));
                  routes.get("/", pages::root);
                  routes.get("/static/<path>", pages::asset);
                  routes.get("/browser", pages::browser);
                  routes.get("/browser/<path>", pages::browser);
                  routes.get("/api/health", json(request -> "{\"status\":\"ok\"}"));
                  routes.get("/api/status", json(request -> status(graph, job.get())));
                  routes.get("/api/queries", json(request -> queries.list()));
                  routes.get(
                      "/api/queries/{name}",
                      slow((path, given) -> queries.named(path.getOrDefault("name", ""), given)));
                  routes.post("/api/cypher", json(queries::typed));
                  routes.get("/api/users", slow((path, given) -> users.search(given)));
                  routes.get(
                      "/api/user",
                      json(request -> users.user(arguments(request).getOrDefault("id", ""))));
                  routes.get("/api/cascade", slow((path, given) -> cascades.cascade(given)));
                })
            .start(options.host().getHostAddress(), options.port());
  }

  private String status(Graph graph, Optional<Map<String, String>> job) {
    Map<String, @Nullable Object> status = new HashMap<>();
    status.put("revision", graph.revision());
    status.put("prepared", prepared.isDone());
    status.put("job", job.orElse(null));
    return JsonText.of(status);
  }

  private static void prepare(
      Figures figures, UserRoutes users, CascadeRoute cascades, BooleanSupplier wanted) {
    figures.prepare(wanted);
    if (!wanted.getAsBoolean()) {
      return;
    }
    CompletableFuture<String> directory =
        CompletableFuture.supplyAsync(() -> users.search(Map.of()), Threads.named("directory"));
    figures.rows("top-users").stream()
        .limit(1)
        .forEach(user -> users.user(String.valueOf(user.get("id"))));
    // The cascades that pages link to are the largest, and the only ones that are slow to read.
    for (Map<String, Object> cascade : figures.rows("top-cascades")) {
      if (wanted.getAsBoolean()) {
        cascades.cascade(Map.of("id", String.valueOf(cascade.get("id"))));
      }
    }
    directory.join();
  }

  /** Ends once every figure is ready, or a write has made that pointless. */
  public CompletableFuture<Void> prepared() {
    return prepared;
  }

  /** For an answer from the path's and the query string's parameters that may take a while. */
  private Handler slow(BiFunction<Map<String, String>, Map<String, String>, String> answer) {
    return request -> {
      Map<String, String> path = request.pathParamMap();
      Map<String, String> given = arguments(request);
      request
          .result(deferred.answer(request, () -> answer.apply(path, given)).getBytes(UTF_8))
          .contentType("application/json");
    };
  }

  private static void guard(RoutesConfig routes, Gate gate) {
    routes.before(
        request -> {
          request
              .header("Content-Security-Policy", Pages.POLICY)
              .header("X-Content-Type-Options", "nosniff")
              .header("Referrer-Policy", "same-origin")
              .header("Cache-Control", "no-cache");
          gate.admit(request);
        });
    routes.exception(Refusal.class, (e, request) -> fail(request, e.status, e));
    routes.exception(HttpResponseException.class, (e, request) -> fail(request, e.getStatus(), e));
    routes.exception(Problem.class, (e, request) -> fail(request, 400, e));
    routes.exception(QueryFailed.class, (e, request) -> fail(request, 400, e));
    routes.exception(Exception.class, (e, request) -> fail(request, 500, e));
  }

  private static void fail(Context request, int status, Exception e) {
    request
        .status(status)
        .contentType("application/json")
        .result(
            JsonText.of(Map.of("error", requireNonNullElse(e.getMessage(), e.toString())))
                .getBytes(UTF_8));
  }

  private static Handler json(Function<Context, String> answer) {
    return request ->
        request.result(answer.apply(request).getBytes(UTF_8)).contentType("application/json");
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
    Map<String, @Nullable Object> values = new HashMap<>();
    arguments.forEach(
        (key, text) ->
            values.put(key, List.of(texts).contains(key) ? text : JsonText.readOrText(text)));
    return new Config(values, allowed);
  }

  public int port() {
    return server.port();
  }

  /** Every route, as its method and path. */
  public List<String> routes() {
    return server.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .map(endpoint -> endpoint.method + " " + endpoint.path)
        .toList();
  }

  @Override
  public void close() {
    closing = true;
    server.stop();
    deferred.close();
    prepared.exceptionally(failure -> null).join();
  }
}
