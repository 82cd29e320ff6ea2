package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.study.Study;

/**
 * Gives users their bot scores and sides at random, and asks everything that claims something about
 * them. No claim may be made more often than its stated error rate allows.
 */
@Order(2)
class FalseFindingsTest {
  private static final int USERS = 300;
  private static final int DRAWS = Integer.getInteger("ripplegraph.draws", 20);

  /** How often other seeds would fail here at most, though every claim kept its rate. */
  private static final double BAD_LUCK = 0.05;

  /** One claim for each value of {@code about}, made if any of its rows makes it. */
  private record Claim(
      String query, String kind, List<String> about, double rate, Predicate<Row> made) {}

  private static final List<String> PAIR = List.of("measure", "groupA");
  private static final List<String> PAIR_AND_MODEL = List.of("measure", "groupA", "model");

  private static final List<Claim> CLAIMS =
      List.of(
          new Claim("comparisons", "gap", PAIR, 0.05, row -> excludesOne(row, "ratio")),
          new Claim("comparisons", "ranks", PAIR, 0.05, row -> row.number("mannWhitneyP") < 0.05),
          new Claim("bot-leaning", "gap", List.of(), 0.05, row -> row.is("significant")),
          new Claim("robustness", "gap", PAIR_AND_MODEL, 0.05, row -> excludesOne(row, "ratio")),
          new Claim(
              "robustness",
              "gap at equal audience",
              PAIR_AND_MODEL,
              0.05,
              row -> excludesOne(row, "equalAudience")),
          new Claim(
              "robustness",
              "verdict that there is a gap",
              PAIR,
              0.05,
              row -> row.text("verdict").matches("holds.*|followers.*")),
          new Claim(
              "robustness",
              "verdict that one of three models finds a gap",
              PAIR,
              0.15,
              row -> row.text("verdict").startsWith("depends")),
          new Claim("polarization-map", "mark", List.of(), 0.01, row -> row.is("significant")));

  /**
   * These claim something of the retweets alone, and meet data where it is false in other tests.
   */
  private static final Map<String, String> TRIED_ELSEWHERE =
      Map.of(
          "coordinated-groups", "InnocentsTest",
          "network-trust", "PlacementTest",
          "network-groups", "PlacementTest");

