package org.ripplegraph.bulk;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Values;

/** Hands a graph's nodes, or its edges, to the batch importer one after another. */
public record GraphSink(InputEntityVisitor visitor, @Nullable Projector projector) {

  void node(long number, Labels label) {
    visitor.id(number);
    visitor.labels(new String[] {label.name()});
    if (projector != null) {
      projector.node(number, label);
    }
  }

  void edge(long from, Edges type, long to) {
    visitor.startId(from);
    visitor.endId(to);
    visitor.type(type.name());
    if (projector != null) {
      projector.edge(from, type, to);
    }
  }

  /** A property of the last node or edge; null for none. */
  void property(String key, @Nullable Object value) {
    if (value != null) {
      visitor.property(key, Values.storable(value));
      if (projector != null) {
        projector.property(key, value);
      }
    }
  }

  void end() {
    try {
      visitor.endOfEntity();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
