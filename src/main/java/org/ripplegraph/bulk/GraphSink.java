package org.ripplegraph.bulk;

import org.jspecify.annotations.Nullable;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** Receives a graph's nodes, or its edges, one after another. */
public interface GraphSink {
  void node(long number, Labels label);

  void edge(long from, Edges type, long to);

  /** A property of the last node or edge; null for none. */
  void property(String key, @Nullable Object value);

  void end();
}
