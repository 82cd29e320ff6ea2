package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Foreground;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.QueryFailed;

/** The running server. docs/dashboard.md describes its routes. */
public final class Dashboard implements AutoCloseable {
  /** Where each study's routes begin. */
  public static final String STUDY = "/api/studies/{study}";

  /**
   * Where to listen.
   *
   * @param token what visitors must know, if anything. Without one, those who only read need none
   * @param embedded whether Bolt is this process's own
   */
  public record Options(
      InetAddress host, int port, @Nullable String token, boolean readOnly, boolean embedded) {}

  private final Studies studies;
  private final Gate gate;
  private final Javalin server;

  /** Listens at once. */
  public Dashboard(Studies studies, Options options) {
    this.studies = studies;
    gate = new Gate(options.token(), options.readOnly());
    Pages pages = new Pages(studies, options.embedded());
    server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.startup.showOldJavalinVersionWarning = false;
                  config.startup.startupWatcherEnabled = false;
                  config.http.maxRequestSize = 1 << 20;
                  RoutesConfig routes = config.routes;
                  guard(routes);
                  routes.get("/", pages::root);
                  routes.get("/studies/{study}", pages::root);
                  routes.get("/static/<path>", pages::asset);
                  routes.get("/browser", pages::browser);
                  routes.get("/browser/<path>", pages::browser);
                  routes.get("/api/health", request -> send(request, Map.of("status", "ok")));
                  routes.get("/api/server", request -> send(request, about(request, options)));
                  for (StudyAnswers.Route route : StudyAnswers.ROUTES) {
                    for (String start : List.of("/api", STUDY)) {
                      routes.addHttpHandler(
                          route.method(), start + route.path(), request -> answer(route, request));
                    }
                  }
                  studies.addRoutes(routes, options.readOnly());
                })
            .start(options.host().getHostAddress(), options.port());
  }

  private Map<String, @Nullable Object> about(Context request, Options options) {
    Map<String, @Nullable Object> about = new HashMap<>();
    about.put("study", studies.only());
    about.put("readOnly", options.readOnly());
    about.put("mayChange", !options.readOnly() && gate.knowsToken(request));
    return about;
  }

  private void answer(StudyAnswers.Route route, Context request) throws Exception {
    String name = request.pathParamMap().getOrDefault("study", studies.only());
    if (name == null) {
      throw new Refusal(
          404, "This server has several studies: ask /api/studies/NAME" + route.path());
    }
    try (Studies.Lease study = studies.open(name)) {
      sendText(request, Foreground.PAGES.call(() -> route.answer().to(study.answers(), request)));
    }
  }

  private void guard(RoutesConfig routes) {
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
    send(request.status(status), Map.of("error", requireNonNullElse(e.getMessage(), e.toString())));
  }

  /** Answers with a value as JSON. */
  public static void send(Context request, Object value) {
    sendText(request, JsonText.of(value));
  }

  private static void sendText(Context request, String text) {
    boolean file = request.res().containsHeader("Content-Disposition");
    request
        .result(text.getBytes(UTF_8))
        .contentType(file ? "application/octet-stream" : "application/json");
  }

  /** What changes need: the token that was given, or one that was made. */
  public String token() {
    return gate.token;
  }

  /** Stands for the token once. It can go where other users may see it, as in a command's words. */
  public String singleUseToken() {
    return gate.newSingleUse();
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
    server.stop();
  }
}
