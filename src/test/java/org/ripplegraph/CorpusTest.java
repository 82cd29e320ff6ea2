package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.study.Study;

/** Real files against right answers. Skipped without them. */
class CorpusTest {
  @TempDir Path folder;

  private static List<String[]> expected(String name, String delimiter) throws IOException {
    return Files.readAllLines(Stores.shared("expected/" + name)).stream()
        .skip(1)
        .map(line -> line.split(delimiter))
        .toList();
  }

  private static Map<String, Double> influence(Path store, String label) {
    return Stores.with(
            store,
            graph ->
                graph.read(
                    "MATCH (n:" + label + ") RETURN n.id AS id, n.influence AS influence",
                    Map.of()))
        .stream()
        .collect(Collectors.toMap(row -> row.text("id"), row -> row.number("influence")));
  }

  @Test
  void smhUnderEachModel() throws IOException {
    List<String[]> rows = expected("smh-influence.csv", ",");
    for (String model : List.of("paper", "casin")) {
      Path store = folder.resolve(model);
      String summary =
          Cli.ok("import", Stores.shared("corpus/smh"), "--store", store, "--model", model).out();
      Map<String, Double> stored = influence(store, "Tweet");
      assertThat(stored).hasSameSizeAs(rows);
      for (String[] row : rows) {
        assertThat(stored.get(row[1].equals("0") ? row[0] : row[0] + ":" + row[1]))
            .isCloseTo(Double.parseDouble(row[3 + Model.NAMES.indexOf(model)]), within(1e-9));
      }
      if (model.equals("casin")) {
        assertThat(summary)
            .containsPattern("(?s)\n734 +214.0 .*\n1225 +205.0 .*\n755 +190.554571 ");
      }
    }
  }

  @Test
  void gamergateUsersUnderEachModel() throws IOException {
    List<String[]> rows = expected("gamergate-user-influence.csv", ",");
    for (String model : List.of("casin", "paper")) {
      Path store = Stores.gamergate();
      Cli.ok("analyze", "--store", store, "--model", model);
      Map<String, Double> stored = influence(store, "User");
      assertThat(stored).hasSameSizeAs(rows);
      rows.forEach(
          row ->
              assertThat(stored.get(row[0]))
                  .isCloseTo(
                      Double.parseDouble(row[1 + Model.NAMES.indexOf(model)]), within(1e-9)));
    }
  }

  @Test
  void everyFileGivesItsCounts() throws IOException {
    assertThat(expected("counts.tsv", "\t"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Cli result =
                  Cli.run(
                      "import",
                      Stores.shared("corpus/" + row[0]),
                      "--dry-run",
                      "--format",
                      "json",
                      "--store",
                      folder.resolve("none"));
              if (row[1].equals("0")) {
                result.failed(1, "No tweets found");
              } else {
                assertThat(
                        Stream.of("tweets", "retweets", "cascades")
                            .map(result.succeeded().object()::get)
                            .map(String::valueOf))
                    .as(row[0])
                    .containsExactly(row[1], row[2], row[3]);
              }
            });
    assertThat(
            Cli.ok(
                    "import",
                    Stores.shared("corpus/bluesky-mastodon"),
                    "--dry-run",
                    "--format",
                    "json",
                    "--store",
                    folder.resolve("none"))
                .object())
        .containsEntry("read", 171L)
        .containsEntry("rejected", 0L);
  }

