package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.story.Filter;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoredTweets;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.TweetProperties;

/** The procedures on the tweets that a filter finds. */
public class StoryProcedures extends ProcedureCall {
  private static final String FILTER =
      "Any of search, hashtag, link, domain, user, from and to. A tweet must meet all that are"
          + " given.";

  /** One account's tweets in a story, their spread, and the time of the first. */
  public record CarrierRow(String userId, long tweets, double spread, ZonedDateTime firstAt) {}

  /** One page of the tweets that were found. */
  public record PageRow(long total, long page, long size, List<Map<String, Object>> rows) {}

  /** Whatever a page needs, as one map. */
  public record MapRow(Map<String, Object> value) {}

  /**
   * A tweet as {@code ripplegraph.merge} takes it, and with an account's first tweet the account.
   */
  public record RecordRow(Map<String, Object> tweet, @Nullable Map<String, Object> account) {}

  @Procedure(name = "influence.story", mode = Mode.READ)
  @Description(
      "The accounts that carried a story, which is the matching tweets and all their retweets,"
          + " quotes and replies. The most spread comes first.")
  public Stream<CarrierRow> story(
      @Name(value = "config", defaultValue = "{}", description = FILTER)
          Map<String, Object> config) {
    GuardedGraph graph = graph();
    return Carrier.ranked(graph, Carrier.all(storyOf(config)).stream())
        .map(
            carrier ->
                new CarrierRow(
                    carrier.id(graph),
                    carrier.tweets,
                    carrier.spread,
                    Times.toDateTime(carrier.firstAt)));
  }

  @Procedure(name = "ripplegraph.search", mode = Mode.READ)
  @Description("Used by the dashboard: one page of the matching tweets.")
  public Stream<PageRow> search(
      @Name(
              value = "config",
              description =
                  FILTER + " Also page (1), size (25), and sort: spread, earliest or latest.")
          Map<String, Object> config) {
    Config keys = new Config(config, Filter.keysAnd("page", "size", "sort"));
    long page = keys.whole("page", 1, 1, Integer.MAX_VALUE);
    long size = keys.whole("size", 25, 1, 1000);
    String sort = keys.choice("sort", "spread", List.of("spread", "earliest", "latest"));
    GuardedGraph graph = graph();
    Filter filter = Filter.of(keys);

    Matches matches = new Matches(graph, filter);
    long[] found = matches.tweets();
    LongToDoubleFunction measure =
        switch (sort) {
          case "spread" -> matches::spread;
          case "latest" -> tweet -> (double) matches.time(tweet);
          default -> tweet -> -(double) matches.time(tweet);
        };
    return Stream.of(
        new PageRow(
            found.length,
            page,
            size,
            Shown.first(graph, found, measure, matches::time, page * size).stream()
                .skip((page - 1) * size)
                .map(Shown::tweet)
                .toList()));
  }

  @Procedure(name = "ripplegraph.outline", mode = Mode.READ)
  @Description(
      "Used by the dashboard: a story's counts, first tweets, growth, carriers, sides and"
          + " completeness.")
  public Stream<MapRow> outline(
      @Name(value = "config", description = FILTER) Map<String, Object> config) {
    return Stream.of(new MapRow(Outline.of(storyOf(config))));
  }

  @Procedure(name = "ripplegraph.through", mode = Mode.READ)
  @Description(
      "Used by the dashboard: how much of a story came through likely bots, and through coordinated"
          + " accounts.")
  public Stream<Through.GroupRow> through(
      @Name(value = "config", description = FILTER) Map<String, Object> config,
      @Name(value = "coordinated", description = "The ids of the coordinated accounts.")
          List<String> coordinated) {
    return Through.of(storyOf(config), Set.copyOf(coordinated), settings().model());
  }

  @Procedure(name = "ripplegraph.tree", mode = Mode.READ)
  @Description(
      "Used by the dashboard: a post, and the replies, quotes and retweets below it. Nothing if no"
          + " Tweet or Cited has the id.")
  public Stream<MapRow> tree(
      @Name(value = "id", description = "The post's id, or that of one of its retweets.") String id,
      @Name(value = "limit", description = "The most tweets to give.") long limit) {
    Node tweet = graph().find(Labels.Tweet, id);
    Node post = tweet != null ? Nodes.original(tweet) : graph().find(Labels.Cited, id);
    return post == null
        ? Stream.empty()
        : Tree.of(graph(), post, (int) Math.max(2, Math.min(limit, 5000))).map(MapRow::new);
  }

  @Procedure(name = "ripplegraph.subset", mode = Mode.READ)
  @Description(
      "Used by subset: the records of a story's tweets and of the rest of their cascades. An"
          + " original comes before its retweets.")
  public Stream<RecordRow> subset(
      @Name(value = "config", description = FILTER) Map<String, Object> config) {
    Story story = storyOf(config);
    LongSet met = new LongOpenHashSet();
    return story
        .all()
        .filter(i -> story.kind(i) != Story.Kind.RETWEET || story.parent(i) == Story.NONE)
        .mapToObj(i -> Nodes.original(story.node(i)))
        .distinct()
        .flatMap(original -> Stream.concat(Stream.of(original), Nodes.retweets(original).stream()))
        .map(
            tweet -> {
              Node author = Nodes.author(tweet);
              return new RecordRow(
                  TweetProperties.toRow(StoredTweets.read(tweet)),
                  author != null && met.add(Nodes.number(author))
                      ? author.getAllProperties()
                      : null);
            });
  }

  private Story storyOf(Map<String, Object> config) {
    return new Story(
        graph(), new Matches(graph(), Filter.of(new Config(config, Filter.KEYS))).tweets());
  }
}
