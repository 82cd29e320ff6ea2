package org.ripplegraph.procedures.sides;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.sides.Communities;
import org.ripplegraph.core.sides.Contrast;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Halves;
import org.ripplegraph.core.sides.TypicalHashtags;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Derived;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Retweets;

/** The groups that the retweet network falls into, and what tells them apart. */
public final class NetworkGroups {
  /**
   * One group. {@code retweeted} goes with {@code userIds}, and {@code inside} is the share of its
   * ties' weight that stays in it. The last three columns are those of the network's first halves.
   */
  public record GroupRow(
      String group,
      long users,
      List<String> userIds,
      List<Long> retweeted,
      List<String> hashtags,
      double inside,
      double assortativity,
      double shuffledAssortativity,
      boolean clear) {}

  /** The same for one half. */
  public record HalfRow(
      String half,
      long users,
      List<String> userIds,
      List<Long> retweeted,
      List<String> hashtags,
      double assortativity,
      double shuffledAssortativity,
      boolean twoSided) {}

  private static final Derived<Communities> COMMUNITIES = new Derived<>(Retweets.COLUMNS);

  private final GuardedGraph graph;
  private final long limit;
  private final long seed;
  private final Projection projection;
  private final Retweets retweets;

  NetworkGroups(GuardedGraph graph, Config keys) {
    this.graph = graph;
    limit = keys.whole("limit", 10, 1, 100_000);
    seed = keys.seed();
    projection = Projection.of(graph);
    retweets = new Retweets(projection);
  }

  /** Placing users by seeds needs the same, and often comes next. */
  static Communities communities(Projection projection, long seed) {
    return projection.remember(
        COMMUNITIES,
        () -> Communities.of(new Retweets(projection).network(), seed, projection.graph()::check),
        seed);
  }

  Stream<GroupRow> groups() {
    Communities found = communities(projection, seed);
    return rows(found.division(), found.contrast());
  }

  Stream<HalfRow> halves() {
    Halves found = Halves.of(retweets.network(), seed, graph::check);
    return rows(found.division(), found.contrast())
        .map(
            row ->
                new HalfRow(
                    row.group,
                    row.users,
                    row.userIds,
                    row.retweeted,
                    row.hashtags,
                    row.assortativity,
                    row.shuffledAssortativity,
                    row.clear));
  }

  private Stream<GroupRow> rows(Division groups, Contrast contrast) {
    if (groups.count() < 2) {
      return Stream.empty();
    }
    long[] retweeted = new long[retweets.users.count()];
    for (int retweet : retweets.all) {
      int author = retweets.retweeted(retweet);
      if (author != Projection.NONE && author != retweets.authorOf(retweet)) {
        retweeted[author]++;
      }
    }
    Map<String, long[]> uses = hashtagUses(groups);
    double[] inside = groups.insideShares();
    List<GroupRow> rows = new ArrayList<>();
    for (int group = 0; group < groups.count(); group++) {
      int[] members = groups.members(group);
      IntArrays.mergeSort(members, (a, b) -> Long.compare(retweeted[b], retweeted[a]));
      int[] top =
          Arrays.stream(members)
              .limit(limit)
              .filter(user -> user == members[0] || retweeted[user] > 0)
              .toArray();
      rows.add(
          new GroupRow(
              Communities.name(group),
              members.length,
              retweets.ids(top),
              Arrays.stream(top).mapToObj(user -> retweeted[user]).toList(),
              TypicalHashtags.of(uses, group),
              inside[group],
              contrast.assortativity(),
              contrast.shuffled(),
              contrast.clear()));
    }
    return rows.stream();
  }

  /** How often each group posted or retweeted each hashtag. */
  private Map<String, long[]> hashtagUses(Division groups) {
    Int2ObjectMap<long[]> uses =
        projection.hashtagUses(groups.count(), tweet -> groups.sideOf(retweets.authorOf(tweet)));
    Map<String, long[]> byName = new HashMap<>();
    uses.forEach(
        (tag, counts) -> byName.put(graph.numbered(tag).getProperty("name").toString(), counts));
    return byName;
  }
}