  @Test
  void sevenTweets() throws IOException {
    Map<String, Object> right =
        JsonText.readObject(Files.readAllBytes(Stores.shared("expected/seven-tweets.json")));
    Function<String, double[]> numbers = key -> numbers(right.get(key));
    Path file =
        Stores.write(
            folder,
            "seven.csv",
            IntStream.range(0, 7)
                .mapToObj(
                    i -> numbers.apply("times")[i] + "," + numbers.apply("followers")[i] + "," + i)
                .collect(Collectors.joining("\n", "time,magnitude,user_id\n", "")));
    Cli.ok("import", file, "--store", folder.resolve("store"), "--decay", right.get("decay"));
    String stream =
        "CALL influence.cascade('seven') YIELD influence, expectedDescendants, expectedDepth,"
            + " expectedDirectRetweets RETURN ";
    String group =
        "CALL influence.group(" + right.get("group") + ") YIELD reach, outsideReach RETURN ";
    Map<String, String> queries =
        Map.of(
            "paperInfluence",
            stream + "influence",
            "expectedSubtreeSize",
            stream + "expectedDescendants + 1",
            "expectedDepth",
            stream + "expectedDepth",
            "expectedDirectRetweets",
            stream + "expectedDirectRetweets",
            "expectedStructuralVirality",
            "MATCH (c:Cascade) RETURN c.structuralVirality",
            "groupReach",
            group + "reach",
            "groupReachOutside",
            group + "outsideReach",
            "parentProbabilitiesOfLast",
            "CALL influence.pairwise('seven') YIELD targetId, probability WHERE targetId ="
                + " 'seven:6' RETURN probability");
    try (Study study = Stores.open(folder.resolve("store"))) {
      queries.forEach(
          (key, cypher) ->
              assertThat(
                      Stores.column(study.graph(), cypher).stream()
                          .mapToDouble(Double.class::cast)
                          .toArray())
                  .as(key)
                  .containsExactly(numbers.apply(key), within(1e-9)));
    }
  }

  @Test
  void thePapersLexicon() {
    Lexicon lexicon =
        Lexicon.read(
            Stores.shared("corpus/hashtags/hashtags-political-bias.xlsx"),
            List.of(),
            ReadOptions.DEFAULT);
    assertThat(
            List.of(lexicon.sides().get(0), lexicon.count("democrat"), lexicon.count("republican")))
        .isEqualTo(List.of("democrat", 93L, 86L));
  }

  @ParameterizedTest
  @CsvSource({
    "v3-newscientist_list_twitterbots.ndjson.xz, 11, 11, 11",
    "v3-file_bots.tsv, 929, 929, 0",
    "v3-midterms2018.csv, 6490, 6490, 4981",
    "v4-python-repr.txt, 96, 94, 94"
  })
  void botometersFiles(String name, int records, int scored, int withId) {
    List<Score> scores =
        ScoreFiles.read(
            Stores.shared("corpus/botometer/" + name),
            ScoreFiles.Options.DEFAULT,
            ReadOptions.DEFAULT);
    assertThat(scores)
        .hasSize(records)
        .filteredOn(score -> score.botness() != null)
        .hasSize(scored)
        .allMatch(score -> score.botness() <= 1 && score.screenName() != null);
    assertThat(scores).filteredOn(score -> score.id() != null).hasSize(withId);
  }

  @Test
  void weiboScoresAndCalibrates() {
    Path trees = Stores.shared("corpus/true-trees/weibo.csv.gz");
    Cli.ok("calibrate", trees, "--out", folder.resolve("fit.json"));
    List<Map<String, Object>> rows =
        Cli.ok(
                "validate",
                "trees",
                trees,
                "--model",
                folder.resolve("fit.json"),
                "--format",
                "json")
            .rows();
    assertThat(Stores.number(rows.get(0), "logLikelihood")).isGreaterThanOrEqualTo(-2.0);
    assertThat(Stores.number(rows.get(1), "logLikelihood")).isCloseTo(-98.9, within(0.1));
    assertThat(Stores.number(rows.get(2), "logLikelihood")).isCloseTo(-10.9, within(0.1));
    assertThat(Stream.of(1, 2, 4).map(i -> Math.round(100 * Stores.number(rows.get(i), "top1"))))
        .containsExactly(39L, 53L, 73L);
    assertThat(
            Stream.of(1, 2, 5).map(i -> Math.round(100 * Stores.number(rows.get(i), "spearman"))))
        .containsExactly(17L, 22L, 27L);
    Map<String, Object> burst = rows.get(3);
    assertThat(Stores.number(burst, "logLikelihood"))
        .isGreaterThanOrEqualTo(Stores.number(rows.get(0), "logLikelihood") + 0.25);
    assertThat(Stores.number(burst, "spearman"))
        .isGreaterThan(Stores.number(rows.get(5), "spearman"));
  }

