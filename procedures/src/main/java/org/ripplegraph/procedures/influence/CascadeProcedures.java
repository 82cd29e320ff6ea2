package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Followed;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Pairwise;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.StoreState;

/** The procedures on one cascade. */
public class CascadeProcedures extends ProcedureCall {
  private static final String ID = "The id of any tweet in the cascade, as a string or an integer.";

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

  /** The parts of a {@link Cascade}, each a list of numbers or null, and its tweets' ids. */
  public record OrderedRow(
      List<String> ids,
      Object seconds,
      Object followers,
      long unknownFollowers,
      @Nullable Object parents,
      @Nullable Object followedStart,
      @Nullable Object followedEarlier) {
    static OrderedRow of(StoredCascade stored) {
      Cascade cascade = stored.ordered.cascade();
      Followed followed = cascade.followed();
      return new OrderedRow(
          IntStream.range(0, stored.size()).mapToObj(stored::id).toList(),
          cascade.times(),
          cascade.followers(),
          stored.ordered.unknownFollowers(),
          cascade.parents(),
          followed == null ? null : followed.start(),
          followed == null ? null : followed.earlier());
    }
  }

  @Procedure(name = "influence.cascade", mode = Mode.WRITE)
  @Description(
      "Computes one cascade, replaces its MAY_RETWEET edges and Tweet.influence, and yields a row"
          + " for each tweet.")
  public Stream<TweetRow> cascade(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    IntList changed = new IntArrayList();
    CascadeWriter writer = new CascadeWriter(settings().with(config), null, changed::addAll);
    StoredCascade cascade = writer.write(graph(), original(id), CascadeWriter.Extent.ALL);
    if (writer.writes() > 0) {
      StoreNode.update(
          tx,
          store ->
              (changed.isEmpty() ? store : store.with(StoreState.STALE_INFLUENCE, true))
                  .with(StoreState.RECOMPUTE_ALL, true));
    }
    return rows(cascade);
  }

  @Procedure(name = "influence.cascade.stream", mode = Mode.READ)
  @Description("Computes one cascade and yields a row for each tweet. Writes nothing.")
  public Stream<TweetRow> stream(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    return rows(read(id, settings().with(config)));
  }

  @Procedure(name = "influence.parents", mode = Mode.READ)
  @Description("Yields the MAY_RETWEET edges that influence.cascade would write. Writes nothing.")
  public Stream<ParentRow> parents(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    Settings settings = settings().with(config);
    StoredCascade cascade = read(id, settings);
    Parents parents = Parents.likeliest(cascade.attention(), settings.pruning());
    return positions(cascade)
        .mapMulti(
            (j, rows) -> {
              int first = parents.start()[j];
              for (int e = first; e < parents.start()[j + 1]; e++) {
                String parent = cascade.id(parents.parent()[e]);
                rows.accept(
                    new ParentRow(cascade.id(j), parent, e - first + 1L, parents.probability()[e]));
              }
            });
  }

  @Procedure(name = "influence.pairwise", mode = Mode.READ)
  @Description(
      "For every earlier tweet (source) and later one (target): the probability that the target"
          + " retweets the source, and the source's influence over it. Up to 2,000 tweets.")
  public Stream<PairRow> pairwise(
      @Name(value = "id", description = ID) Object id,
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    Settings settings = settings().with(config);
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
    StoredCascade cascade = read(id, settings().with(keys));
    Attention attention = cascade.attention();
    double[] expected = attention.expectedDescendants();
    long usual = Math.min(200, TreeSampler.MAX_CELLS / cascade.size());
    int samples = (int) keys.whole("samples", usual, 1, 1_000_000);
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

  @Procedure(name = "ripplegraph.ordered", mode = Mode.READ)
  @Description(
      "Used by the dashboard: a cascade's tweets in order, with all that any model reads of them.")
  public Stream<OrderedRow> ordered(@Name(value = "id", description = ID) Object id) {
    Projection kept = Projection.kept(graph());
    // That model asks for true parents too.
    return Stream.of(
        OrderedRow.of(ProjectedCascades.read(graph(), kept, original(id), Model.BURST)));
  }

  private Node original(Object id) {
    return Nodes.original(graph().named(Labels.Tweet, id));
  }

  private StoredCascade read(Object id, Settings settings) {
    return new StoredCascade(graph(), original(id), settings.model());
  }

  private Stream<Integer> positions(StoredCascade cascade) {
    return IntStream.range(0, cascade.size()).boxed().peek(i -> guard.check());
  }

  private Stream<TweetRow> rows(StoredCascade cascade) {
    Attention attention = cascade.attention();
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
