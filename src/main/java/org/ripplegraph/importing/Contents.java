package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bulk.StoredGraph;
import org.ripplegraph.bulk.WholeGraph;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.follows.Follows;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.job.HeapWatch;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.FolderGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * All that a database is built from, in memory: a first import, a store that was read back, or both
 * joined. Merging costs several times more for each tweet than writing in bulk, so a large import
 * builds the store again.
 */
public final class Contents {
  /** Below this many new tweets, starting a second database costs more than it saves. */
  private static final String FLOOR_PROPERTY = "ripplegraph.rebuildFrom";

  private static final long FLOOR = 20_000;

  /** Merging one tweet takes about as long as reading and writing this many. */
  private static final int MERGE_COST = 10;

  private static final long HEAP_BYTES_PER_TWEET = 450;
  private static final long HEAP_BYTES_PER_FOLLOW = 8;

  StoreState state;

  /** The side of each hashtag that has one. */
  final Map<String, String> sides;

  /** That of the store which was read back; else empty. */
  final String revision;

  private final List<Map<String, Object>> scores;
  private @Nullable Supplier<Cascades> tweets;

  /** The graph that it was read from, which still holds its follows. */
  private final @Nullable Graph origin;

  Contents(
      Supplier<Cascades> tweets,
      StoreState state,
      Map<String, String> sides,
      List<Map<String, Object>> scores,
      String revision,
      @Nullable Graph origin) {
    this.origin = origin;
    this.tweets = tweets;
    this.state = state;
    this.sides = sides;
    this.scores = scores;
    this.revision = revision;
  }

  Contents(Cascades first, StoreState state) {
    this(() -> first, state, Map.of(), List.of(), "", null);
  }

  private Contents(StoredGraph stored, StoreState state, String revision, Graph origin) {
    this(
        () -> new Cascades(stored.tweets()),
        state,
        stored.sides(),
        stored.scores(),
        revision,
        origin);
  }

  /** The job's store, with nothing added. Throws {@link StoredGraph.HasAdditions}. */
  public static Contents of(Job job) {
    String revision = requireNonNull(job.local()).lastRevision();
    return new Contents(
        new StoredGraph(job.graph(), job.progress()),
        StoreNode.read(job.graph()),
        revision,
        job.graph());
  }

  /** Null where the import is to be merged: then the intake's counts are as they were. */
  static @Nullable Contents joinedIfQuicker(Job job, Reading reading) {
    FolderGraph store = job.local();
    Graph graph = job.graph();
    if (store == null || !repays(graph, store.folder(), reading.cascades.tweets().size())) {
      return null;
    }
    try {
      String revision = store.lastRevision();
      StoredGraph stored = new StoredGraph(graph, job.progress());
      return job.progress()
              .during("Joining the new tweets to it", () -> join(reading, stored.tweets(), graph))
          ? new Contents(stored, reading.addTo(StoreNode.read(graph)), revision, graph)
          : null;
    } catch (StoredGraph.HasAdditions e) {
      job.note(
          "The store has additions of your own ("
              + e.getMessage()
              + "), so the tweets are merged into it, which takes longer.");
    } catch (HeapWatch.Full e) {
      job.note(StoreBuilder.NO_ROOM + " So the tweets are merged into it, which takes longer.");
    }
    return null;
  }

  private static boolean repays(Graph graph, StoreFolder folder, long added) {
    long floor = Long.getLong(FLOOR_PROPERTY, FLOOR);
    if (added < floor) {
      return false;
    }
    long stored = StoreNode.tweetCount(graph);
    File database = folder.database().toFile();
    // The old database stays until the new one is whole.
    double bytes = 1.5 * FileUtils.sizeOf(database) + 1000.0 * added;
    return added >= floor + stored / MERGE_COST
        && (stored + 2 * added) * HEAP_BYTES_PER_TWEET
                + HEAP_BYTES_PER_FOLLOW * StoreNode.read(graph).get(StoreState.FOLLOWS)
            < Runtime.getRuntime().maxMemory()
        && bytes < database.getUsableSpace();
  }

  private static boolean join(Reading reading, TweetSet set, Graph graph) {
    Cascades added = reading.cascades;
    List<String> accounts =
        reading.intake.accounts().stream().filter(set::knowsFollowersOf).toList();
    KeptProfiles.of(added, graph).forEach(set::add);
    List<Map.Entry<String, Boolean>> known = new ArrayList<>();
    IntStream.concat(
            added.originals(1),
            IntStream.range(0, added.tweets().size()).filter(i -> added.size(i) == 0))
        .forEach(
            i -> {
              Tweet tweet = added.tweets().get(i);
              TweetSet.Outcome outcome = requireNonNull(set.addFinished(tweet));
              if (outcome != TweetSet.Outcome.NEW) {
                known.add(Map.entry(tweet.id(), outcome == TweetSet.Outcome.CONTRADICTION));
              }
            });
    // A record with the true id may take a retweet from an original that only texts tell of. Only
    // merging settles what becomes of that original.
    if (set.hasStandIns() && !known.isEmpty()) {
      return false;
    }
    accounts.forEach(id -> reading.intake.alreadyStored(id, false));
    known.forEach(tweet -> reading.intake.alreadyStored(tweet.getKey(), tweet.getValue()));
    return true;
  }

  void add(Follows follows) {
    Cascades cascades = requireNonNull(tweets).get();
    tweets = () -> cascades;
    state = follows.giveTo(cascades, origin, state);
  }

  /** Can be called once, so that the tweets can be collected when they are written. */
  WholeGraph takeGraph(Settings settings, @Nullable ScoreJoin join, Summary summary) {
    Cascades cascades = requireNonNull(tweets).get();
    tweets = null;
    if (!revision.isEmpty()) {
      summary.recomputed(cascades.originals(2).count());
    }
    return new WholeGraph(cascades, settings, join, scores);
  }
}
