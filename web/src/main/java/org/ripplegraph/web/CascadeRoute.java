package org.ripplegraph.web;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Followed;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.ModelKeys;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.figures.Memo;

/**
 * The cascade explorer's data. A cascade is read once; other models then cost only the linear
 * passes.
 */
final class CascadeRoute {
  private static final List<String> KEYS =
      Stream.concat(ModelKeys.ALL.stream(), Stream.of("id", "limit")).toList();
  private static final Pruning CANDIDATES = new Pruning(5, 0.01);

  /** Trees times tweets that one request may draw. */
  private static final int SAMPLING_BUDGET = 600_000;

  private static final double LEVEL = 0.9;

  /** A cascade's ids in order, and what the model needs. */
  private record Loaded(List<?> ids, Cascade cascade, long unknownFollowers) {}

  private final Graph graph;
  private final Memo<Loaded> cascades = new Memo<>(48);
  private final Memo<String> answers = new Memo<>(96);

  CascadeRoute(Graph graph) {
    this.graph = graph;
  }

  String cascade(Map<String, String> arguments) {
    Config keys = StudyAnswers.config(arguments, KEYS, "id");
    String id = arguments.getOrDefault("id", "");
    String revision = graph.revision();
    return answers.get(
        revision + JsonText.of(new TreeMap<>(arguments)),
        () -> {
          List<Row> found = graph.read(Steps.get("original-of"), Map.of("id", id));
          if (found.isEmpty()) {
            throw new Refusal(404, "No tweet has the id '" + id + "'.");
          }
          Map<String, Object> original = found.get(0).map("original");
          String originalId = String.valueOf(original.get("id"));
          Model model = Settings.from(found.get(0).map("store")).with(keys).model();
          return answer(
              original,
              cascades.get(revision + originalId, () -> load(originalId)),
              model,
              (int) keys.whole("limit", 600, 1, 5000));
        });
  }

  private Loaded load(String id) {
    Row row = graph.read("CALL ripplegraph.ordered($id)", Map.of("id", id)).get(0);
    Cascade cascade =
        new Cascade(
            row.numbers("seconds"),
            row.numbers("followers"),
            row.get("parents") == null ? null : positions(row, "parents"),
            row.get("followedStart") == null
                ? null
                : new Followed(positions(row, "followedStart"), positions(row, "followedEarlier")));
    return new Loaded(
        (List<?>) requireNonNull(row.get("ids")), cascade, row.whole("unknownFollowers", 0));
  }

  private static int[] positions(Row row, String column) {
    return Arrays.stream(row.numbers(column)).mapToInt(position -> (int) position).toArray();
  }

  private String answer(Map<String, Object> original, Loaded loaded, Model model, int limit) {
    Attention attention = new Attention(loaded.cascade, model);
    int size = attention.size();
    Followed followed = loaded.cascade.followed();
    double[] influence = attention.influence();
    double[] descendants = attention.expectedDescendants();
    double[] depth = attention.expectedDepth();
    Parents parents = Parents.likeliest(attention, CANDIDATES);
    int samples = Math.max(40, Math.min(200, SAMPLING_BUDGET / size));
    int[] shown = choose(descendants, parents, limit);
    List<TreeSampler.Interval> intervals =
        new TreeSampler(attention).intervals(shown, samples, LEVEL, 1, () -> {});
    List<Row> authors =
        graph.read(
            Steps.get("authors-of"),
            Map.of("ids", Arrays.stream(shown).mapToObj(loaded.ids::get).toList()));
    List<Map<String, @Nullable Object>> tweets = new ArrayList<>();
    for (int k = 0; k < shown.length; k++) {
      int i = shown[k];
      Map<String, @Nullable Object> tweet = authors.get(k).toMap();
      tweet.put("position", i);
      tweet.put("seconds", loaded.cascade.times()[i]);
      tweet.put("influence", influence[i]);
      tweet.put("expectedDescendants", descendants[i]);
      tweet.put("descendantsLow", intervals.get(k).low());
      tweet.put("descendantsHigh", intervals.get(k).high());
      tweet.put("expectedDepth", depth[i]);
      tweet.put("parentKnown", attention.knownParent(i) >= 0);
      tweet.put(
          "parents",
          IntStream.range(parents.start()[i], parents.start()[i + 1])
              .mapToObj(
                  e ->
                      Map.of(
                          "position",
                          parents.parent()[e],
                          "probability",
                          parents.probability()[e],
                          "followed",
                          followed != null && followed.placeOf(parents.parent()[e], i) >= 0))
              .toList());
      tweets.add(tweet);
    }
    int[] named = loaded.cascade.parents();
    return JsonText.of(
        Map.of(
            "original",
            original,
            "size",
            size,
            "settings",
            model.toMap(),
            "structuralVirality",
            attention.expectedStructuralVirality(),
            "unknownFollowers",
            loaded.unknownFollowers,
            "namedParents",
            named == null ? 0 : Arrays.stream(named).filter(parent -> parent >= 0).count(),
            "following",
            followed == null ? 0 : followed.retweets(),
            "samples",
            samples,
            "level",
            LEVEL,
            "tweets",
            tweets));
  }

  /**
   * The tweets with the most descendants and an even sample of the rest, each with its likeliest
   * ancestors.
   */
  private static int[] choose(double[] descendants, Parents parents, int limit) {
    int size = descendants.length;
    if (size <= limit) {
      return IntStream.range(0, size).toArray();
    }
    BitSet chosen = new BitSet();
    chosen.set(0);
    int count = 1;
    // Nearly all have under one descendant, and need not be sorted.
    IntStream spreaders =
        IntStream.range(0, size)
            .filter(i -> descendants[i] >= 1)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -descendants[i]))
            .limit(limit / 3)
            .mapToInt(i -> i);
    // Steps of the golden ratio cover the cascade evenly, wherever they stop.
    IntStream even =
        IntStream.range(0, 2 * limit).map(k -> (int) (k * 0.6180339887498949 % 1 * size));
    for (int tweet : IntStream.concat(spreaders, even).toArray()) {
      IntArrayList path = new IntArrayList();
      for (int i = tweet;
          !chosen.get(i) && count + path.size() <= limit;
          i = parents.parent()[parents.start()[i]]) {
        path.add(i);
      }
      if (count + path.size() <= limit) {
        path.intStream().forEach(chosen::set);
        count += path.size();
      }
    }
    return chosen.stream().toArray();
  }
}
