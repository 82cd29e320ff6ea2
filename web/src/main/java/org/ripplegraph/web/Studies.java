package org.ripplegraph.web;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The studies that a server shows. */
public interface Studies {
  /** A study, which stays open until this is closed. */
  interface Lease extends AutoCloseable {
    StudyAnswers answers();

    @Override
    default void close() {}
  }

  /** The name of the one that the routes without a name are about. Null if there are several. */
  @Nullable String only();

  Lease open(String name) throws IOException;

  /** Where Neo4j listens for each open study, the one last used at the end. */
  List<URI> bolts();

  /** Adds the routes that list and change them. */
  default void addRoutes(RoutesConfig routes, boolean readOnly) {}

  /** One that is kept elsewhere, and can only be read here. */
  static Studies of(StudyAnswers answers, URI bolt) {
    return new Studies() {
      @Override
      public String only() {
        return "study";
      }

      @Override
      public Lease open(String name) {
        if (!name.equals(only())) {
          throw new Refusal(404, "There is no such study.");
        }
        return () -> answers;
      }

      @Override
      public List<URI> bolts() {
        return List.of(bolt);
      }
    };
  }
}
