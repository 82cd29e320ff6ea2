package org.ripplegraph.input.record;

import java.util.stream.LongStream;

/** A sink on the way to another, which holds some records back until the input has ended. */
public abstract class Stage implements Sink {
  protected final Sink next;

  protected Stage(Sink next) {
    this.next = next;
  }

  /** Passes on what was held back. */
  public abstract void finish();

  @Override
  public void warn(String message) {
    next.warn(message);
  }

  @Override
  public void doubt(String message) {
    next.doubt(message);
  }

  @Override
  public void found(String format, long tweets) {
    next.found(format, tweets);
  }

  @Override
  public void explain(Explanation explanation) {
    next.explain(explanation);
  }

  @Override
  public LongStream numericIds() {
    return next.numericIds();
  }
}
