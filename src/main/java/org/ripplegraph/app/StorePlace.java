package org.ripplegraph.app;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.study.Address;
import picocli.CommandLine.Option;

/** Where the graph is: in a folder, or on a server. */
abstract class StorePlace {
  static final Path DEFAULT_FOLDER = Path.of("ripplegraph-store");

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "The study's folder. Default: ./ripplegraph-store")
  @Nullable Path store;

  @Option(
      names = "--uri",
      paramLabel = "URI",
      description =
          "A Neo4j server in place of --store, such as bolt://127.0.0.1:7687. The password comes"
              + " from RIPPLEGRAPH_PASSWORD or NEO4J_PASSWORD.")
  private @Nullable String uri;

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "The database on that server, if not its default.")
  private @Nullable String database;

  /** The user on that server. */
  abstract String user();

  @Nullable String uri() {
    if (uri != null && store != null) {
      throw new InvalidSetting("Give --store or --uri, not both.");
    }
    return uri;
  }

  boolean isGiven() {
    return store != null || uri != null;
  }

  Path folder() {
    return requireNonNullElse(store, DEFAULT_FOLDER);
  }

  Address address() {
    String server = uri();
    String password =
        Stream.of(RemoteGraph.PASSWORD_VARIABLE, "NEO4J_PASSWORD")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .orElse(null);
    return new Address(
        folder(),
        server == null ? null : new RemoteGraph.Login(server, user(), password, database));
  }
}
