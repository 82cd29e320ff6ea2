package org.ripplegraph.bulk;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.botness.BotnessWriter;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.cascade.CascadeResult;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.PointerProperties;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;

/**
 * The finished graph of a first import, with influence computed and nodes numbered.
 *
 * <p>Tweets come first, a cascade at a time, so that what is read together lies together in the
 * store. Then come accounts, hashtags, cascades, what tweets point to, and the store's own node.
 */
public final class WholeGraph {
  private static final int AHEAD = 256;

  private final Cascades source;
  private final Settings settings;
  private final @Nullable Score[] scores;
  private final List<Map<String, Object>> keptScores;

  /** For each tweet's node, its number in the source. */
  private final int[] tweetAt;

  private final int[] nodeOf;
  private final double[] influence;
  private final double[] spread;
  private final Targets targets;
  private final IntArrayList cascadeStarts = new IntArrayList();
  private final List<CascadeResult> cascades;

  /** {@link OrderedCascade#following}, by the original's node. */
  private final Map<Integer, Long> following = new ConcurrentHashMap<>();

  private final Map<String, Integer> tagNumbers = new HashMap<>();
  private final List<String> tags = new ArrayList<>();

  /**
   * The nodes of each account's tweets. A million users' totals would crowd the heap until they are
   * written.
   */
  private final Buckets posted;

  private final double[] percentiles;
  private long edges;

  public WholeGraph(Cascades source, Settings settings, @Nullable ScoreJoin join) {
    this(source, settings, join, List.of());
  }

  /**
   * {@code keptScores} are {@link StoredGraph#scores}, for the users that the join does not name.
   */
  public WholeGraph(
      Cascades source,
      Settings settings,
      @Nullable ScoreJoin join,
      List<Map<String, Object>> keptScores) {
    this.keptScores = keptScores;
    this.source = source;
    this.settings = settings;
    tweetAt = new int[source.tweets().size()];
    influence = new double[tweetAt.length];
    nodeOf = new int[tweetAt.length];
    spread = new double[tweetAt.length];
    percentiles = new double[source.profiles().size()];
    scores = new Score[percentiles.length];
    int next = 0;
    for (int original : source.originals(1).toArray()) {
      tweetAt[next] = original;
      influence[next] = settings.model().loneInfluence();
      if (source.size(original) > 1) {
        cascadeStarts.add(next);
      }
      next += source.size(original);
    }
    cascades =
        Arrays.stream(cascadeStarts.toIntArray()).parallel().mapToObj(this::compute).toList();
    edges =
        cascades.stream()
            .mapToLong(result -> result.parents().edges() + result.influence().length)
            .sum();
    posted =
        new Buckets(
            IntStream.range(0, tweetAt.length).toArray(), node -> source.author(tweetAt[node]));
    IntPredicate isUser = account -> posted.size(account) > 0;
    int[] users = IntStream.range(0, percentiles.length).filter(isUser).toArray();
    CompletableFuture<Void> joined = CompletableFuture.runAsync(() -> joinScores(join, users));
    targets = new Targets(source, isUser);
    edges += targets.edges() + Arrays.stream(users).mapToLong(posted::size).sum();
    for (int node = 0; node < tweetAt.length; node++) {
      count(node);
    }
    double[] ranked =
        UserInfluence.percentiles(
            Arrays.stream(users)
                .parallel()
                .mapToDouble(user -> totals(user).influence())
                .toArray());
    for (int i = 0; i < users.length; i++) {
      percentiles[users[i]] = ranked[i];
    }
    joined.join();
  }

  private void joinScores(@Nullable ScoreJoin join, int[] users) {
    if (join != null) {
      Score[] matched =
          join.match(
              users.length,
              i -> source.profiles().get(users[i]).id(),
              i -> source.profiles().get(users[i]).screenName());
      for (int i = 0; i < users.length; i++) {
        scores[users[i]] = matched[i];
      }
    }
  }

  /** Fills in the nodes of the cascade whose original is at {@code node}. */
  private CascadeResult compute(int node) {
    OrderedCascade ordered = source.cascade(tweetAt[node]);
    CascadeResult result = CascadeResult.of(ordered, settings);
    following.compute(node, (original, none) -> ordered.following());
    System.arraycopy(ordered.order(), 0, tweetAt, node, ordered.order().length);
    System.arraycopy(result.influence(), 0, influence, node, ordered.order().length);
    System.arraycopy(result.descendants(), 0, spread, node, ordered.order().length);
    return result;
  }

  private void count(int node) {
    int tweet = tweetAt[node];
    nodeOf[tweet] = node;
    if (source.size(tweet) > 0) {
      spread[node] = (double) targets.spread(tweet);
    }
    for (String tag : hashtags(node)) {
      if (tagNumbers.putIfAbsent(tag, tags.size()) == null) {
        tags.add(tag);
      }
      edges++;
    }
  }

  private UserTotals totals(int user) {
    UserTotals totals = new UserTotals();
    for (int node : posted.get(user)) {
      int tweet = tweetAt[node];
      totals.add(influence[node], source.size(tweet), targets.answersOwn(tweet) ? 0 : spread[node]);
    }
    return totals;
  }

  private Tweet tweet(int node) {
    return source.tweets().get(tweetAt[node]);
  }

