package org.ripplegraph.app;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.workspace.Commands;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph serve}. */
@Command(
    name = "serve",
    description =
        "Work on studies in the browser, until Ctrl-C. With no flag it serves ./ripplegraph-store"
            + " if that is there, and else the workspace ./ripplegraph-studies.",
    footer = {
      "  ripplegraph serve",
      "  ripplegraph serve --workspace studies",
      "  ripplegraph serve --store study --read-only --port 8080 --bolt-port 7688"
    })
final class ServeCommand implements Action {
  private static final Path DEFAULT_WORKSPACE = Path.of("ripplegraph-studies");

  @Option(names = "--workspace", paramLabel = "DIR", description = "A folder of studies.")
  private @Nullable Path workspace;

  @Option(names = "--no-browser", description = "Do not open a workspace in the browser.")
  private boolean noBrowser;

  @Mixin private StoreOptions store;
  @Mixin private ServeOptions server;
  @Mixin private BlueskyOptions bluesky;

  @Override
  public void run(Terminal terminal) throws IOException {
    Commands commands = new ParsedCommands(bluesky.words());
    if (workspace != null && store.isGiven()) {
      throw new InvalidSetting("Give --workspace, or else --store or --uri.");
    } else if (workspace == null && (store.isGiven() || StoreFolder.holdsStore(store.folder()))) {
      server.serve(store, commands, terminal);
    } else {
      server
          .serving(false, terminal)
          .workspace(requireNonNullElse(workspace, DEFAULT_WORKSPACE), commands, !noBrowser);
    }
  }
}
