package org.ripplegraph.core;

/** A failure that the user can act on. Its message is shown as it is, with no stack trace. */
public class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Problem(String message) {
    super(message);
  }

  public Problem(String message, Throwable cause) {
    super(message, cause);
  }
}
