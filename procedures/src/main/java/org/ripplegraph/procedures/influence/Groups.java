package org.ripplegraph.procedures.influence;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Users;
import org.ripplegraph.schema.Labels;

/** What whole groups of users achieve. */
public final class Groups {
  /** Expected retweets below a member's tweet: all of them, and those by non-members. */
  public record ReachRow(double reach, double outsideReach) {}

  /** A group, with its size and reach, and its flow to another. */
  public record FlowRow(
      String fromPopulation,
      String fromLeaning,
      long users,
      double reach,
      double reachError,
      double outsideReach,
      String toPopulation,
      String toLeaning,
      double flow) {}

  private record Group(String population, String leaning) {}

  private Groups() {}

  static ReachRow reach(GuardedGraph graph, List<Object> userIds, Model model) {
    LongSet tweets = new LongOpenHashSet();
    Set<Node> originals = new LinkedHashSet<>();
    for (Object id : userIds) {
      graph.check();
      for (Node tweet : Nodes.tweets(graph.named(Labels.User, id))) {
        tweets.add(Nodes.number(tweet));
        originals.add(Nodes.original(tweet));
      }
    }
    GroupReach reach = new GroupReach(1);
    for (Node original : originals) {
      StoredCascade cascade = new StoredCascade(graph, original, model);
      int[] groups = cascade.map(tweet -> tweets.contains(tweet) ? 0 : GroupReach.NONE);
      reach.add(cascade.attention(), groups);
    }
    return new ReachRow(reach.reach(0), reach.outsideReach(0));
  }

  static Stream<FlowRow> flows(Projection projection, Model model) {
    Map<Group, Integer> numbers = new HashMap<>();
    Users all = Users.of(projection);
    int[] groupOf = new int[all.count()];
    Arrays.setAll(
        groupOf,
        user ->
            numbers.computeIfAbsent(groupOf(projection, all.node(user)), first -> numbers.size()));
    IntUnaryOperator authors = all.authors(projection);
    GroupReach reach = new GroupReach(numbers.size());
    new ProjectedCascades(projection)
        .compute(
            ProjectedCascades.originals(projection),
            model,
            cascade -> {
              Attention attention = cascade.attention();
              int[] groups =
                  cascade.map(
                      authors.andThen(
                          user -> user == Projection.NONE ? GroupReach.NONE : groupOf[user]));
              return () -> reach.add(attention, groups);
            });
    long[] users = new long[numbers.size()];
    Arrays.stream(groupOf).forEach(group -> users[group]++);
    List<Group> groups =
        numbers.keySet().stream().sorted(Comparator.comparing(Group::toString)).toList();
    List<FlowRow> rows = new ArrayList<>();
    for (Group from : groups) {
      int k = requireNonNull(numbers.get(from));
      for (Group to : groups) {
        rows.add(
            new FlowRow(
                from.population,
                from.leaning,
                users[k],
                reach.reach(k),
                reach.reachError(k),
                reach.outsideReach(k),
                to.population,
                to.leaning,
                reach.flow(k, requireNonNull(numbers.get(to)))));
      }
    }
    return rows.stream();
  }

  private static Group groupOf(Projection projection, int user) {
    return new Group(
        requireNonNullElse(projection.word(Column.POPULATION, user), "Unclassified"),
        requireNonNullElse(projection.word(Column.LEANING, user), "none"));
  }
}
