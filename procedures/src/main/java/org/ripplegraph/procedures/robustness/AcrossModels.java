package org.ripplegraph.procedures.robustness;

import static org.ripplegraph.core.statistics.Ratio.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.robustness.Check;
import org.ripplegraph.core.robustness.InfluenceTally;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Derived;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Users;

/** Users' tweets, tallied under every preset and one more model in one reading of the graph. */
public final class AcrossModels {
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

    /** All the sides but this one, together. */
    Group rest(List<Group> sides) {
      List<Group> others = sides.stream().filter(side -> !side.name.equals(name)).toList();
      Group rest = new Group(others.size() == 1 ? others.get(0).name : "other sides'");
      others.forEach(other -> rest.members.or(other.members));
      return rest;
    }
  }

  /** Two groups to compare, as one of so many {@code tests} of the same question. */
  private record Question(boolean ofReach, Group a, Group b, int tests) {
    Check check(InfluenceTally tally, long seed, Runnable checkpoint) {
      return ofReach
          ? Check.ofReach(tally, a.members, b.members, seed, tests, checkpoint)
          : Check.ofInfluence(tally, a.members, b.members, seed, tests, checkpoint);
    }
  }

  private static final Derived<InfluenceTally> TALLY =
      new Derived<>(ProjectedCascades.COLUMNS, Column.USER, Column.TWEET);

  private final Projection projection;
  private final Model own;

  /** The presets, and then {@link #own} if it is none of them. */
  private final List<Model> models;

  private final Users users;
  private final List<Question> questions;

  AcrossModels(GuardedGraph graph, Model own, List<String> sides) {
    projection = Projection.of(graph);
    this.own = own;
    models =
        Stream.concat(Model.NAMES.stream().map(Model::named), Stream.of(own)).distinct().toList();
    users = Users.of(projection);
    questions = questions(sides);
  }

  /** The check and the ranks share it where it can be kept. Only the check needs groups' reach. */
  private InfluenceTally tally(boolean withReach) {
    List<BitSet> groups =
        questions.stream()
            .filter(Question::ofReach)
            .flatMap(each -> Stream.of(each.a.members, each.b.members))
            .toList();
    // No column would tell of a change in the follows.
    return projection.isKept() && !projection.graph().hasFollows()
        ? projection.remember(TALLY, () -> compute(groups), models, groups)
        : compute(withReach ? groups : List.of());
  }

  private InfluenceTally compute(List<BitSet> groups) {
    IntUnaryOperator authors = users.authors(projection);
    InfluenceTally tally = new InfluenceTally(models, users.count(), groups);
    int[] originals = ProjectedCascades.originals(projection);
    // Adding the cascades up leaves a core idle.
    CompletableFuture<Void> counted =
        CompletableFuture.runAsync(counting(tally, originals), Threads.named("count"));
    // One reading serves all models, so it is that of any which needs true parents.
    Model withParents = models.stream().filter(Model::knownParents).findAny().orElse(own);
    new ProjectedCascades(projection)
        .compute(
            originals,
            withParents,
            cascade -> tally.compute(cascade.ordered.cascade(), cascade.map(authors)));
    counted.join();
    return tally;
  }

  private Runnable counting(InfluenceTally tally, int[] originals) {
    IntUnaryOperator authors = users.authors(projection);
    IntUnaryOperator originalOf = projection.originals();
    Cells followers = projection.get(Column.TWEET_FOLLOWERS);
    int[] tweets = projection.nodes(Column.TWEET);
    return () -> {
      BitSet retweeted = new BitSet();
      Arrays.stream(originals).forEach(retweeted::set);
      for (int tweet : tweets) {
        tally.count(
            authors.applyAsInt(tweet),
            followers.count(tweet),
            !retweeted.get(originalOf.applyAsInt(tweet)));
      }
    };
  }

  private List<Group> groups(Column column, List<String> values, List<String> names) {
    List<Group> groups = names.stream().map(Group::new).toList();
    IntUnaryOperator placeOf = projection.placeIn(values, column);
    for (int user = 0; user < users.count(); user++) {
      int place = placeOf.applyAsInt(users.node(user));
      if (place != Projection.NONE) {
        groups.get(place).members.set(user);
      }
    }
    return groups;
  }

  /**
   * Each side is set against the others together. Of two sides, that is one comparison of
   * influence.
   */
  private List<Question> questions(List<String> names) {
    List<Group> sides = groups(Column.LEANING, names, names);
    List<Group> populations =
        groups(Column.POPULATION, List.of("Bot", "Human"), List.of("bots", "humans"));
    Group bots = populations.get(0);
    Group humans = populations.get(1);
    Group everyone = new Group("users");
    everyone.members.set(0, users.count());
    boolean two = sides.size() == 2;
    List<Group> tested = two ? sides.subList(1, 2) : sides;
    List<Question> questions = new ArrayList<>(List.of(new Question(false, bots, humans, 1)));
    for (Group kind : List.of(bots, everyone)) {
      tested.forEach(
          side ->
              questions.add(
                  new Question(false, kind.on(side), kind.on(side.rest(sides)), tested.size())));
    }
    for (Group side : two ? List.of(sides.get(1), sides.get(0)) : sides) {
      questions.add(new Question(true, bots.on(side), humans.on(side.rest(sides)), tested.size()));
    }
    return questions;
  }

  Stream<CheckRow> checks(long seed) {
    InfluenceTally tally = tally(true);
    List<CheckRow> rows = new ArrayList<>();
    Runnable checkpoint = projection.graph()::check;
    List<Check> checks =
        questions.parallelStream().map(each -> each.check(tally, seed, checkpoint)).toList();
    for (int k = 0; k < questions.size(); k++) {
      Question question = questions.get(k);
      Check check = checks.get(k);
      Group a = question.a;
      Group b = question.b;
      boolean ofReach = question.ofReach;
      for (int m = 0; m < models.size(); m++) {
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
                models.get(m).describe(),
                models.get(m).equals(own),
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

  Stream<RankRow> ranks(int limit) {
    InfluenceTally tally = tally(false);
    return Stream.of("mean", "total").flatMap(by -> top(tally, by, limit));
  }

  private Stream<RankRow> top(InfluenceTally tally, String by, int limit) {
    int[][] places = tally.ranks(by.equals("mean"));
    int model = models.indexOf(own);
    return IntStream.range(0, users.count())
        .filter(user -> places[model][user] <= limit)
        .mapToObj(
            user ->
                new RankRow(
                    by,
                    places[model][user],
                    projection.id(Column.USER_ID, users.node(user)),
                    tally.mean(model, user),
                    tally.total(model, user),
                    places[0][user],
                    places[1][user],
                    places[2][user]))
        .sorted(Comparator.comparingLong(RankRow::rank).thenComparing(RankRow::userId))
        .limit(limit);
  }
}
