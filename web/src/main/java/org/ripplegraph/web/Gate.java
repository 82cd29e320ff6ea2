package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides who may ask: no other site's page, and with a token only those who know it. */
final class Gate {
  private static final Pattern HOST =
      Pattern.compile("([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:]+])(?::\\d{1,5})?");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(?:\\.\\d{1,3}){3}|\\[(?:::1|0(?::0){6}:1)]");
  private static final String COOKIE = "ripplegraph-token";

  private final @Nullable String token;

  Gate(@Nullable String token) {
    this.token = token;
  }

  /** The host name that the visitor used. It is safe to put in a header. */
  static String hostName(Context request) {
    Matcher host = HOST.matcher(requireNonNullElse(request.header("Host"), ""));
    if (!host.matches()) {
      throw new Refusal(400, "The request has no valid Host.");
    }
    return host.group(1);
  }

  void admit(Context request) {
    // Another site's name that resolves to loopback would otherwise count as this origin.
    if (!LOOPBACK.matcher(hostName(request)).matches() && token == null) {
      throw new Refusal(403, "This server answers only to localhost.");
    }
    String origin = request.header("Origin");
    boolean foreign =
        origin != null
            && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.header("Host"));
    String site = requireNonNullElse(request.header("Sec-Fetch-Site"), "none");
    if (foreign || (request.path().startsWith("/api/") && site.endsWith("-site"))) {
      throw new Refusal(403, "Pages of other sites may not use this server.");
    }
    if (token != null && !request.path().equals("/api/health")) {
      requireToken(request, token);
    }
  }

  private static void requireToken(Context request, String token) {
    String pass = Base64.getUrlEncoder().withoutPadding().encodeToString(Pages.sha256(token));
    if (same(request.queryParam("token"), token)) {
      request.header("Set-Cookie", COOKIE + "=" + pass + "; Path=/; HttpOnly; SameSite=Lax");
      if (request.path().equals("/")) {
        // Takes the token out of the address bar and the history.
        request.redirect("/");
        request.skipRemainingHandlers();
      }
    } else if (!same(request.cookie(COOKIE), pass)
        && !same(request.header("Authorization"), "Bearer " + token)) {
      throw new Refusal(
          401,
          "This server needs its token: open /?token=TOKEN, or send the header Authorization:"
              + " Bearer TOKEN.");
    }
  }

  private static boolean same(@Nullable String given, String secret) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
