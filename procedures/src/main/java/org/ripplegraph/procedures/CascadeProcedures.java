package org.ripplegraph.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Pairwise;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.schema.Labels;

/** The procedures on one cascade. */
public class CascadeProcedures {
  static final String ID = "The id of any tweet in the cascade, as a string or an integer.";
  static final String CONFIG =
      "Settings for this call, such as model, decay or maxParents. The defaults are the store's.";

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /** One tweet of a cascade. */
  public record TweetRow(
      String tweetId,
      @Nullable String userId,
      long position,
      double influence,
      double expectedDescendants,
      double expectedDirectRetweets,
      double expectedDepth,
      @Nullable String likeliestParentId,
      @Nullable Double parentProbability) {}

  /** An earlier tweet (source) and a later one (target). */
  public record PairRow(String sourceId, String targetId, double probability, double influence) {}

  /** A tweet's descendants over sampled trees. */
  public record SampleRow(
      String tweetId,
      long position,
      double expectedDescendants,
      double mean,
      long low,
      long median,
      long high) {}

  /** One edge that the model infers. */
  public record ParentRow(String tweetId, String parentId, long rank, double probability) {}

  @Procedure(name = "influence.cascade", mode = Mode.WRITE)
  @Description(
      "Computes one cascade, replaces its MAY_RETWEET edges and Tweet.influence, and yields a row"
          + " for each tweet.")
  public Stream<TweetRow> cascade(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    List<Node> changed = new ArrayList<>();
    CascadeWriter writer = new CascadeWriter(settings, changed::add);
    StoredCascade cascade = writer.write(tx, original(id), false, guard);
    if (writer.writes() > 0) {
      Node store = StoreNode.forWriting(tx);
      store.setProperty(StoreNode.RECOMPUTE_ALL, true);
      if (!changed.isEmpty()) {
        store.setProperty(StoreNode.STALE_INFLUENCE, true);
      }
    }
    return rows(cascade, settings);
  }

  @Procedure(name = "influence.cascade.stream", mode = Mode.READ)
  @Description("Computes one cascade and yields a row for each tweet. Writes nothing.")
  public Stream<TweetRow> stream(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    return rows(read(id, settings), settings);
  }

  @Procedure(name = "influence.parents", mode = Mode.READ)
  @Description("Yields the MAY_RETWEET edges that influence.cascade would write. Writes nothing.")
  public Stream<ParentRow> parents(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    StoredCascade cascade = read(id, settings);
    Parents parents = Parents.likeliest(cascade.attention(settings), settings.pruning());
    return positions(cascade)
        .flatMap(
            j ->
                IntStream.range(parents.start()[j], parents.start()[j + 1])
                    .mapToObj(
                        e ->
                            new ParentRow(
                                cascade.id(j),
                                cascade.id(parents.parent()[e]),
                                e - parents.start()[j] + 1L,
                                parents.probability()[e])));
  }

  @Procedure(name = "influence.pairwise", mode = Mode.READ)
  @Description(
      "For every earlier tweet (source) and later one (target): the probability that the target"
          + " retweets the source, and the source's influence over it. Up to 2,000 tweets.")
  public Stream<PairRow> pairwise(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    StoredCascade cascade = read(id, settings);
    Pairwise pairs = Pairwise.of(cascade.ordered.cascade(), settings.model(), guard::check);
    return positions(cascade)
        .flatMap(
            i ->
                IntStream.range(i + 1, cascade.size())
                    .mapToObj(
                        j ->
                            new PairRow(
                                cascade.id(i),
                                cascade.id(j),
                                pairs.probability().get(i, j),
                                pairs.influence().get(i, j))));
  }

  @Procedure(name = "influence.sample", mode = Mode.READ)
  @Description(
      "Draws seeded trees from the model, and yields an interval for each tweet's number of"
          + " descendants.")
  public Stream<SampleRow> sample(
      @Name(value = "id", description = ID) Object id,
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "The model's keys, and samples (200), level (0.9) and seed (1).")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("samples", "level", "seed"));
    Settings settings = StoreNode.settings(tx).with(keys);
    StoredCascade cascade = read(id, settings);
    Attention attention = cascade.attention(settings);
    double[] expected = attention.expectedDescendants();
    int samples =
        (int)
            keys.whole(
                "samples", Math.min(200, TreeSampler.MAX_CELLS / cascade.size()), 1, 1_000_000);
    List<TreeSampler.Interval> intervals =
        new TreeSampler(attention)
            .intervals(
                IntStream.range(0, cascade.size()).toArray(),
                samples,
                keys.number("level", 0.9, 0.01, 1),
                keys.seed(),
                guard::check);
    return positions(cascade)
        .map(
            i -> {
              TreeSampler.Interval interval = intervals.get(i);
              return new SampleRow(
                  cascade.id(i),
                  i,
                  expected[i],
                  interval.mean(),
                  interval.low(),
                  interval.median(),
                  interval.high());
            });
  }

  private Node original(Object id) {
    return Nodes.original(Nodes.named(tx, Labels.Tweet, id));
  }

  private StoredCascade read(Object id, Settings settings) {
    return new StoredCascade(original(id), settings.model().knownParents(), guard);
  }

  private Stream<Integer> positions(StoredCascade cascade) {
    return IntStream.range(0, cascade.size()).boxed().peek(i -> guard.check());
  }

  private Stream<TweetRow> rows(StoredCascade cascade, Settings settings) {
    Attention attention = cascade.attention(settings);
    double[] influence = attention.influence();
    double[] descendants = attention.expectedDescendants();
    double[] direct = attention.expectedDirectRetweets();
    double[] depth = attention.expectedDepth();
    Parents parents = Parents.likeliest(attention, Pruning.LIKELIEST_ONLY);
    return positions(cascade)
        .map(
            i -> {
              Node author = Nodes.author(cascade.tweet(i));
              return new TweetRow(
                  cascade.id(i),
                  author == null ? null : Nodes.id(author),
                  i,
                  influence[i],
                  descendants[i],
                  direct[i],
                  depth[i],
                  i == 0 ? null : cascade.id(parents.parent()[i - 1]),
                  i == 0 ? null : parents.probability()[i - 1]);
            });
  }
}
