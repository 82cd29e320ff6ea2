package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.influence.CascadeWriter.Extent;
import org.ripplegraph.procedures.influence.UserWriter.Ranking;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;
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

  /** How many users there are. */
  public record UsersRow(long users) {}

  /** Unless {@code touched}, users had the right means and percentiles before. */
  private record Plan(Settings settings, Extent extent, boolean touched) {
    boolean everything() {
      return extent == Extent.ALL;
    }
  }

  static final List<String> KEYS = Settings.keysAnd("changedOnly", "percentiles", "roughly");

  private Recomputation() {}

  static Summary run(Batches batches, Config keys) {
    long start = System.nanoTime();
    Plan plan = batches.commit(graph -> begin(graph.tx(), keys));
    boolean percentiles = keys.flag("percentiles", true);
    IntList changed = IntLists.synchronize(new IntArrayList());

    CascadeWriter writer =
        new CascadeWriter(
            plan.settings,
            batches.commit(graph -> Optional.ofNullable(Projection.kept(graph))).orElse(null),
            plan.everything() ? tweets -> {} : changed::addAll);
    int[] originals = batches.commit(graph -> originals(Projection.of(graph), plan.extent));
    int[] sizes = new int[originals.length];
    batches.forEach(
        originals.length,
        (graph, i) -> {
          sizes[i] = writer.write(graph, graph.numbered(originals[i]), plan.extent).size();
          return sizes[i];
        });
    long middle = System.nanoTime();
    changed.addElements(0, originals);
    boolean roughly = plan.extent == Extent.ROUGHLY;
    int users =
        UserWriter.write(
            batches,
            plan.everything() ? null : changed,
            !percentiles ? Ranking.LATER : roughly ? Ranking.ROUGHLY : Ranking.EXACTLY);
    boolean lagging = (roughly || !percentiles) && (plan.touched || originals.length > 0);
    batches.commit(graph -> StoreNode.update(graph.tx(), store -> finished(store, lagging)));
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
    return new Plan(
        settings,
        everything ? Extent.ALL : keys.flag("roughly", false) ? Extent.ROUGHLY : Extent.CHANGED,
        store.get(StoreState.STALE_INFLUENCE) || store.get(StoreState.STALE_PERCENTILES));
  }

  private static StoreState finished(StoreState store, boolean lagging) {
    // An influence.cascade call may have written in the meantime.
    return store
        .with(StoreState.COMPUTING, false)
        .with(StoreState.STALE_PERCENTILES, lagging)
        .with(StoreState.STALE_INFLUENCE, store.get(StoreState.RECOMPUTE_ALL));
  }

  /** Writes what was left for later. */
  static UsersRow settle(Batches batches) {
    if (batches.commit(graph -> Projection.of(graph).nodes(Column.CHANGED_FROM).length > 0)) {
      return new UsersRow(run(batches, new Config(Map.of("changedOnly", true), KEYS)).users);
    }
    int users = UserWriter.write(batches, IntList.of(), Ranking.EXACTLY);
    batches.commit(
        graph ->
            StoreNode.update(graph.tx(), store -> store.with(StoreState.STALE_PERCENTILES, false)));
    return new UsersRow(users);
  }

  static int[] originals(Projection projection, Extent extent) {
    if (extent == Extent.ALL) {
      Cells retweets = projection.get(Column.ORIGINAL);
      return Arrays.stream(projection.nodes(Column.TWEET))
          .filter(node -> !retweets.has(node))
          .toArray();
    }
    Cells computed = projection.get(Column.COMPUTED);
    Cells rough = projection.get(Column.CHANGED_FROM);
    return Arrays.stream(projection.nodes(Column.START))
        .filter(node -> !computed.has(node) || (extent == Extent.CHANGED && rough.has(node)))
        .map(projection.get(Column.START)::node)
        .toArray();
  }
}
