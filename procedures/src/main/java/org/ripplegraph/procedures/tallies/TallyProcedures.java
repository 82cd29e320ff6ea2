package org.ripplegraph.procedures.tallies;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Labels;

/** What the named queries would otherwise get by visiting every user, tweet or cascade. */
public class TallyProcedures extends ProcedureCall {
  private static final String LABEL = "User, Tweet or Cascade.";
  private static final int MOST_KEYS = 100;

  /** One group: its fields, its size, and a list of numbers for each measure. */
  public record TallyRow(List<@Nullable Object> key, long count, List<Object> values) {}

  /** A node with its value. */
  public record TopRow(Node node, double value) {}

  /** A node alone. */
  public record NodeRow(Node node) {}

  /** How many of the tweets that have {@code key} use a hashtag. */
  public record HashtagRow(Node hashtag, @Nullable Object key, long uses) {}

  @Procedure(name = "ripplegraph.tally", mode = Mode.READ)
  @Description(
      "Counts the nodes that agree on some fields, and lists their values of some measures, without"
          + " nulls.")
  public Stream<TallyRow> tally(
      @Name(value = "label", description = LABEL) String label,
      @Name(value = "by", description = "The fields to group by.") List<String> by,
      @Name(value = "measures", defaultValue = "[]", description = "The fields to list.")
          List<String> measures) {
    Projection projection = Projection.of(graph());
    int[] nodes = nodes(projection, label);
    List<Field> keys = fields(projection, label, by);
    Grouping grouping = new Grouping(nodes, keys);
    List<List<double[]>> lists =
        fields(projection, label, measures).stream()
            .map(field -> values(nodes, grouping, field))
            .toList();
    return IntStream.range(0, grouping.sizes.length)
        .mapToObj(
            group ->
                new TallyRow(
                    keys.stream()
                        .<@Nullable Object>map(
                            field -> field.value(projection, grouping.firsts.getInt(group)))
                        .toList(),
                    grouping.sizes[group],
                    lists.stream().<Object>map(values -> values.get(group)).toList()));
  }

  private static List<double[]> values(int[] nodes, Grouping grouping, Field field) {
    List<DoubleArrayList> lists =
        Arrays.stream(grouping.sizes).mapToObj(size -> new DoubleArrayList((int) size)).toList();
    for (int k = 0; k < nodes.length; k++) {
      double value = field.number(nodes[k]);
      if (!Double.isNaN(value)) {
        lists.get(grouping.groups[k]).add(value);
      }
    }
    return lists.stream().map(list -> DoubleArrays.trim(list.elements(), list.size())).toList();
  }

  @Procedure(name = "ripplegraph.top", mode = Mode.READ)
  @Description(
      "The nodes with the greatest values of a field, from the top down. Equal ones go by id.")
  public Stream<TopRow> top(
      @Name(value = "label", description = LABEL) String label,
      @Name(value = "by", description = "The field to rank by.") String by,
      @Name(value = "limit", description = "How many to yield.") long limit,
      @Name(value = "above", defaultValue = "-1e308", description = "Only values above this count.")
          double above) {
    if (limit < 0) {
      throw new Problem("limit must be 0 or more, not " + limit + ".");
    }
    Projection projection = Projection.of(graph());
    Field field = Field.of(projection, labelOf(label), by);

    DoubleHeapPriorityQueue greatest = new DoubleHeapPriorityQueue();
    IntArrayList near = new IntArrayList();
    for (int node : limit == 0 ? new int[0] : nodes(projection, label)) {
      double value = field.number(node);
      if (value > above && (greatest.size() < limit || value >= greatest.firstDouble())) {
        near.add(node);
        if (greatest.size() == limit && value > greatest.firstDouble()) {
          greatest.dequeueDouble();
        }
        if (greatest.size() < limit) {
          greatest.enqueue(value);
        }
      }
    }
    double least = greatest.isEmpty() ? Double.NaN : greatest.firstDouble();
    int[] best =
        projection.byId(
            Column.of(labelOf(label), "id").orElseThrow(),
            near.intStream().filter(node -> field.number(node) >= least).toArray());
    IntArrays.mergeSort(best, (a, b) -> Double.compare(field.number(b), field.number(a)));
    return Arrays.stream(best)
        .limit(limit)
        .mapToObj(node -> new TopRow(projection.graph().numbered(node), field.number(node)));
  }

