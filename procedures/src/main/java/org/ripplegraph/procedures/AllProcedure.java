package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.ModelKeys;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** {@code influence.all}. */
public class AllProcedure {
  @Context public GraphDatabaseService database;
  @Context public TerminationGuard guard;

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

  @Procedure(name = "influence.all", mode = Mode.WRITE)
  @Description(
      "Computes every cascade, then users' means and percentiles, and makes its settings the"
          + " store's. It commits in batches of its own, so call it alone in a transaction.")
  public Stream<Summary> all(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "Settings such as model or decay; changedOnly: true skips what is up to date.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("changedOnly"));
    Batches batches = new Batches(database, guard);
    long start = System.nanoTime();
    Plan plan = batches.commit(tx -> begin(tx, keys));
    LongSet authors = LongSets.synchronize(new LongOpenHashSet());
    Consumer<Node> noteAuthor =
        tweet -> {
          Node author = plan.everything ? null : Nodes.author(tweet);
          if (author != null) {
            authors.add(Nodes.number(author));
          }
        };
    CascadeWriter writer = new CascadeWriter(plan.settings, noteAuthor);
    LongList originals =
        plan.everything
            ? batches.select(
                Labels.Tweet, tweet -> !tweet.hasRelationship(Direction.OUTGOING, Edges.RETWEETS))
            : pendingOriginals(batches);
    int[] sizes = new int[originals.size()];
    batches.forEach(
        originals.size(),
        (tx, i) -> {
          Node original = Nodes.numbered(tx, originals.getLong(i));
          noteAuthor.accept(original);
          sizes[i] = writer.write(tx, original, !plan.everything, guard).size();
          return sizes[i];
        });
    long middle = System.nanoTime();
    int users = UserWriter.write(batches, user -> plan.everything || authors.contains(user));
    batches.commit(AllProcedure::finish);
    IntSummaryStatistics cascades =
        Arrays.stream(sizes).filter(size -> size > 1).summaryStatistics();
    return Stream.of(
        new Summary(
            cascades.getCount(),
            cascades.getSum(),
            writer.edges(),
            users,
            (middle - start) / 1_000_000,
            (System.nanoTime() - middle) / 1_000_000,
            plan.settings.toMap()));
  }

  private static Plan begin(Transaction tx, Config keys) {
    Node store = StoreNode.forWriting(tx);
    Settings before = StoreNode.settings(tx);
    Settings settings = before.with(keys);
    boolean everything =
        !keys.flag("changedOnly", false)
            || !settings.cascadeKeys().equals(before.cascadeKeys())
            || store.getProperty(StoreNode.RECOMPUTE_ALL, true).equals(true)
            || store.hasProperty("computing");
    Map<String, Object> earlier = before.toMap();
    settings
        .toMap()
        .forEach(
            (key, value) -> {
              Nodes.update(store, key, value);
              if (!value.equals(earlier.get(key)) && !settings.cascadeKeys().containsKey(key)) {
                store.setProperty(StoreNode.STALE_POLITICS, true);
              }
            });
    if (!settings.leaningFrom().equals(before.leaningFrom())) {
      store.setProperty("leaningChosen", true);
    }
    ModelKeys.foreignTo(settings.model()).forEach(key -> Nodes.update(store, key, null));
    // Which users are affected is known only in memory, so a run that finds this mark starts over.
    store.setProperty("computing", true);
    store.setProperty(StoreNode.STALE_INFLUENCE, true);
    store.setProperty(StoreNode.RECOMPUTE_ALL, false);
    return new Plan(settings, everything);
  }

  private static Node finish(Transaction tx) {
    Node store = StoreNode.forWriting(tx);
    store.removeProperty("computing");
    // An influence.cascade call may have written in the meantime.
    store.setProperty(StoreNode.STALE_INFLUENCE, store.getProperty(StoreNode.RECOMPUTE_ALL));
    return store;
  }

  private static LongList pendingOriginals(Batches batches) {
    LongList originals = new LongArrayList();
    batches.select(
        Labels.Cascade,
        cascade -> {
          Node original =
              cascade.hasProperty(GraphMerger.COMPUTED)
                  ? null
                  : Nodes.neighbour(cascade, Edges.STARTS_WITH, Direction.OUTGOING);
          return original != null && originals.add(Nodes.number(original));
        });
    return originals;
  }
}
