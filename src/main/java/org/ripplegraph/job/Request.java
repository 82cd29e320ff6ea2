package org.ripplegraph.job;

import java.io.IOException;

/** A change that someone asks of a study. It is plain data, so that it can be sent and recorded. */
public interface Request {
  /** The command that asks for it. */
  String kind();

  /** Whether it may go where there is no store yet. */
  default boolean makesStore() {
    return false;
  }

  /** Whether it may name people, of whom the store must keep no trace. */
  default boolean isConfidential() {
    return false;
  }

  default boolean isRecorded() {
    return true;
  }

  /** What the record of jobs keeps of it. */
  default Request recorded() {
    return this;
  }

  /** Whatever cuts this short, the store stays whole and the same request finishes it. */
  Summary run(Job job) throws IOException;
}
