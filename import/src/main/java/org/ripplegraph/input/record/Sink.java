package org.ripplegraph.input.record;

/** Receives every record, in the order of its file and on one thread. */
public interface Sink {
  void accept(String file, long line, Item item);

  /** Something that the user should know, but that costs no record. */
  void warn(String message);
}
