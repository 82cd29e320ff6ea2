package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;

/** The proxy that the environment names for https:// and wss:// addresses. */
final class HttpsProxy extends ProxySelector {
  /** Not {@link URI}, whose errors repeat the password, and which refuses a bare @ in one. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:http://|(?!\\w+://))(?:(?<login>.*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?/?");

  private final InetSocketAddress address;
  private final List<String> exceptions;

  /** The value of the header Proxy-Authorization. */
  final @Nullable String authorization;

  private HttpsProxy(String variable, String value, String exceptions) {
    Matcher parts = ADDRESS.matcher(value.strip());
    int port =
        !parts.matches()
            ? 0
            : parts.group("port") == null ? 80 : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > 65_535) {
      throw new InvalidSetting(
          variable
              + " must be http://HOST:PORT or http://USER:PASSWORD@HOST:PORT. A SOCKS proxy, or one"
              + " that is itself reached by https://, cannot be used.");
    }
    address = InetSocketAddress.createUnresolved(parts.group("host"), port);
    authorization = parts.group("login") == null ? null : basic(variable, parts.group("login"));
    this.exceptions = List.of(exceptions.toLowerCase(Locale.ROOT).split("[,\\s]+"));
  }

  /** Null if it names none. As with curl, a variable in lower case wins. */
  static @Nullable HttpsProxy in(Map<String, String> environment) {
    String variable = spelling("https_proxy", environment);
    String value = environment.getOrDefault(variable, "");
    return value.isBlank()
        ? null
        : new HttpsProxy(
            variable, value, environment.getOrDefault(spelling("no_proxy", environment), ""));
  }

  private static String spelling(String variable, Map<String, String> environment) {
    return environment.getOrDefault(variable, "").isBlank()
        ? variable.toUpperCase(Locale.ROOT)
        : variable;
  }

  private static String basic(String variable, String login) {
    if (Pattern.compile("%(?!\\p{XDigit}{2})").matcher(login).find()) {
      throw new InvalidSetting("In " + variable + ", write a % in the name or password as %25.");
    }
    String plain =
        URLDecoder.decode((login.contains(":") ? login : login + ":").replace("+", "%2B"), UTF_8);
    return "Basic " + Base64.getEncoder().encodeToString(plain.getBytes(UTF_8));
  }

  static boolean isSecure(URI server) {
    return Stream.of("https", "wss").anyMatch(scheme -> scheme.equals(server.getScheme()));
  }

  boolean serves(URI server) {
    String host = server.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    String withPort = host + ":" + (server.getPort() < 0 ? 443 : server.getPort());
    return isSecure(server)
        && !exceptions.contains("*")
        && exceptions.stream()
            .map(name -> "." + name.replaceAll("^\\*?\\.|[\\[\\]]", ""))
            .noneMatch(name -> ("." + host).endsWith(name) || ("." + withPort).endsWith(name));
  }

  @Override
  public List<Proxy> select(URI server) {
    return List.of(serves(server) ? new Proxy(Proxy.Type.HTTP, address) : Proxy.NO_PROXY);
  }

  @Override
  public void connectFailed(URI server, SocketAddress proxy, IOException failure) {
    // There is no other to try, and the caller gets the failure too.
  }

  @Override
  public String toString() {
    return "the proxy " + address.getHostString() + ":" + address.getPort();
  }
}
