package org.ripplegraph.app;

import java.io.IOException;
import org.ripplegraph.console.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ripplegraph serve}. */
@Command(
    name = "serve",
    description = "Serve the dashboard at / and Neo4j Browser at /browser/, until Ctrl-C.",
    footer = {
      "  ripplegraph serve",
      "  ripplegraph serve --store study --port 8080 --bolt-port 7688"
    })
final class ServeCommand implements Action {
  @Mixin private StoreOptions store;
  @Mixin private ServeOptions server;

  @Override
  public void run(Terminal terminal) throws IOException {
    server.serve(store, terminal);
  }
}
