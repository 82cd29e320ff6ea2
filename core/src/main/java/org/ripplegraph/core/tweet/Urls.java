package org.ripplegraph.core.tweet;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One spelling for each address on the web. Nothing is fetched, so a shortened one stays short. */
public final class Urls {
  /** Within what Neo4j can index. */
  private static final int MAX_LENGTH = 2000;

  private static final Pattern IN_TEXT =
      Pattern.compile("(?i)https?://[^\\s\\h\\p{Cc}<>\"“”«»\\u3000-\\u303f\\uff00-\\uff20]++");

  /** The scheme, the host, the port, the path, the query and the fragment. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?i)(https?)://(?:[^/?#@\\s]*@)?([^/?#:\\s]+?)\\.?(:\\d+)?(/[^?#]*)?(?:\\?([^#]*))?(#.*)?");

  private static final Pattern TRACKING =
      Pattern.compile(
          "(?i)(?:utm|mtm|pk|hsa|ns|at|__twitter|_hs)_?(?:source|medium|campaign\\w*|term|content|mchannel|linkname|fee|impression|enc|mi)"
              + "|utm_\\w*|fbclid|gclid|gbraid|wbraid|dclid|msclkid|twclid|ttclid|yclid|igshid|igsh|mibextid|mc_cid|mc_eid|mkt_tok"
              + "|ref_src|ref_url|smid|smtyp|cmpid|ncid|ocid|s_cid|xtor|_ga|_gl");

  /** These mean something else on other sites. */
  private static final Map<String, Set<String>> TRACKING_ON =
      Map.of(
          "x.com", Set.of("s", "t"),
          "twitter.com", Set.of("s", "t"),
          "youtu.be", Set.of("si", "feature"),
          "youtube.com", Set.of("si", "feature"),
          "m.youtube.com", Set.of("si", "feature"),
          "open.spotify.com", Set.of("si"));

  private static final Pattern POST =
      Pattern.compile(
          "https?://(?:(?:\\w+\\.)?(?:twitter|x)\\.com/[\\w/#!]+?/status(?:es)?/(\\d+)|bsky\\.app/profile/(did:[^/]+)/post/(\\w+)).*");

  private Urls() {}

  /**
   * Without tracking parameters, and with the host in lower case. Null if it is no address, or only
   * X's own stand-in for one.
   */
  public static @Nullable String clean(String written) {
    Matcher parts =
        PARTS.matcher(written.length() > MAX_LENGTH ? "" : written.strip().replace("&amp;", "&"));
    if (!parts.matches()
        || !parts.group(2).contains(".")
        || parts.group(2).equalsIgnoreCase("t.co")) {
      return null;
    }
    String host = parts.group(2).toLowerCase(Locale.ROOT);
    String fragment = requireNonNullElse(parts.group(6), "");
    return parts.group(1).toLowerCase(Locale.ROOT)
        + "://"
        + host
        + (parts.group(3) == null || parts.group(3).matches(":80|:443") ? "" : parts.group(3))
        + requireNonNullElse(parts.group(4), "")
        + (parts.group(5) == null ? "" : query(parts.group(5), withoutWww(host)))
        + (fragment.length() < 2 || fragment.matches("(?i)#(?:utm_|xtor=|echobox=).*")
            ? ""
            : fragment);
  }

  private static String query(String written, String domain) {
    Set<String> own = TRACKING_ON.getOrDefault(domain, Set.of());
    String kept =
        Stream.of(written.split("&"))
            .filter(
                pair -> {
                  String name = pair.split("=", 2)[0];
                  return !pair.isEmpty()
                      && !own.contains(name)
                      && !TRACKING.matcher(name).matches();
                })
            .collect(Collectors.joining("&"));
    return kept.isEmpty() ? "" : "?" + kept;
  }

  /** The host of an address that was cleaned, without "www.". */
  public static String domain(String url) {
    Matcher parts = PARTS.matcher(url);
    return parts.matches() ? withoutWww(parts.group(2)) : "";
  }

  private static String withoutWww(String host) {
    return host.startsWith("www.") ? host.substring(4) : host;
  }

  /**
   * The spellings that someone means who gives this one: http or https, www or none, a last slash
   * or none.
   */
  public static List<String> spellings(String url) {
    String rest = withoutWww(url.substring(url.indexOf("://") + 3));
    String[] parts = rest.split("(?=[?#])", 2);
    String path = parts[0].endsWith("/") ? parts[0].substring(0, parts[0].length() - 1) : parts[0];
    String end = parts.length > 1 ? parts[1] : "";
    return Stream.of("http://", "https://", "http://www.", "https://www.")
        .flatMap(start -> Stream.of(start + path + end, start + path + "/" + end))
        .toList();
  }

  /** The id of the post on X or Bluesky that an address leads to, if it spells one. */
  public static @Nullable String postAt(String url) {
    Matcher post = POST.matcher(url);
    return !post.matches()
        ? null
        : post.group(1) != null
            ? post.group(1)
            : "at://" + post.group(2) + "/" + AtUris.POST + "/" + post.group(3);
  }

  /** The addresses written in a text. One that was cut off is left out. */
  public static List<String> inText(@Nullable String text) {
    return text == null || !text.contains("://")
        ? List.of()
        : IN_TEXT
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(url -> url.length() <= MAX_LENGTH && !url.contains("…") && !url.endsWith("..."))
            .map(Urls::withoutPunctuation)
            .toList();
  }

  private static String withoutPunctuation(String url) {
    String closing = url.contains("(") ? ".,;:!?'’]" : ".,;:!?'’])";
    int end = url.length();
    while (closing.indexOf(url.charAt(end - 1)) >= 0) {
      end--;
    }
    return url.substring(0, end);
  }
}
