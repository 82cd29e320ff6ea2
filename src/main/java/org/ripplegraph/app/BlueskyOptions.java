package org.ripplegraph.app;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.ripplegraph.core.settings.InvalidSetting;
import picocli.CommandLine.Option;

/** Which of Bluesky's servers to call. */
final class BlueskyOptions {
  private static final String APP_VIEW = "https://public.api.bsky.app";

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

  /** The flags that tell another command the same. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (!servers.isEmpty()) {
      streams().forEach(server -> words.add("--jetstream=" + server));
    }
    if (!appView.equals(APP_VIEW)) {
      words.add("--appview=" + appView());
    }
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
