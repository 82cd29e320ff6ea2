package org.ripplegraph.procedures.importing;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashSet;
import java.util.Set;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.tweet.ScreenNames;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoredPointers;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Values;

/**
 * Any import may bring, rename or double the user whom a name means, so all such mentions are
 * looked at.
 */
final class MentionsByName {
  private MentionsByName() {}

  /** Returns how many were moved. */
  static long update(Batches batches) {
    Set<String> wanted = new HashSet<>();
    ScreenNames users = new ScreenNames(wanted);
    LongList wrong =
        batches.commit(
            graph -> {
              LongList byName =
                  graph.selectEdges(
                      edge -> !edge.hasProperty("userId") && edge.hasProperty("screenName"),
                      Edges.MENTIONS);
              byName
                  .longStream()
                  .forEach(
                      edge -> wanted.add(StoredPointers.read(graph.numberedEdge(edge)).target()));
              if (!wanted.isEmpty()) {
                graph.forEach(
                    Labels.User,
                    user ->
                        users.meet(
                            Nodes.number(user),
                            Nodes.id(user),
                            Values.toText(user.getProperty("screenName", null))));
              }
              return LongArrayList.toList(
                  byName.longStream().filter(edge -> isAstray(graph.numberedEdge(edge), users)));
            });
    batches.inTurn(
        wrong,
        (graph, batch) -> {
          StoredPointers pointers = new StoredPointers(graph);
          batch
              .longStream()
              .mapToObj(graph::numberedEdge)
              .forEach(
                  edge -> {
                    long user = users.find(StoredPointers.read(edge));
                    pointers.move(edge, user == ScreenNames.NOBODY ? null : graph.numbered(user));
                  });
          pointers.settle();
        });
    return wrong.size();
  }

  private static boolean isAstray(Relationship edge, ScreenNames users) {
    Node now = edge.getEndNode();
    return users.find(StoredPointers.read(edge))
        != (now.hasLabel(Labels.User) ? Nodes.number(now) : ScreenNames.NOBODY);
  }
}
