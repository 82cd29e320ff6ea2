package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Resources;

/** The files of the dashboard and of Neo4j Browser, each under its content security policy. */
final class Pages {
  static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src"
          + " 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  /** The dashboard's own files, by path. */
  static final Map<String, String> FILES = Resources.read(Pages.class, "static");

  static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

  private static final Pattern SAFE_PATH = Pattern.compile("[\\w-]+(?:[./@~][\\w-]+)*");

  private final Studies studies;
  private final boolean embedded;

  Pages(Studies studies, boolean embedded) {
    this.studies = studies;
    this.embedded = embedded;
  }

  /** Neo4j Browser asks the root for JSON to learn where Bolt is. */
  void root(Context request) {
    String accept = requireNonNullElse(request.header("Accept"), "");
    request.header("Vary", "Accept");
    if (accept.startsWith("application/json")) {
      List<URI> open = studies.bolts();
      Dashboard.send(
          request,
          open.isEmpty()
              ? Map.of()
              : Map.of("bolt_direct", reached(open.get(open.size() - 1), request).toString()));
    } else {
      send(request, "index.html", requireNonNull(FILES.get("index.html")).getBytes(UTF_8));
    }
  }

  void asset(Context request) {
    String path = request.pathParam("path");
    String text = FILES.get(path);
    send(
        request,
        path,
        text != null ? text.getBytes(UTF_8) : path.equals("d3.min.js") ? resource(D3) : null);
  }

  void browser(Context request) {
    if (request.path().equals("/browser")) {
      request.redirect("/browser/");
      return;
    }
    String path = request.pathParamMap().getOrDefault("path", "index.html");
    String sockets =
        studies.bolts().stream()
            .map(bolt -> sockets(reached(bolt, request)))
            .collect(Collectors.joining());
    // Browser needs inline styles and eval. The point here is connect-src: it calls outside hosts
    // otherwise.
    request.header(
        "Content-Security-Policy",
        "default-src 'self'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data: blob:; font-src 'self' data:; worker-src 'self' blob:;"
            + " base-uri 'none'; frame-ancestors 'none'; connect-src 'self'"
            + sockets);
    send(request, path, SAFE_PATH.matcher(path).matches() ? resource("browser/" + path) : null);
  }

  private String sockets(URI bolt) {
    int port = bolt.getPort() < 0 ? 7687 : bolt.getPort();
    String socket = bolt.getHost() + ":" + port;
    return " ws://"
        + socket
        + " wss://"
        + socket
        + (embedded ? " ws://localhost:" + port + " ws://127.0.0.1:" + port : "");
  }

  /** An embedded store's Bolt port is on whatever host the visitor reached. */
  private URI reached(URI bolt, Context request) {
    return embedded
        ? URI.create("bolt://" + Gate.hostName(request).replace('_', '-') + ":" + bolt.getPort())
        : bolt;
  }

  private static void send(Context request, String path, byte @Nullable [] content) {
    if (content == null) {
      throw new Refusal(404, "There is no such file.");
    }
    String type =
        requireNonNullElse(
            ContentType.mimeTypeByExtension(path.substring(path.lastIndexOf('.') + 1)),
            "application/octet-stream");
    request.contentType(type.startsWith("text/") ? type + "; charset=utf-8" : type).result(content);
  }

  static byte @Nullable [] resource(String name) {
    try (InputStream in = Pages.class.getResourceAsStream("/" + name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
