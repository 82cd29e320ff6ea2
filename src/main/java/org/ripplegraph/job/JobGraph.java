package org.ripplegraph.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;

/** A graph as one job uses it. Each statement carries the job's id, by which it can be ended. */
record JobGraph(Graph graph, String job, Runnable beforeEach, Runnable beforeWrite)
    implements Graph {
  private Map<String, @Nullable Object> marked(Map<String, ?> parameters) {
    beforeEach.run();
    Map<String, @Nullable Object> marked = new HashMap<>(parameters);
    marked.put("job", job);
    return marked;
  }

  @Override
  public void run(String cypher, Map<String, ?> parameters, Rows rows) {
    graph.run(cypher, marked(parameters), rows);
  }

  @Override
  public List<Row> write(String cypher, Map<String, ?> parameters) {
    beforeWrite.run();
    return graph.write(cypher, marked(parameters));
  }

  @Override
  public Page browse(String cypher, Map<String, ?> parameters, Limits limits) {
    return graph.browse(cypher, marked(parameters), limits);
  }

  @Override
  public String revision() {
    return graph.revision();
  }

  /** The graph is not the job's to close. */
  @Override
  public void close() {}
}
