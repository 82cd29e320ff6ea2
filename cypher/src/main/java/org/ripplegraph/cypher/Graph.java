package org.ripplegraph.cypher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A graph that speaks Cypher: an embedded store or a server. Values are plain Java: a node or
 * relationship is the map of its properties, and a path the list of those.
 */
public interface Graph extends AutoCloseable {
  /** Receives a result as it streams. */
  interface Rows {
    default void columns(List<String> names) {}

    void row(List<@Nullable Object> values);

    static Rows each(Consumer<Row> each) {
      return new Rows() {
        private List<String> names = List.of();

        @Override
        public void columns(List<String> columns) {
          names = columns;
        }

        @Override
        public void row(List<@Nullable Object> values) {
          each.accept(new Row(names, values));
        }
      };
    }
  }

  /** What a visitor's query may use. */
  record Limits(Duration time, long bytes, int rows) {}

  /** A result, and whether rows beyond the limit were left out. */
  record Page(List<String> columns, List<List<@Nullable Object>> rows, boolean truncated) {}

  /** Runs one statement in a transaction of its own, with full access. */
  void run(String cypher, Map<String, ?> parameters, Rows rows);

  /** Runs a repeatable statement, and tries again after a deadlock or a lost connection. */
  List<Row> write(String cypher, Map<String, ?> parameters);

  /** Runs a statement typed by a visitor: it can read the graph, and nothing else. */
  Page browse(String cypher, Map<String, ?> parameters, Limits limits);

  /** A text that changes with every write, by anyone. */
  String revision();

  /**
   * The property names that writes have touched between two revisions; null if they did more than
   * set and remove properties of nodes, or if that is not known.
   */
  default @Nullable Set<String> changedBetween(String earlier, String later) {
    return null;
  }

  /** Begins what makes searches quick, if that was put off. It changes no {@link #revision}. */
  default void prepareSearches() {}

  @Override
  void close();

  default List<Row> read(String cypher, Map<String, ?> parameters) {
    List<Row> all = new ArrayList<>();
    forEach(cypher, parameters, all::add);
    return all;
  }

  default void forEach(String cypher, Map<String, ?> parameters, Consumer<Row> each) {
    run(cypher, parameters, Rows.each(each));
  }

  /** Repeats a statement until it changes fewer than its parameter {@code batch}. */
  default void writeInBatches(String cypher, Map<String, ?> parameters) {
    long changed;
    do {
      changed = write(cypher, parameters).get(0).whole("changed", 0);
    } while (Long.valueOf(changed).equals(parameters.get("batch")));
  }

  default List<Row> read(NamedQuery query, Map<String, String> arguments) {
    return read(query.cypher(), query.bind(arguments));
  }
}
