package org.ripplegraph.follows;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.pairs.Pairs;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/** One job's work on follows. Their file can be read only once the study's accounts are known. */
public final class Follows {
  private static final int BATCH = 200_000;

  private final FollowFile asked;
  private final ReadOptions options;
  private final Listener listener;

  /** What has been read for a graph, and is yet to be written to it. */
  private @Nullable FollowTable waiting;

  public Follows(FollowFile asked, ReadOptions options, Listener listener) {
    this.asked = asked;
    this.options = options;
    this.listener = listener;
    if (asked.file() != null
        && !Files.exists(asked.file())
        && !asked.file().toString().equals(Sources.STANDARD_INPUT)) {
      throw new Problem(asked.file() + ": no such file or folder.");
    }
  }

  /** Null without a file. Takes the accounts' keys. */
  public @Nullable FollowTable read(Supplier<LongStream> accounts) {
    Path file = asked.file();
    if (file == null) {
      return null;
    }
    FollowTable table = new FollowTable(accounts.get());
    long leftOut =
        listener
            .progress()
            .during("Reading the follows", () -> Pairs.follows(file, options, table));
    if (leftOut > 0) {
      listener.note(
          "Follows left out, as they are not between two accounts of these tweets: "
              + Terminal.count(leftOut)
              + ".");
    }
    return table;
  }

  /**
   * For a graph that is to be built. Unless the request replaces them, it gets those that {@code
   * origin} has among its accounts.
   *
   * @return the state that it will then have
   */
  public StoreState giveTo(Cascades cascades, @Nullable Graph origin, StoreState state) {
    FollowTable table = read(cascades::authorKeys);
    boolean inherits = table == null && !asked.forget() && state.get(StoreState.FOLLOWS) > 0;
    if (inherits && origin != null) {
      table = new FollowTable(cascades.authorKeys());
      copy(origin, table);
    }
    cascades.use(table);
    return table == null
        ? state.withFollows(0, 0)
        : inherits
            ? state.withRemainingFollows(table.size(), table.accounts())
            : state.withFollows(table.size(), table.accounts());
  }

  private static void copy(Graph origin, FollowTable into) {
    origin.forEach(
        Steps.get("stored-follows"),
        Map.of(),
        row -> {
          long follower = FollowTable.key(row.text("id"));
          ((List<?>) requireNonNull(row.get("follows")))
              .forEach(other -> into.add(follower, (Long) other));
        });
    into.finish();
  }

  /** Before tweets are merged into a graph, so that a fault in the file changes nothing. */
  public void readFor(Graph graph, Supplier<LongStream> newAccounts) {
    waiting =
        read(
            () ->
                LongStream.concat(
                    newAccounts.get(), userIds(graph).stream().mapToLong(FollowTable::key)));
  }

  private static List<String> userIds(Graph graph) {
    List<String> ids = new ArrayList<>();
    graph.forEach("MATCH (u:User) RETURN u.id AS id", Map.of(), row -> ids.add(row.text("id")));
    return ids;
  }

  /**
   * Replaces a graph's follows if the request says so, and marks all influence as to be computed.
   */
  public void writeTo(Graph graph) {
    if (waiting == null) {
      readFor(graph, LongStream::empty);
    }
    FollowTable table = waiting;
    waiting = null;
    StoreState state = StoreNode.read(graph);
    boolean had = state.get(StoreState.FOLLOWS) > 0 || state.get(StoreState.UNFINISHED_FOLLOWS);
    if (table == null && !(had && asked.forget())) {
      if (had) {
        long users =
            graph
                .read("MATCH (u:User) RETURN count(u) AS users", Map.of())
                .get(0)
                .whole("users", 0);
        StoreNode.write(
            graph, state, state.withRemainingFollows(state.get(StoreState.FOLLOWS), users));
      }
      return;
    }
    StoreNode.update(
        graph,
        now ->
            now.stale()
                .with(StoreState.RECOMPUTE_ALL, true)
                .with(StoreState.UNFINISHED_FOLLOWS, true));
    List<String> ids = userIds(graph);
    write(graph, ids, table);
    StoreNode.update(graph, now -> now.withFollows(table == null ? 0 : table.size(), ids.size()));
  }

  private void write(Graph graph, List<String> ids, @Nullable FollowTable table) {
    try (Progress.Step step =
        listener.progress().start("Writing the follows", ids.size(), "users")) {
      for (int next = 0; next < ids.size(); ) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int cost = 0; cost < BATCH && next < ids.size(); next++) {
          long[] followed = table == null ? null : table.followedBy(FollowTable.key(ids.get(next)));
          rows.add(
              followed == null
                  ? Map.of("id", ids.get(next))
                  : Map.of("id", ids.get(next), "follows", followed));
          cost += 10 + (followed == null ? 0 : followed.length);
        }
        graph.write(Steps.get("set-follows"), Map.of("rows", rows));
        step.advance(rows.size());
      }
    }
  }
}
