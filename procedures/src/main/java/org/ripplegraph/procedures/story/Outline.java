package org.ripplegraph.procedures.story;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Values;

/** What a story's page says of it. */
final class Outline {
  private static final int LISTED = 10;
  private static final int FIRST = 5;
  private static final int STEPS = 200;

  /** Nearly every retweet has some small chance of a descendant. */
  private static final double NOTABLE = 0.5;

  private final Story story;
  private final Collection<Carrier> carriers;

  private final long[] reported;
  private long rebuilt;

  private Outline(Story story) {
    this.story = story;
    carriers = Carrier.all(story);
    reported = story.all().mapToLong(this::readOriginal).toArray();
  }

  /** Returns the platform's count of its retweets. */
  private long readOriginal(int i) {
    if (story.kind(i) == Story.Kind.RETWEET) {
      return Profile.UNKNOWN;
    }
    Map<String, Object> own = story.node(i).getProperties("observed", "reportedRetweets");
    rebuilt += Boolean.FALSE.equals(own.get("observed")) ? 1 : 0;
    return Values.toCount(own.get("reportedRetweets"));
  }

  static Map<String, Object> of(Story story) {
    Outline outline = new Outline(story);
    return Map.of(
        "counts",
        outline.counts(),
        "first",
        outline.top(IntStream.range(0, story.matching), i -> -(double) story.time(i), FIRST),
        "mostRetweeted",
        outline.top(
            story.all().filter(i -> outline.reported[i] > 0),
            i -> (double) outline.reported[i],
            FIRST),
        "growth",
        outline.growth(),
        "carriers",
        outline.carriers(),
        "sides",
        outline.sides(),
        "completeness",
        outline.completeness(),
        "answered",
        outline.answered());
  }

  private Map<String, Object> counts() {
    Map<String, Object> counts =
        new HashMap<>(
            Map.of(
                "matching",
                (long) story.matching,
                "tweets",
                (long) story.size(),
                "accounts",
                (long) carriers.size()));
    Stream.of(Story.Kind.values()).forEach(kind -> counts.put(kind.word(), story.of(kind).count()));
    return counts;
  }

  private List<Map<String, Object>> top(IntStream some, IntToDoubleFunction measure, int most) {
    return Shown.first(
            story.graph,
            some.mapToLong(story::number).toArray(),
            tweet -> measure.applyAsDouble(story.placeOf(tweet)),
            tweet -> story.time(story.placeOf(tweet)),
            most)
        .stream()
        .map(Shown::tweet)
        .toList();
  }

  /**
   * How many tweets of each kind there were by some moments, which are closest where it grew
   * fastest.
   */
  private List<Map<String, Object>> growth() {
    long[] all =
        story.all().mapToLong(story::time).filter(time -> time != Times.UNKNOWN).sorted().toArray();
    long[] moments =
        all.length == 0
            ? all
            : IntStream.rangeClosed(0, STEPS)
                .mapToObj(
                    step ->
                        LongStream.of(
                            all[(int) ((all.length - 1L) * step / STEPS)],
                            all[0] + (all[all.length - 1] / STEPS - all[0] / STEPS) * step))
                .flatMapToLong(both -> both)
                .filter(time -> time <= all[all.length - 1])
                .sorted()
                .distinct()
                .toArray();
    List<Map<String, Object>> rows =
        Arrays.stream(moments)
            .<Map<String, Object>>mapToObj(
                time -> new HashMap<>(Map.of("at", Times.toDateTime(time))))
            .toList();
    for (Story.Kind kind : Story.Kind.values()) {
      long[] times = story.of(kind).mapToLong(story::time).sorted().toArray();
      for (int step = 0, count = 0; step < moments.length; step++) {
        while (count < times.length && times[count] <= moments[step]) {
          count++;
        }
        rows.get(step).put(kind.word(), (long) count);
      }
    }
    return rows;
  }

  private List<Map<String, Object>> carriers() {
    return Carrier.ranked(
            story.graph, carriers.stream().filter(carrier -> carrier.spread >= NOTABLE))
        .limit(LISTED)
        .map(
            carrier -> {
              Map<String, Object> row = Shown.account(story.graph.numbered(carrier.node));
              row.putAll(
                  Map.of(
                      "tweets",
                      carrier.tweets,
                      "retweets",
                      carrier.retweets,
                      "spread",
                      carrier.spread,
                      "firstAt",
                      Times.toDateTime(carrier.firstAt)));
              return row;
            })
        .toList();
  }

  /** Those who only answer are kept apart, since they may well oppose what they answer. */
  private List<Map<String, Object>> sides() {
    Map<String, List<Carrier>> bySide =
        carriers.stream()
            .collect(
                Collectors.groupingBy(
                    carrier ->
                        story
                            .graph
                            .numbered(carrier.node)
                            .getProperty("leaning", "none")
                            .toString(),
                    TreeMap::new,
                    Collectors.toList()));
    return bySide.entrySet().stream()
        .map(
            side ->
                Map.<String, Object>of(
                    "leaning", side.getKey(),
                    "accounts", (long) side.getValue().size(),
                    "posts",
                        side.getValue().stream()
                            .mapToLong(each -> each.tweets - each.retweets - each.answers)
                            .sum(),
                    "retweets", side.getValue().stream().mapToLong(each -> each.retweets).sum(),
                    "answers", side.getValue().stream().mapToLong(each -> each.answers).sum()))
        .toList();
  }

  private Map<String, Object> completeness() {
    int[] retweets = new int[story.size()];
    story
        .of(Story.Kind.RETWEET)
        .map(story::parent)
        .filter(parent -> parent != Story.NONE)
        .forEach(original -> retweets[original]++);
    int[] counted = story.all().filter(i -> reported[i] >= 0).toArray();
    return Map.of(
        "originals",
        story.size() - story.of(Story.Kind.RETWEET).count(),
        "rebuilt",
        rebuilt,
        "counted",
        (long) counted.length,
        "reportedRetweets",
        Arrays.stream(counted).mapToLong(i -> reported[i]).sum(),
        "heldRetweets",
        Arrays.stream(counted).mapToLong(i -> Math.min(reported[i], retweets[i])).sum(),
        "withoutAuthor",
        story.all().filter(i -> story.author(i) == Story.NONE).count());
  }

  /** The posts outside the story that its tweets answer most. It may well have begun there. */
  private List<Map<String, Object>> answered() {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    IntStream.range(0, story.matching)
        .filter(
            i ->
                story.parent(i) == Story.NONE
                    && (story.kind(i) == Story.Kind.REPLY || story.kind(i) == Story.Kind.QUOTE))
        .forEach(i -> counts.addTo(Nodes.number(requireNonNull(Nodes.answered(story.node(i)))), 1));
    return Shown.first(
            story.graph,
            counts.keySet().toLongArray(),
            counts::get,
            post -> Nodes.time(story.graph.numbered(post)),
            FIRST)
        .stream()
        .map(
            post -> {
              Map<String, Object> row = Shown.tweet(post);
              row.put("answers", (long) counts.get(Nodes.number(post)));
              return row;
            })
        .toList();
  }
}
