package org.ripplegraph.cypher;

/** A query was refused or failed. The message is for the person who asked. */
public class QueryFailed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What it had found was deleted before it read on, since Neo4j has no snapshots. */
  public static final class Overtaken extends QueryFailed {
    private static final long serialVersionUID = 1L;

    public Overtaken(String message, Throwable cause) {
      super(message, cause);
    }
  }

  public QueryFailed(String message) {
    super(message);
  }

  public QueryFailed(String message, Throwable cause) {
    super(message, cause);
  }
}
