package org.ripplegraph.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may ask: no other site's page, and only those who know the token for a change. A
 * token that the user chose guards reading too.
 */
final class Gate {
  private static final Pattern HOST =
      Pattern.compile("([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:]+])(?::\\d{1,5})?");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(?:\\.\\d{1,3}){3}|\\[(?:::1|0(?::0){6}:1)]");
  private static final Pattern READS_BY_POST = Pattern.compile("/api(?:/studies/[^/]+)?/cypher");
  private static final Pattern PAGE = Pattern.compile("/|/studies/[^/\\\\]+/?");

  final String token;
  private final boolean guardsReading;
  private final boolean readOnly;
  private final Set<String> singleUse = ConcurrentHashMap.newKeySet();

  Gate(@Nullable String chosen, boolean readOnly) {
    token = chosen != null ? chosen : secret();
    guardsReading = chosen != null;
    this.readOnly = readOnly;
  }

  private static String secret() {
    byte[] random = new byte[18];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  String newSingleUse() {
    String secret = secret();
    singleUse.add(secret);
    return secret;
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
    if (!LOOPBACK.matcher(hostName(request)).matches() && !guardsReading) {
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
    String offered = requireNonNullElse(request.queryParam("token"), "");
    if (same(offered, token) || singleUse.remove(offered)) {
      request.header(
          "Set-Cookie", cookie(request) + "=" + pass() + "; Path=/; HttpOnly; SameSite=Lax");
      if (PAGE.matcher(request.path()).matches()) {
        // Takes the token out of the address bar and the history.
        request.redirect(request.path());
        request.skipRemainingHandlers();
        return;
      }
    }
    boolean changes = changes(request);
    if (changes && readOnly) {
      throw new Refusal(403, "This server only shows its studies, and changes nothing.");
    }
    if ((changes || (guardsReading && !request.path().equals("/api/health")))
        && !knowsToken(request)) {
      throw new Refusal(
          401,
          (changes ? "A change needs this server's token" : "This server needs its token")
              + ": open /?token=TOKEN, or send the header Authorization: Bearer TOKEN.");
    }
  }

  /** Whatever is not known to read, so that a new route is guarded from the start. */
  private static boolean changes(Context request) {
    HandlerType method = request.method();
    return method.equals(HandlerType.POST)
        ? !READS_BY_POST.matcher(request.path()).matches()
        : !method.equals(HandlerType.GET) && !method.equals(HandlerType.HEAD);
  }

  boolean knowsToken(Context request) {
    return same(request.queryParam("token"), token)
        || same(request.cookie(cookie(request)), pass())
        || same(request.header("Authorization"), "Bearer " + token);
  }

  /** A browser shares cookies between ports, and two servers have two tokens. */
  private static String cookie(Context request) {
    return "ripplegraph-token-" + request.req().getLocalPort();
  }

  private String pass() {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(Pages.sha256(token));
  }

  private static boolean same(@Nullable String given, String secret) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
