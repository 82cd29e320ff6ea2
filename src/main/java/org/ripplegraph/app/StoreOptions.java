package org.ripplegraph.app;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The place of the graph, for a command in which --user has no other meaning. */
final class StoreOptions extends StorePlace {
  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "The user on that server. Default: neo4j")
  private String user = "neo4j";

  static StoreOptions at(Path folder) {
    StoreOptions options = new StoreOptions();
    options.store = folder;
    return options;
  }

  @Override
  String user() {
    return user;
  }
}
