package org.ripplegraph.web;

/** A request that gets an error status, and a message for the person who made it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  final int status;

  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }
}
