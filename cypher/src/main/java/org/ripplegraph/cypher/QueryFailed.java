package org.ripplegraph.cypher;

/** A query was refused or failed. The message is for the person who asked. */
public final class QueryFailed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public QueryFailed(String message) {
    super(message);
  }

  public QueryFailed(String message, Throwable cause) {
    super(message, cause);
  }
}
