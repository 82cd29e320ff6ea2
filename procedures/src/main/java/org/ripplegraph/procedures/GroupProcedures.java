package org.ripplegraph.procedures;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** What whole groups of users achieve. */
public class GroupProcedures {
  static final List<String> STORED_KEYS =
      List.of("leaningThreshold", "humanThreshold", "botThreshold", "countRetweets", "leaningFrom");

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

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

  @Procedure(name = "influence.group", mode = Mode.READ)
  @Description(
      "The expected number of retweets that descend from a tweet by any of these users, each"
          + " counted once; outsideReach counts only other users' retweets.")
  public Stream<ReachRow> group(
      @Name(value = "userIds", description = "The members' ids, as strings or integers.")
          List<Object> userIds,
      @Name(value = "config", defaultValue = "{}", description = CascadeProcedures.CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    Long2IntMap groupOf = new Long2IntOpenHashMap();
    Set<Node> originals = new LinkedHashSet<>();
    for (Object id : userIds) {
      guard.check();
      Node user = Nodes.named(tx, Labels.User, id);
      for (Relationship posted : Nodes.edges(user, Edges.POSTED, Direction.OUTGOING)) {
        groupOf.put(Nodes.number(posted.getEndNode()), 0);
        originals.add(Nodes.original(posted.getEndNode()));
      }
    }
    GroupReach reach = new GroupReach(1);
    originals.forEach(
        original ->
            add(
                reach,
                original,
                settings,
                tweet -> groupOf.getOrDefault(Nodes.number(tweet), GroupReach.NONE)));
    return Stream.of(new ReachRow(reach.reach(0), reach.outsideReach(0)));
  }

  @Procedure(name = "influence.flow", mode = Mode.READ)
  @Description(
      "For each pair of groups (a population with a leaning; 'none' without one): the first's"
          + " reach, and the expected number of the second's retweets whose direct parent is the"
          + " first's.")
  public Stream<FlowRow> flow(
      @Name(value = "config", defaultValue = "{}", description = CascadeProcedures.CONFIG)
          Map<String, Object> config) {
    Settings settings = StoreNode.settings(tx).with(config);
    StoreNode.requireInForce(tx, settings, STORED_KEYS);
    Map<Group, Integer> numbers = new LinkedHashMap<>();
    Long2IntMap groupOfUser = new Long2IntOpenHashMap();
    Nodes.forEach(
        tx,
        Labels.User,
        guard,
        user -> {
          Map<String, Object> found = user.getProperties("population", "leaning");
          Group group =
              new Group(
                  found.getOrDefault("population", "Unclassified").toString(),
                  found.getOrDefault("leaning", "none").toString());
          groupOfUser.put(
              Nodes.number(user), (int) numbers.computeIfAbsent(group, g -> numbers.size()));
        });
    GroupReach reach = new GroupReach(numbers.size());
    Nodes.forEach(
        tx,
        Labels.Cascade,
        guard,
        cascade ->
            add(
                reach,
                requireNonNull(Nodes.neighbour(cascade, Edges.STARTS_WITH, Direction.OUTGOING)),
                settings,
                tweet -> {
                  Node author = Nodes.author(tweet);
                  return author == null
                      ? GroupReach.NONE
                      : groupOfUser.getOrDefault(Nodes.number(author), GroupReach.NONE);
                }));
    long[] users = new long[numbers.size()];
    groupOfUser.values().forEach((int group) -> users[group]++);
    List<Map.Entry<Group, Integer>> groups =
        numbers.entrySet().stream()
            .sorted(Comparator.comparing(e -> e.getKey().toString()))
            .toList();
    return groups.stream()
        .flatMap(
            from ->
                groups.stream()
                    .map(
                        to ->
                            new FlowRow(
                                from.getKey().population,
                                from.getKey().leaning,
                                users[from.getValue()],
                                reach.reach(from.getValue()),
                                reach.reachError(from.getValue()),
                                reach.outsideReach(from.getValue()),
                                to.getKey().population,
                                to.getKey().leaning,
                                reach.flow(from.getValue(), to.getValue()))));
  }

  private void add(
      GroupReach reach, Node original, Settings settings, ToIntFunction<Node> groupOfTweet) {
    StoredCascade cascade = new StoredCascade(original, settings.model().knownParents(), guard);
    int[] groups = new int[cascade.size()];
    Arrays.setAll(groups, i -> groupOfTweet.applyAsInt(cascade.tweet(i)));
    reach.add(cascade.attention(settings), groups);
  }
}
