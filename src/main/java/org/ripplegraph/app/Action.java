package org.ripplegraph.app;

import java.io.IOException;
import org.ripplegraph.console.Terminal;

/** A command that can be run. */
interface Action {
  void run(Terminal terminal) throws IOException;
}