  /** These count or list, and test nothing. */
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          ("summary populations activity coverage top-users top-cascades group-flow"
                  + " neutral-by-threshold polarization-density botness-density distributions"
                  + " leaning-conditional influence-against top-hashtags typical-hashtags"
                  + " tweets-by-side mixed-tweets lexicon-use user-ranks spreaders least-influence"
                  + " top-network overlapping-groups top-spread most-answered top-answered-posts"
                  + " top-links answers-across-sides")
              .split(" "));

  /** How often a claim could be made, and how often it was. */
  private static final class Count {
    double rate;
    int asked;
    int made;
  }

  private final Map<String, Count> counts = new TreeMap<>();

  @TempDir Path folder;

  private static boolean excludesOne(Row row, String ratio) {
    return row.get(ratio + "Low") instanceof Double low && low > 1
        || row.get(ratio + "High") instanceof Double high && high < 1;
  }

  @Test
  void aNewFigureMustJoinThisTestOrSayWhyNot() {
    assertThat(Figures.REQUESTS.stream().map(request -> request.split("\\?")[0]).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(
                    CLAIMS.stream().map(Claim::query).distinct(),
                    TRIED_ELSEWHERE.keySet().stream(),
                    DESCRIPTIVE.stream())
                .flatMap(names -> names)
                .toList());
  }

  /**
   * Audiences, activity and cascades all have long tails, and the well known are retweeted most.
   */
  private Path tweets(String name, double shareCounted) {
    Random random = new Random(7);
    long[] followers =
        IntStream.range(0, USERS)
            .mapToLong(user -> Math.round(Math.exp(5.5 + 2 * random.nextGaussian())))
            .toArray();
    List<String> cells =
        IntStream.range(0, USERS)
            .mapToObj(u -> "u" + u + "," + (random.nextDouble() < shareCounted ? followers[u] : ""))
            .toList();
    List<String> lines = new ArrayList<>(List.of("tweet_id,user_id,followers,time,retweet_of"));
    for (int post = 0; post < USERS; post++) {
      int posted = 1_700_000_000 + random.nextInt(86_400);
      lines.add("p" + post + "," + cells.get(post) + "," + posted + ",");
      double size = 0.01 * Math.pow(followers[post], 0.7) * Math.exp(random.nextGaussian());
      for (int k = 1; k < Math.min(120, size); k++) {
        int user = (int) (USERS * Math.pow(random.nextDouble(), 3));
        long time = posted + Math.round(Math.exp(6 + 1.5 * random.nextGaussian()));
        lines.add("r" + lines.size() + "," + cells.get(user) + "," + time + ",p" + post);
      }
    }
    return Stores.write(folder, name + ".csv", String.join("\n", lines));
  }

  /** Sets what an analysis would, had scores and hashtags been dealt out blindly. */
  private static void deal(
      Graph graph, double bots, double red, List<String> others, Random random) {
    List<Map<String, Object>> users = new ArrayList<>();
    for (int user = 0; user < USERS; user++) {
      boolean bot = random.nextDouble() < bots;
      boolean isRed = random.nextDouble() < red;
      users.add(
          Map.of(
              "id",
              "u" + user,
              "botness",
              (bot ? 0.7 : 0) + 0.2 * random.nextDouble(),
              "population",
              bot ? "Bot" : "Human",
              "leaning",
              isRed ? "red" : others.get(others.size() == 1 ? 0 : random.nextInt(others.size())),
              "engagement",
              (long) Math.ceil(Math.exp(1.5 * random.nextGaussian()))));
    }
    graph.write(
        "UNWIND $users AS dealt MATCH (u:User {id: dealt.id}) SET u += dealt",
        Map.of("users", users));
  }

  /** A coarser map has the same test, and is much quicker. */
  private static List<Row> maps(Graph graph, List<String> sides) {
    List<Row> rows = new ArrayList<>();
    for (int second = 1; second < sides.size(); second++) {
      for (String first : sides.subList(0, second)) {
        rows.addAll(
            graph.read(
                Catalog.get("polarization-map"),
                Map.of("grid", "8", "negative", first, "positive", sides.get(second))));
      }
    }
    return rows;
  }

  private void ask(Graph graph, String setting, List<String> sides) {
    CLAIMS.stream()
        .collect(Collectors.groupingBy(Claim::query))
        .forEach(
            (query, claims) -> {
              List<Row> rows =
                  query.equals("polarization-map")
                      ? maps(graph, sides)
                      : graph.read(Catalog.get(query), Map.of());
              claims.forEach(claim -> count(claim, rows, setting, sides.size() > 2));
            });
  }

  private void count(Claim claim, List<Row> rows, String setting, boolean together) {
    rows.stream()
        .filter(row -> !String.valueOf(row.toMap().get("note")).startsWith("too few"))
        .collect(
            Collectors.groupingBy(
                row ->
                    claim.about.stream()
                        .map(row::text)
                        .map(
                            text ->
                                together
                                    ? text.replaceFirst("^\\w+ (bots|users)$", "a side's $1")
                                    : text)
                        .toList()))
        .forEach(
            (about, its) -> {
              for (String where : List.of(setting, "in all")) {
                Count count =
                    counts.computeIfAbsent(
                        String.join(", ", claim.query, claim.kind, about.toString(), where),
                        first -> new Count());
                count.rate = claim.rate;
                count.asked++;
                count.made += its.stream().anyMatch(claim.made) ? 1 : 0;
              }
            });
  }

  @Test
  void randomScoresAndSidesGiveFindingsOnlyAtTheirStatedRates() throws IOException {
    Random random = new Random(1);
    for (double counted : new double[] {0.9, 0}) {
      Path store = folder.resolve("store" + counted);
      Path lexicon = Stores.write(folder, "sides.csv", "hashtag,side\nb,blue\nr,red");
      Cli.ok("import", tweets("tweets", counted), "--hashtags", lexicon, "--store", store);
      try (Study study = Stores.open(store)) {
        for (double[] shares : new double[][] {{0.5, 0.5}, {0.1, 0.5}, {0.3, 0.15}}) {
          for (int draw = 0; draw < DRAWS; draw++) {
            deal(study.graph(), shares[0], shares[1], List.of("blue"), random);
            ask(
                study.graph(),
                "counted %s, bots %s, red %s".formatted(counted, shares[0], shares[1]),
                List.of("blue", "red"));
          }
        }
      }
    }
    assertRates();
  }

  /** All that is said of any side, or of any pair, is now one claim. */
  @Test
  void withFourSidesTheRatesHoldForAllOfThemTogether() throws IOException {
    Random random = new Random(2);
    Path store = folder.resolve("four");
    List<String> sides = List.of("blue", "green", "pink", "red");
    Path lexicon =
        Stores.write(folder, "sides.csv", "hashtag,side\nb,blue\ng,green\np,pink\nr,red");
    Cli.ok("import", tweets("tweets", 0.9), "--hashtags", lexicon, "--store", store);
    try (Study study = Stores.open(store)) {
      for (int draw = 0; draw < 2 * DRAWS; draw++) {
        deal(study.graph(), 0.4, 0.4, sides.subList(0, 3), random);
        ask(study.graph(), "four sides", sides);
      }
    }
    assertRates();
  }

  private void assertRates() {
    SoftAssertions softly = new SoftAssertions();
    counts.forEach(
        (name, count) -> {
          int most =
              new BinomialDistribution(count.asked, count.rate)
                  .inverseCumulativeProbability(1 - BAD_LUCK / counts.size());
          softly.assertThat(count.made).as(name + ", of " + count.asked).isLessThanOrEqualTo(most);
          if (name.endsWith("in all")) {
            System.out.println(name + ": " + count.made + " of " + count.asked);
          }
        });
    softly.assertAll();
    for (Claim claim : CLAIMS) {
      String name = claim.query + ", " + claim.kind + ", ";
      assertThat(counts.keySet()).anyMatch(asked -> asked.startsWith(name));
    }
  }
}
