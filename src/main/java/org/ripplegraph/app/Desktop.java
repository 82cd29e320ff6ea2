package org.ripplegraph.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/** The user's own browser. */
final class Desktop {
  private Desktop() {}

  /** Does nothing where there is none: the address has been printed anyway. */
  static void open(Supplier<String> address) {
    List<String> words = new ArrayList<>(opener());
    if (words.isEmpty()) {
      return;
    }
    words.add(address.get());
    try {
      new ProcessBuilder(words)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
    } catch (IOException none) {
      // It is not installed.
    }
  }

  private static List<String> opener() {
    if (isSet("BROWSER")) {
      return List.of(requireNonNull(System.getenv("BROWSER")));
    } else if (isSet("SSH_CONNECTION")) {
      return List.of();
    } else if (SystemUtils.IS_OS_MAC) {
      return List.of("open");
    } else if (SystemUtils.IS_OS_WINDOWS) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    return isSet("DISPLAY") || isSet("WAYLAND_DISPLAY") ? List.of("xdg-open") : List.of();
  }

  private static boolean isSet(String variable) {
    return StringUtils.isNotBlank(System.getenv(variable));
  }
}
