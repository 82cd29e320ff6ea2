package org.ripplegraph.procedures.influence;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoredCascade;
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
      int[] groups =
          cascade.map(tweet -> tweets.contains(Nodes.number(tweet)) ? 0 : GroupReach.NONE);
      reach.add(cascade.attention(), groups);
    }
    return new ReachRow(reach.reach(0), reach.outsideReach(0));
  }

  static Stream<FlowRow> flows(GuardedGraph graph, Model model) {
    Map<Group, Integer> numbers = new HashMap<>();
    Long2IntMap groupOfUser = new Long2IntOpenHashMap();
    graph.forEach(
        Labels.User,
        user -> {
          int group = numbers.computeIfAbsent(groupOf(user), first -> numbers.size());
          groupOfUser.put(Nodes.number(user), group);
        });
    GroupReach reach = new GroupReach(numbers.size());
    for (long original : graph.select(Labels.Cascade, node -> requireNonNull(Nodes.start(node)))) {
      StoredCascade cascade = new StoredCascade(graph, graph.numbered(original), model);
      int[] groups = cascade.map(tweet -> Nodes.ofAuthor(tweet, groupOfUser, GroupReach.NONE));
      reach.add(cascade.attention(), groups);
    }
    long[] users = new long[numbers.size()];
    groupOfUser.values().forEach((int group) -> users[group]++);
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

  private static Group groupOf(Node user) {
    Map<String, Object> found = user.getProperties("population", "leaning");
    return new Group(
        found.getOrDefault("population", "Unclassified").toString(),
        found.getOrDefault("leaning", "none").toString());
  }
}