  /** A retweet has none, and is not unpacked to find that out. */
  private List<String> hashtags(int node) {
    return source.size(tweetAt[node]) == 0 ? List.of() : tweet(node).hashtags();
  }

  private int firstAccount() {
    return tweetAt.length;
  }

  private int firstTag() {
    return firstAccount() + percentiles.length;
  }

  private int firstCascade() {
    return firstTag() + tags.size();
  }

  private int firstStandIn() {
    return firstCascade() + cascades.size();
  }

  public int nodeCount() {
    return firstStandIn() + targets.standIns().size() + 1;
  }

  public long edgeCount() {
    return edges;
  }

  /** Edges are given tweet by tweet, for the nodes below this number. */
  public int tweetCount() {
    return tweetAt.length;
  }

  public void node(int node, GraphSink sink) {
    if (node < firstAccount()) {
      if (node % AHEAD == 0) {
        source.readAhead(tweetAt, node, Math.min(tweetAt.length, node + AHEAD));
      }
      sink.node(node, Labels.Tweet);
      sink.property("influence", influence[node]);
      sink.property("spread", spread[node]);
      TweetProperties.write(tweet(node), sink::property);
    } else if (node < firstTag()) {
      account(node, sink);
    } else if (node < firstCascade()) {
      sink.node(node, Labels.Hashtag);
      sink.property("name", tags.get(node - firstTag()));
    } else if (node < firstStandIn()) {
      Tweet original = tweet(cascadeStarts.getInt(node - firstCascade()));
      CascadeResult result = cascades.get(node - firstCascade());
      sink.node(node, Labels.Cascade);
      sink.property("id", original.id());
      result.summary(settings).forEach(sink::property);
      sink.property("following", following.get(cascadeStarts.getInt(node - firstCascade())));
      sink.property(
          "coverage", Spread.coverage(result.influence().length - 1L, original.reportedRetweets()));
    } else if (node < nodeCount() - 1) {
      Pointer joined = targets.standIns().get(node - firstStandIn());
      sink.node(node, Labels.valueOf(PointerProperties.label(joined.kind())));
      PointerProperties.writeNode(joined, sink::property);
    } else {
      sink.node(node, Labels.Ripplegraph);
      StoreState.NONE.computedWith(settings).properties().forEach(sink::property);
    }
    sink.end();
  }

  private void account(int node, GraphSink sink) {
    int account = node - firstAccount();
    UserTotals user = posted.size(account) == 0 ? null : totals(account);
    sink.node(node, user == null ? Labels.Profile : Labels.User);
    // What figures scan comes first in Neo4j's chain of property records.
    if (user != null) {
      Score joined = scores[account];
      Map<String, ? extends @Nullable Object> score =
          joined != null
              ? BotnessWriter.properties(joined)
              : account < keptScores.size() ? keptScores.get(account) : Map.of();
      // Starting values. The Cypher steps decide both, and then need not rewrite a million users.
      sink.property(
          "population",
          settings.population(
              Values.toText(score.get("status")),
              score.get("botness") instanceof Double value ? value : Double.NaN));
      sink.property("engagement", 0L);
      user.write(sink::property);
      score.forEach(sink::property);
      sink.property("influencePercentile", percentiles[account]);
    }
    Profile profile = source.profiles().get(account);
    ProfileProperties.write(profile, sink::property);
    sink.property(Schema.FOLLOWS, source.followedBy(profile.id()));
  }

  /**
   * The edges that belong to one tweet: from its author and its cascade, and to its tags, targets
   * and parents.
   */
  public void edges(int node, GraphSink sink) {
    int author = source.author(tweetAt[node]);
    if (author != TweetSet.NONE) {
      plain(sink, firstAccount() + author, Edges.POSTED, node);
    }
    for (String tag : hashtags(node)) {
      plain(sink, node, Edges.HAS_TAG, firstTag() + requireNonNull(tagNumbers.get(tag)));
    }
    if (source.hasPointers(tweetAt[node])) {
      tweet(node).pointers().forEach(pointer -> point(sink, node, pointer));
    }
    if (source.size(tweetAt[node]) == 1) {
      return;
    }
    int found = Arrays.binarySearch(cascadeStarts.elements(), 0, cascadeStarts.size(), node);
    if (found >= 0) {
      plain(sink, firstCascade() + found, Edges.STARTS_WITH, node);
      return;
    }
    int original = cascadeStarts.getInt(-found - 2);
    plain(sink, node, Edges.RETWEETS, original);
    Parents parents = cascades.get(-found - 2).parents();
    int first = parents.start()[node - original];
    for (int e = first; e < parents.start()[node - original + 1]; e++) {
      sink.edge(node, Edges.MAY_RETWEET, (long) original + parents.parent()[e]);
      sink.property("probability", parents.probability()[e]);
      sink.property("rank", e - first + 1L);
      sink.end();
    }
  }

  private void point(GraphSink sink, int node, Pointer pointer) {
    int own = targets.own(pointer);
    int end =
        own == TweetSet.NONE
            ? firstStandIn() + targets.place(pointer)
            : pointer.kind().answers() ? nodeOf[own] : firstAccount() + own;
    sink.edge(node, Edges.of(pointer.kind()), end);
    PointerProperties.write(pointer, sink::property);
    sink.end();
  }

  private static void plain(GraphSink sink, int from, Edges type, int to) {
    sink.edge(from, type, to);
    sink.end();
  }
}
