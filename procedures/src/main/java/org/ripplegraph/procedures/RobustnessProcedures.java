package org.ripplegraph.procedures;

import static org.ripplegraph.core.statistics.Ratio.finite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.robustness.Check;
import org.ripplegraph.core.robustness.InfluenceTally;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.statistics.Ratio;

/** How far results depend on the choice of model. */
public class RobustnessProcedures {
  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /**
   * One comparison under one model. The verdict and the note are those of the comparison. Ratios
   * are of the means; the values are the means too, but for reach the groups' totals.
   */
  public record CheckRow(
      String measure,
      String groupA,
      String groupB,
      long sizeA,
      long sizeB,
      String model,
      boolean inForce,
      @Nullable Double valueA,
      @Nullable Double valueB,
      @Nullable Double ratio,
      @Nullable Double ratioLow,
      @Nullable Double ratioHigh,
      @Nullable Double equalAudience,
      @Nullable Double equalAudienceLow,
      @Nullable Double equalAudienceHigh,
      long matched,
      String verdict,
      @Nullable String note,
      @Nullable Double meanA,
      @Nullable Double meanB) {}

  /** One of the most influential users, {@code by} mean or total. */
  public record RankRow(
      String by,
      long rank,
      String userId,
      double influence,
      double totalInfluence,
      long paperRank,
      long casinRank,
      long burstRank) {}

  private record Group(String name, BitSet members) {
    Group(String name) {
      this(name, new BitSet());
    }

    /** Its members who lean to a side. */
    Group on(Group side) {
      BitSet both = (BitSet) members.clone();
      both.and(side.members);
      return new Group(side.name + " " + name, both);
    }
  }

  @Procedure(name = "influence.robustness", mode = Mode.READ)
  @Description(
      "The overview's comparisons of influence and reach under every preset and at equal audience,"
          + " with a verdict on each. Writes nothing.")
  public Stream<CheckRow> robustness(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "seed (1), and the keys of a model to try beside the presets. The default is the"
                      + " store's.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("seed"));
    Settings settings = StoreNode.settings(tx).with(keys);
    StoreNode.requireInForce(tx, settings, GroupProcedures.STORED_KEYS);
    Map<String, Object> store = StoreNode.properties(tx);
    Group negative = new Group(store.getOrDefault("negativeSide", "negative").toString());
    Group positive = new Group(store.getOrDefault("positiveSide", "positive").toString());
    Group bots = new Group("bots");
    Group humans = new Group("humans");
    Group users = new Group("users");
    UserScan scan =
        new UserScan(
            tx,
            guard,
            (user, number) -> {
              Map<String, Object> found = user.getProperties("population", "leaning");
              users.members.set(number);
              bots.members.set(number, "Bot".equals(found.get("population")));
              humans.members.set(number, "Human".equals(found.get("population")));
              negative.members.set(number, negative.name.equals(found.get("leaning")));
              positive.members.set(number, positive.name.equals(found.get("leaning")));
            });
    List<Group> influence =
        List.of(
            bots,
            humans,
            bots.on(positive),
            bots.on(negative),
            users.on(positive),
            users.on(negative));
    List<Group> reach =
        List.of(bots.on(positive), humans.on(negative), bots.on(negative), humans.on(positive));
    InfluenceTally tally =
        scan.tally(
            UserScan.presetsAnd(settings.model()), reach.stream().map(Group::members).toList());

    List<CheckRow> rows = new ArrayList<>();
    List<Group> pairs = Stream.concat(influence.stream(), reach.stream()).toList();
    for (int k = 0; k < pairs.size(); k += 2) {
      Group a = pairs.get(k);
      Group b = pairs.get(k + 1);
      boolean ofReach = k >= influence.size();
      Check check =
          ofReach
              ? Check.ofReach(tally, a.members, b.members, keys.seed(), guard::check)
              : Check.ofInfluence(tally, a.members, b.members, keys.seed(), guard::check);
      for (int m = 0; m < tally.models().size(); m++) {
        Model model = tally.models().get(m);
        Check.Result result = check.results().get(m);
        Ratio ratio = result.ratio();
        Ratio equal = result.equal().ratio();
        rows.add(
            new CheckRow(
                ofReach ? "reach" : "influence",
                a.name,
                b.name,
                a.members.cardinality(),
                b.members.cardinality(),
                model.describe(),
                model.equals(settings.model()),
                finite(ofReach ? tally.reach(m, a.members) : result.meanA()),
                finite(ofReach ? tally.reach(m, b.members) : result.meanB()),
                finite(ratio.value()),
                finite(ratio.low()),
                finite(ratio.high()),
                finite(equal.value()),
                finite(equal.low()),
                finite(equal.high()),
                result.equal().matched(),
                check.verdict().words,
                check.note(),
                finite(result.meanA()),
                finite(result.meanB())));
      }
    }
    return rows.stream();
  }

  @Procedure(name = "influence.ranks", mode = Mode.READ)
  @Description(
      "The most influential users by mean and by total influence, each with their rank under every"
          + " preset. Writes nothing.")
  public Stream<RankRow> ranks(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "limit (20), and the keys of the model that picks the users. The default is the"
                      + " store's.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("limit"));
    int limit = (int) keys.whole("limit", 20, 0, 100_000);
    Model own = StoreNode.settings(tx).with(keys).model();
    UserScan scan = new UserScan(tx, guard, (user, number) -> {});
    InfluenceTally tally = scan.tally(UserScan.presetsAnd(own), List.of());
    return Stream.of("mean", "total")
        .flatMap(by -> top(scan, tally, tally.models().indexOf(own), by, limit));
  }

  private static Stream<RankRow> top(
      UserScan scan, InfluenceTally tally, int own, String by, int limit) {
    List<int[]> places =
        IntStream.range(0, tally.models().size())
            .mapToObj(
                model ->
                    Ranks.fromTheTop(
                        IntStream.range(0, scan.users())
                            .mapToDouble(
                                user ->
                                    by.equals("mean")
                                        ? tally.mean(model, user)
                                        : tally.total(model, user))
                            .toArray()))
            .toList();
    int[] place = places.get(own);
    return IntStream.range(0, place.length)
        .filter(user -> place[user] <= limit)
        .mapToObj(
            user ->
                new RankRow(
                    by,
                    place[user],
                    scan.id(user),
                    tally.mean(own, user),
                    tally.total(own, user),
                    places.get(0)[user],
                    places.get(1)[user],
                    places.get(2)[user]))
        .sorted(Comparator.comparingLong(RankRow::rank).thenComparing(RankRow::userId))
        .limit(limit);
  }
}
