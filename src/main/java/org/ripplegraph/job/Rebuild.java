package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bulk.StoredGraph;
import org.ripplegraph.bulk.WholeGraph;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.importing.KeptProfiles;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;

/**
 * A store's content joined with an import's in memory. Merging costs several times more for each
 * tweet than writing in bulk, so a large import builds the store again.
 */
final class Rebuild {
  /** Below this many new tweets, starting a second database costs more than it saves. */
  private static final String FLOOR_PROPERTY = "ripplegraph.rebuildFrom";

  private static final long FLOOR = 20_000;

  /** Merging one tweet takes about as long as reading and writing this many. */
  private static final int MERGE_COST = 10;

  private static final long HEAP_BYTES_PER_TWEET = 450;

  final Map<String, Object> state;
  final Map<String, String> sides;
  private final List<Map.Entry<String, Boolean>> known = new ArrayList<>();
  private @Nullable StoredGraph stored;

  private Rebuild(StoredGraph stored, Map<String, Object> state) {
    this.stored = stored;
    this.state = state;
    sides = stored.sides();
  }

  /** With nothing added. */
  static Rebuild of(Study study, Terminal terminal) {
    try {
      return new Rebuild(new StoredGraph(study.graph(), terminal.progress()), study.state());
    } catch (StoredGraph.HasAdditions e) {
      throw new Problem(
          "The store has additions of your own ("
              + e.getMessage()
              + "), which writing it anew would lose. Take them out with Cypher, and run"
              + " `ripplegraph remove --purge`.");
    }
  }

  /** Null where the import is to be merged: then the intake's counts are as they were. */
  static @Nullable Rebuild ifQuicker(
      Study study, Cascades added, Intake intake, Terminal terminal) {
    StoreFolder folder = study.folder();
    if (folder == null || !folder.isHeld() || !repays(study, folder, added.tweets().size())) {
      return null;
    }
    StoredGraph stored;
    try {
      stored = new StoredGraph(study.graph(), terminal.progress());
    } catch (StoredGraph.HasAdditions e) {
      terminal.note(
          "The store has additions of your own ("
              + e.getMessage()
              + "), so the tweets are merged into it, which takes longer.");
      return null;
    }
    Rebuild rebuild = new Rebuild(stored, study.state());
    TweetSet set = stored.tweets();
    List<String> accounts = intake.accounts().stream().filter(set::knowsFollowersOf).toList();
    KeptProfiles.of(added, study.graph()).forEach(set::add);
    terminal.progress().run("Joining the new tweets to it", () -> rebuild.add(added, set));
    // A record with the true id may take a retweet from an original that only texts tell of. Only
    // merging settles what becomes of that original.
    if (set.hasStandIns() && !rebuild.known.isEmpty()) {
      return null;
    }
    accounts.forEach(id -> intake.alreadyStored(id, false));
    rebuild.known.forEach(tweet -> intake.alreadyStored(tweet.getKey(), tweet.getValue()));
    rebuild.known.clear();
    return rebuild;
  }

  private static boolean repays(Study study, StoreFolder folder, long added) {
    long floor = Long.getLong(FLOOR_PROPERTY, FLOOR);
    if (added < floor) {
      return false;
    }
    long stored = StoredGraph.tweetCount(study.graph());
    File database = folder.database().toFile();
    // The old database stays until the new one is whole.
    double bytes = 1.5 * org.apache.commons.io.FileUtils.sizeOf(database) + 1000.0 * added;
    return added >= floor + stored / MERGE_COST
        && (stored + 2 * added) * HEAP_BYTES_PER_TWEET < Runtime.getRuntime().maxMemory()
        && bytes < database.getUsableSpace();
  }

  private void add(Cascades added, TweetSet set) {
    int size = added.tweets().size();
    IntStream.concat(added.originals(1), IntStream.range(0, size).filter(i -> added.size(i) == 0))
        .forEach(
            i -> {
              Tweet tweet = added.tweets().get(i);
              TweetSet.Outcome outcome = requireNonNull(set.addFinished(tweet));
              if (outcome != TweetSet.Outcome.NEW) {
                known.add(Map.entry(tweet.id(), outcome == TweetSet.Outcome.CONTRADICTION));
              }
            });
  }

  /** Can be called once, so that the tweets can be collected when they are written. */
  WholeGraph takeGraph(Settings settings, @Nullable ScoreJoin join, Summary summary) {
    StoredGraph whole = requireNonNull(stored);
    stored = null;
    Cascades cascades = new Cascades(whole.tweets());
    summary.recomputed(cascades.originals(2).count());
    return new WholeGraph(cascades, settings, join, whole.scores());
  }
}
