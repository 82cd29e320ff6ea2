package org.ripplegraph.app;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;
import picocli.CommandLine.Option;

/** Which of Bluesky's servers to call. */
final class BlueskyOptions {
  private static final String APP_VIEW = "https://public.api.bsky.app";
  private static final String DIRECTORY = "https://plc.directory";

  @Option(
      names = "--jetstream",
      paramLabel = "URL",
      description =
          "Another Jetstream server. Repeat it for ones to fall back on. Default: Bluesky's in"
              + " us-east and us-west")
  private List<String> servers = new ArrayList<>();

  @Option(
      names = "--appview",
      paramLabel = "URL",
      description = "Another AppView. Default: " + APP_VIEW)
  private String appView = APP_VIEW;

  @Option(
      names = "--plc",
      paramLabel = "URL",
      description =
          "Another directory of accounts, for fetching the past. Default: "
              + DIRECTORY
              + ", but none if the AppView is unencrypted")
  private @Nullable String directory;

  @Option(
      names = "--allow-host",
      paramLabel = "HOST",
      description =
          "Fetch reposts from this server even if it is private or unencrypted. It may have a"
              + " :PORT, or be *.DOMAIN. Repeatable.")
  private List<String> allowedHosts = new ArrayList<>();

  List<URI> streams() {
    List<String> wanted =
        servers.isEmpty()
            ? List.of(
                "wss://jetstream.us-east.bsky.network", "wss://jetstream.us-west.bsky.network")
            : servers;
    return wanted.stream()
        .map(server -> address("--jetstream", server, "wss", "ws", "https", "http"))
        .toList();
  }

  URI appView() {
    return address("--appview", appView, "https", "http");
  }

  /**
   * An unencrypted AppView is that of a network of its own, whose accounts Bluesky does not list.
   */
  @Nullable URI directory() {
    return directory != null
        ? address("--plc", directory, "https", "http")
        : appView().getScheme().equals("https") ? URI.create(DIRECTORY) : null;
  }

  List<String> allowedHosts() {
    for (String host : allowedHosts) {
      if (!host.matches("\\*(\\.[\\w-]+)+|([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?")) {
        throw new InvalidSetting(
            "--allow-host takes HOST, HOST:PORT or *.DOMAIN; not '" + host + "'.");
      }
    }
    return allowedHosts;
  }

  /** The flags that tell another command the same. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (!servers.isEmpty()) {
      streams().forEach(server -> words.add("--jetstream=" + server));
    }
    if (!appView.equals(APP_VIEW)) {
      words.add("--appview=" + appView());
    }
    if (directory != null) {
      words.add("--plc=" + directory());
    }
    allowedHosts().forEach(host -> words.add("--allow-host=" + host));
    return words;
  }

  private static URI address(String flag, String text, String... schemes) {
    String expected =
        flag
            + " takes an address that starts with "
            + schemes[0]
            + "://, and has no parameters; not '"
            + text
            + "'.";
    try {
      URI address = new URI(text);
      if (address.getHost() == null
          || !List.of(schemes).contains(String.valueOf(address.getScheme()))
          || address.getQuery() != null
          || address.getFragment() != null) {
        throw new InvalidSetting(expected);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new InvalidSetting(expected);
    }
  }
}