  @Test
  void theBurstPresetIsItsFitRounded() {
    Map<String, Object> fit =
        Cli.ok(
                "calibrate",
                Stores.shared("corpus/true-trees/weibo-more.csv.gz"),
                "--model",
                "burst",
                "--format",
                "json")
            .object();
    Model.BURST
        .toMap()
        .forEach(
            (key, value) -> {
              if (value instanceof Double || value instanceof List) {
                assertThat(
                        Arrays.stream(numbers(fit.get(key)))
                            .map(
                                x ->
                                    new BigDecimal(x)
                                        .round(new java.math.MathContext(3))
                                        .doubleValue())
                            .toArray())
                    .as(key)
                    .containsExactly(numbers(value));
              }
            });
  }

  private static double[] numbers(Object value) {
    return (value instanceof List<?> list ? list : List.of(value))
        .stream().mapToDouble(n -> ((Number) n).doubleValue()).toArray();
  }

  @Test
  void sevenTweetsUnderBurst() throws IOException {
    Map<String, Object> right =
        JsonText.readObject(Files.readAllBytes(Stores.shared("expected/seven-tweets-burst.json")));
    Map<String, Object> known = JsonText.toMap(right.get("knownParents"));
    Path file =
        Stores.write(
            folder,
            "seven.csv",
            IntStream.range(0, 7)
                .mapToObj(
                    i ->
                        "%d,%d,%s,%.0f,%s,%s"
                            .formatted(
                                i,
                                i,
                                numbers(right.get("times"))[i],
                                numbers(right.get("followers"))[i],
                                i == 0 ? "" : "0",
                                known.getOrDefault("" + i, "")))
                .collect(
                    Collectors.joining(
                        "\n", "tweet_id,user_id,time,magnitude,retweet_of,parent_id\n", "")));
    Cli.ok(
        "import",
        file,
        "--store",
        folder.resolve("store"),
        "--model",
        Stores.write(folder, "model.json", JsonText.of(right.get("settings"))));
    String stream =
        "CALL influence.cascade.stream(0) YIELD influence, expectedDepth, expectedDirectRetweets"
            + " RETURN ";
    String group =
        "CALL influence.group(" + right.get("group") + ") YIELD reach, outsideReach RETURN ";
    Map<String, String> queries =
        Map.of(
            "influence",
            "MATCH (t:Tweet) RETURN t.influence ORDER BY t.id",
            "influenceAtPower2",
            "CALL influence.cascade.stream(0, {power: 2}) YIELD influence RETURN influence",
            "expectedDepth",
            stream + "expectedDepth",
            "expectedDirectRetweets",
            stream + "expectedDirectRetweets",
            "expectedStructuralVirality",
            "MATCH (c:Cascade) RETURN c.structuralVirality",
            "groupReach",
            group + "reach",
            "groupReachOutside",
            group + "outsideReach",
            "parentProbabilitiesOfLast",
            "CALL influence.pairwise(0) YIELD targetId, probability WHERE targetId = '6' RETURN"
                + " probability");
    try (Study study = Stores.open(folder.resolve("store"))) {
      for (String part : List.of("withKnownParents", "noKnownParents")) {
        JsonText.toMap(right.get(part))
            .forEach(
                (key, value) ->
                    assertThat(numbers(Stores.column(study.graph(), queries.get(key))))
                        .as(part + " " + key)
                        .containsExactly(numbers(value), within(1e-9)));
        study.graph().read("CALL influence.all({knownParents: false})", Map.of());
      }
    }
  }
}
