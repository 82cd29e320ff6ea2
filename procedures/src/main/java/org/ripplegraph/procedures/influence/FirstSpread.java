package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.graph.StoredPointers;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * Gives a graph of format 1 its reply and quote edges and its spread, and changes no value that it
 * has.
 */
public final class FirstSpread {
  /** How many tweets got an edge. */
  public record AnswersRow(long answers) {}

  private FirstSpread() {}

  static AnswersRow run(Batches batches) {
    LongList answers =
        batches.commit(
            graph ->
                graph.select(
                    Labels.Tweet, tweet -> StoredPointers.missing(tweet).isEmpty() ? null : tweet));
    batches.inTurn(
        answers,
        (graph, batch) -> {
          StoredPointers pointers = new StoredPointers(graph);
          batch
              .longStream()
              .mapToObj(graph::numbered)
              .forEach(
                  tweet ->
                      StoredPointers.missing(tweet)
                          .forEach(pointer -> pointers.add(tweet, pointer)));
        });
    Model model = batches.commit(graph -> StoreNode.read(graph.tx())).settings().model();
    int[] originals =
        batches.commit(
            graph -> Recomputation.originals(Projection.of(graph), CascadeWriter.Extent.ALL));
    batches.forEach(
        originals.length, (graph, i) -> write(graph, graph.numbered(originals[i]), model));
    UserWriter.write(batches, IntList.of(), UserWriter.Ranking.EXACTLY);
    return new AnswersRow(answers.size());
  }

  private static long write(GuardedGraph graph, Node original, Model model) {
    int retweets = original.getDegree(Edges.RETWEETS, Direction.INCOMING);
    if (!original.hasProperty("spread")) {
      original.setProperty("spread", (double) retweets);
    }
    if (retweets > 0) {
      try {
        StoredCascade cascade = new StoredCascade(graph, original, model);
        double[] descendants = cascade.attention().expectedDescendants();
        IntStream.rangeClosed(1, retweets)
            .forEach(j -> Nodes.update(cascade.tweet(j), "spread", descendants[j]));
      } catch (Problem damaged) {
        // The store must open, so that its owner can mend it. `analyze` says what is wrong.
        return 1;
      }
    }
    return 1L + retweets;
  }
}
