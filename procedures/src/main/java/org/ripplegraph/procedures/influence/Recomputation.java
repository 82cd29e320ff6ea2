package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;

/** Brings every cascade's results up to date, and then the users'. */
public final class Recomputation {
  /** What was computed: {@code tweets} and {@code edges} are those of the cascades. */
  public record Summary(
      long cascades,
      long tweets,
      long edges,
      long users,
      long cascadeMillis,
      long userMillis,
      Map<String, Object> config) {}

  private record Plan(Settings settings, boolean everything) {}

  private Recomputation() {}

  static Summary run(Batches batches, Config keys) {
    long start = System.nanoTime();
    Plan plan = batches.commit(graph -> begin(graph.tx(), keys));
    LongSet authors = LongSets.synchronize(new LongOpenHashSet());
    Consumer<Node> noteAuthor =
        tweet -> {
          Node author = plan.everything ? null : Nodes.author(tweet);
          if (author != null) {
            authors.add(Nodes.number(author));
          }
        };
    CascadeWriter writer = new CascadeWriter(plan.settings, noteAuthor);
    LongList originals = batches.commit(graph -> originals(graph, plan.everything));
    int[] sizes = new int[originals.size()];
    batches.forEach(
        originals.size(),
        (graph, i) -> {
          Node original = graph.numbered(originals.getLong(i));
          noteAuthor.accept(original);
          sizes[i] = writer.write(graph, original, !plan.everything).size();
          return sizes[i];
        });
    long middle = System.nanoTime();
    int users =
        UserWriter.write(
            batches, user -> plan.everything || authors.contains(user), new Answers(batches));
    batches.commit(graph -> StoreNode.update(graph.tx(), Recomputation::finished));
    IntSummaryStatistics cascades =
        Arrays.stream(sizes).filter(size -> size > 1).summaryStatistics();
    return new Summary(
        cascades.getCount(),
        cascades.getSum(),
        writer.edges(),
        users,
        (middle - start) / 1_000_000,
        (System.nanoTime() - middle) / 1_000_000,
        plan.settings.toMap());
  }

  private static Plan begin(Transaction tx, Config keys) {
    StoreState store = StoreNode.lock(tx);
    Settings before = store.settings();
    Settings settings = before.with(keys);
    boolean everything =
        !keys.flag("changedOnly", false)
            || !settings.cascadeKeys().equals(before.cascadeKeys())
            || store.needsRecomputing();
    boolean usersChange =
        Settings.USER_KEYS.stream()
            .anyMatch(key -> !Objects.equals(settings.toMap().get(key), before.toMap().get(key)));
    boolean leaningChanges = !settings.leaningFrom().equals(before.leaningFrom());
    StoreState next =
        store
            .with(settings)
            .with(StoreState.STALE_POLITICS, usersChange || store.get(StoreState.STALE_POLITICS))
            .with(StoreState.LEANING_CHOSEN, leaningChanges || store.get(StoreState.LEANING_CHOSEN))
            .with(StoreState.COMPUTING, true)
            .with(StoreState.STALE_INFLUENCE, true)
            .with(StoreState.RECOMPUTE_ALL, false);
    StoreNode.update(tx, locked -> next);
    return new Plan(settings, everything);
  }

  private static StoreState finished(StoreState store) {
    // An influence.cascade call may have written in the meantime.
    return store
        .with(StoreState.COMPUTING, false)
        .with(StoreState.STALE_INFLUENCE, store.get(StoreState.RECOMPUTE_ALL));
  }

  static LongList originals(GuardedGraph graph, boolean all) {
    return all
        ? graph.select(Labels.Tweet, tweet -> Nodes.isRetweet(tweet) ? null : tweet)
        : graph.select(
            Labels.Cascade, node -> node.hasProperty(Schema.COMPUTED) ? null : Nodes.start(node));
  }
}
