package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.JsonText;

/** The commands that calibrate the model and score bots. */
class TrustTest {
  @TempDir Path folder;

  private static String profile(int id, boolean bot, Random random) {
    return JsonText.of(
        Map.of(
            "id",
            1000 + id,
            "text",
            "x",
            "created_at",
            "2020-01-01T00:00:00Z",
            "user",
            Map.of(
                "id",
                id,
                "screen_name",
                "u" + id,
                "name",
                "U",
                "created_at",
                "2018-01-01T00:00:00Z",
                "followers_count",
                random.nextInt(500),
                "friends_count",
                random.nextInt(500),
                "listed_count",
                0,
                "favourites_count",
                random.nextInt(500),
                "statuses_count",
                random.nextInt(1000) + (bot ? 900 : 0))));
  }

  private List<String> labelled(String name, long seed, boolean honest) {
    Random random = new Random(seed);
    return Cli.words(
        "--profiles",
        Stores.write(
            folder,
            name + ".jsonl",
            IntStream.range(0, 200)
                .mapToObj(id -> profile(id, id % 2 == 0, random))
                .collect(Collectors.joining("\n"))),
        "--labels",
        Stores.write(
            folder,
            name + ".tsv",
            IntStream.range(0, 200)
                .mapToObj(
                    id ->
                        id
                            + "\t"
                            + ((honest ? id % 2 == 0 : random.nextBoolean()) ? "bot" : "human"))
                .collect(Collectors.joining("\n"))));
  }

  @Test
  void aTrainedModelScoresUnseenAccountsAndNeverBeatsAnImportedScore() {
    Path model = folder.resolve("model.json");
    Cli.ok("botness", "train", labelled("train", 1, true), "--out", model);
    assertThat(
            Stores.number(
                Cli.ok(
                        "botness",
                        "evaluate",
                        labelled("test", 2, true),
                        "--model",
                        model,
                        "--format",
                        "json")
                    .object(),
                "auc"))
        .isGreaterThan(0.95);
    Path store = folder.resolve("store");
    Cli.ok(
        "import",
        folder.resolve("test.jsonl"),
        Stores.write(folder, "bare.csv", "time,magnitude,user_id\n0,1,bare"),
        "--botness-model",
        model,
        "--botness",
        Stores.write(folder, "s.csv", "user_id,botness\n0,0.01"),
        "--store",
        store);
    Cli.ok(
        "analyze",
        "--botness",
        Stores.write(folder, "s.csv", "user_id,botness\n2,0.02"),
        "--botness-model",
        "builtin",
        "--store",
        store);
    assertThat(
            Stores.<List<Object>>with(
                store,
                graph ->
                    Stores.column(
                        graph,
                        "MATCH (u:User) WHERE u.id IN ['0', '2', '4', 'bare'] RETURN"
                            + " [u.botnessSource, CASE WHEN u.id <> '4' THEN u.botness END] ORDER"
                            + " BY u.id")))
        .hasToString("[[imported, 0.01], [imported, 0.02], [estimated, null], [null, null]]");
  }

  @Test
  void crossValidationFindsNothingInRandomLabels() {
    assertThat(
            Stores.number(
                Cli.ok("botness", "evaluate", labelled("noise", 3, false), "--format", "json")
                    .object(),
                "auc"))
        .isBetween(0.35, 0.65);
  }

  @Test
  void aModelFileIsOnlyData() {
    String loop =
        "{\"format\": \"ripplegraph-botness-1\", \"forests\": [{\"features\": [\"LISTED\"],"
            + " \"trees\": [{\"feature\": [0], \"value\": [-1], \"above\": [0]}]}]}";
    for (String content : List.of(loop, "\u00ac\u00ed\u0000\u0005", "{}")) {
      Cli.run("analyze", "--botness-model", Stores.write(folder, "m", content))
          .failed(1, "is not a botness model");
    }
  }

  @Test
  void followEdgesBetweenNeighboursCallForAFastDecay() {
    Random random = new Random(1);
    Path cascade =
        Stores.write(
            folder,
            "c.csv",
            IntStream.range(0, 50)
                .mapToObj(i -> 100 * i + "," + (1 + random.nextInt(9999)) + "," + i)
                .collect(Collectors.joining("\n", "time,magnitude,user_id\n", "")));
    Path follows =
        Stores.write(
            folder,
            "f.csv",
            IntStream.range(1, 50)
                .mapToObj(i -> i + "," + (i - 1))
                .collect(Collectors.joining("\n", "follower,followee\n", "")));
    Cli fromFiles =
        Cli.ok(
            "calibrate",
            cascade,
            "--follows",
            follows,
            "--format",
            "json",
            "--out",
            folder.resolve("fit.json"));
    assertThat(Stores.number(fromFiles.rows().get(0), "meanAuc")).isLessThan(0.7);
    assertThat(fromFiles.err()).contains("mean AUC of 1.000");
    assertThat(
            Cli.ok(
                    "import",
                    cascade,
                    "--model",
                    folder.resolve("fit.json"),
                    "--store",
                    folder.resolve("store"))
                .out())
        .contains("Model: paper with decay 0.0");
    assertThat(
            Cli.ok(
                    "calibrate",
                    "--follows",
                    follows,
                    "--format",
                    "json",
                    "--store",
                    folder.resolve("store"))
                .out())
        .isEqualTo(fromFiles.out());
    Cli.run("validate", "trees", cascade).failed(1, "parent_id");
  }

  @Test
  void theSyntheticExperimentReportsEveryModelAtEachDensity() {
    assertThat(
            Cli.ok(
                    "validate",
                    "synthetic",
                    "--users",
                    100,
                    "--cascades",
                    20,
                    "--degree",
                    "4,8",
                    "--format",
                    "json")
                .rows())
        .map(row -> row.get("degree") + " " + row.get("model"))
        .containsExactly(
            "4.0 paper",
            "4.0 casin",
            "4.0 burst",
            "4.0 follower count",
            "8.0 paper",
            "8.0 casin",
            "8.0 burst",
            "8.0 follower count");
  }
}