  @Procedure(name = "ripplegraph.where", mode = Mode.READ)
  @Description("The nodes whose field has a value.")
  public Stream<NodeRow> where(
      @Name(value = "label", description = LABEL) String label,
      @Name(value = "field", description = "The field to look at.") String name,
      @Name(value = "value", description = "What it must be.") @Nullable Object value) {
    Projection projection = Projection.of(graph());
    Field field = Field.of(projection, labelOf(label), name);
    return rows(
        projection,
        nodes(projection, label),
        node -> Objects.equals(field.value(projection, node), value));
  }

  @Procedure(name = "ripplegraph.reclassified", mode = Mode.READ)
  @Description(
      "Used by `analyze`: the users whose population no longer fits their status and botness.")
  public Stream<NodeRow> reclassified() {
    Projection projection = Projection.of(graph());
    Settings settings = settings();
    Cells botness = projection.get(Column.BOTNESS);
    return rows(
        projection,
        projection.nodes(Column.USER),
        user ->
            !settings
                .population(projection.word(Column.STATUS, user), botness.number(user))
                .equals(projection.word(Column.POPULATION, user)));
  }

  private static Stream<NodeRow> rows(Projection projection, int[] nodes, IntPredicate wanted) {
    // Found before any is yielded, since the caller may write to them.
    return Arrays.stream(Arrays.stream(nodes).filter(wanted).toArray())
        .mapToObj(node -> new NodeRow(projection.graph().numbered(node)));
  }

  @Procedure(name = "ripplegraph.hashtags", mode = Mode.READ)
  @Description(
      "How often each hashtag is used, by a field of the tweets. A retweet uses its original's"
          + " hashtags.")
  public Stream<HashtagRow> hashtags(
      @Name(value = "by", description = "A Tweet's field with few values.") String by) {
    Projection projection = Projection.of(graph());
    int[] tweets = projection.nodes(Column.TWEET);
    Field field = Field.of(projection, Labels.Tweet, by);
    Grouping grouping = new Grouping(tweets, List.of(field));
    int groups = grouping.sizes.length;
    if (groups > MOST_KEYS) {
      throw new Problem("'" + by + "' has over " + MOST_KEYS + " values.");
    }
    Long2IntOpenHashMap groupOf = new Long2IntOpenHashMap();
    IntStream.range(0, groups)
        .forEach(group -> groupOf.put(field.cell(grouping.firsts.getInt(group)), group));
    return projection
        .hashtagUses(groups, tweet -> groupOf.get(field.cell(tweet)))
        .int2ObjectEntrySet()
        .stream()
        .flatMap(
            uses ->
                IntStream.range(0, groups)
                    .filter(group -> uses.getValue()[group] > 0)
                    .mapToObj(
                        group ->
                            new HashtagRow(
                                projection.graph().numbered(uses.getIntKey()),
                                field.value(projection, grouping.firsts.getInt(group)),
                                uses.getValue()[group])));
  }

  private static Labels labelOf(String name) {
    return Stream.of(Labels.User, Labels.Tweet, Labels.Cascade)
        .filter(label -> label.name().equals(name))
        .findAny()
        .orElseThrow(
            () -> new Problem("label must be User, Tweet or Cascade, not '" + name + "'."));
  }

  private static int[] nodes(Projection projection, String label) {
    return projection.nodes(Column.of(labelOf(label), "").orElseThrow());
  }

  private static List<Field> fields(Projection projection, String label, List<String> names) {
    return names.stream().map(name -> Field.of(projection, labelOf(label), name)).toList();
  }
}
