package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.study.Study;

/** Sides from the network, through the commands. */
class SidesTest {
  @TempDir Path folder;

  /**
   * Users 0 to 19 retweet among themselves, and so do 20 to 39. Only 0, 1 and 20 use a hashtag, and
   * only 50 is alone.
   */
  private Path camp(int first) {
    StringBuilder rows = new StringBuilder("tweet_id,user_id,screen_name,time,retweet_of,text\n");
    for (int user = first; user < first + 20; user++) {
      rows.append(
          "t%d,%d,Name%d,0,,%s\n"
              .formatted(user, user, user, user < 2 ? "#yes" : user == 20 ? "#no" : "hello"));
      for (int step : new int[] {1, 2, 5, 9}) {
        int other = first + (user + step) % 20;
        rows.append("r%d-%d,%d,Name%d,%d,t%d,\n".formatted(user, step, other, other, step, user));
      }
    }
    return Stores.write(folder, "camp" + first + ".csv", rows + "t50,50,Name50,0,,alone\n");
  }

  private static String leanings(Path store) {
    return Stores.with(
            store,
            graph ->
                Stores.column(
                    graph,
                    "MATCH (u:User) WITH coalesce(u.leaning, 'none') AS side, count(*) AS users,"
                        + " count(u.networkPolarization) AS placed, count(u.polarization) AS"
                        + " engaged RETURN [side, users, placed, engaged] ORDER BY side"))
        .toString();
  }

  @Test
  void seedsAndALexiconTakeTurnsAndLeaveNothingBehind() {
    Path store = folder.resolve("store");
    Path seeds =
        Stores.write(
            folder,
            "seeds.csv",
            "user_id,screen_name,side\n3,,pro\n,@NAME4,pro\n23,,anti\n24,,anti\n,ghost,anti");
    Path lexicon = Stores.write(folder, "tags.csv", "hashtag,side\nyes,pro\nno,anti");
    assertThat(
            Cli.ok("import", camp(0), "--seeds", seeds, "--count-retweets", false, "--store", store)
                .out())
        .contains("3 seeds matched nobody: 23, 24, @ghost", "the network placed nobody");
    assertThat(Cli.ok("import", camp(20), "--store", store).out())
        .contains(
            "1 seed matched nobody: @ghost",
            "40 of 41",
            "held out: 4 of 4",
            "The network has two sides",
            "Leanings come from the network");
    assertThat(leanings(store)).isEqualTo("[[anti, 20, 20, 0], [none, 1, 0, 0], [pro, 20, 20, 0]]");
    Cli.ok(
        "import",
        camp(20),
        camp(0),
        "--seeds",
        seeds,
        "--count-retweets",
        false,
        "--store",
        folder.resolve("whole"));
    assertThat(Stores.dump(store)).isEqualTo(Stores.dump(folder.resolve("whole")));

    Cli.run(
            "analyze",
            "--hashtags",
            Stores.write(folder, "other.csv", "hashtag,side\nyes,x\nno,y"),
            "--store",
            store)
        .failed(2, "seeds' are anti and pro", "--forget-seeds");
    assertThat(Cli.ok("analyze", "--hashtags", lexicon, "--store", store).out())
        .contains("by the network: 3 of 3", "Leanings come from hashtags");
    assertThat(leanings(store)).isEqualTo("[[anti, 1, 1, 1], [none, 38, 37, 0], [pro, 2, 2, 2]]");
    assertThat(
            Cli.ok(
                    "analyze",
                    "--forget-seeds",
                    "--leaning-from",
                    "network",
                    "--sides",
                    "pro,anti",
                    "--store",
                    store)
                .out())
        .contains("2 for pro and 1 for anti by their hashtags");
    assertThat(leanings(store)).isEqualTo("[[anti, 20, 20, 1], [none, 1, 0, 0], [pro, 20, 20, 2]]");
    assertThat(Cli.ok("analyze", "--leaning-from", "hashtags", "--store", store).out())
        .doesNotContain("network");
    assertThat(leanings(store)).isEqualTo("[[anti, 1, 0, 1], [none, 38, 0, 0], [pro, 2, 0, 2]]");
    assertThat(Cli.ok("analyze", "--forget-seeds", "--store", folder.resolve("whole")).out())
        .contains("seeds-template");
    assertThat(leanings(folder.resolve("whole"))).isEqualTo("[[none, 41, 0, 0]]");
    Cli.run("analyze", "--leaning-from", "network", "--store", folder.resolve("whole"))
        .failed(2, "pass --seeds or --hashtags");
  }

  /** Neo4j counts a list against its memory once for each sorted row that can still see it. */
  @Test
  void thousandsOfHashtagsCanBeRanked() throws IOException {
    StringBuilder rows = new StringBuilder("tweet_id,user_id,time,text\n");
    for (int tweet = 0; tweet < 600; tweet++) {
      rows.append("h%d,%d,0,".formatted(tweet, tweet < 300 ? 3 : 23));
      for (int tag = 0; tag < 50; tag++) {
        rows.append(" #tag").append(10_000 + tweet / 3 * 50 + tag);
      }
      rows.append('\n');
    }
    Path store = folder.resolve("store");
    Path seeds = Stores.write(folder, "seeds.csv", "user_id,side\n3,pro\n23,anti");
    Path tagged = Stores.write(folder, "tagged.csv", rows.toString());
    Cli.ok("import", camp(0), camp(20), tagged, "--seeds", seeds, "--store", store);
    try (Study study = Stores.open(store)) {
      assertThat(study.figures().rows("typical-hashtags?limit=2"))
          .extracting(row -> row.get("leaning") + " " + row.get("hashtag") + " " + row.get("uses"))
          .containsExactly("anti no 5", "anti tag15000 3", "pro yes 10", "pro tag10000 3");
      assertThat(study.figures().rows("typical-hashtags?limit=9000")).hasSize(10_002);
      assertThat(study.figures().rows("top-hashtags?limit=9000")).hasSize(9000);
    }
  }

  @Test
  void theTemplateLeadsToSidesThatEveryFigureCounts() throws IOException {
    Stores.debate(folder.resolve("debate"), 8000);
    Path store = folder.resolve("store");
    Cli.ok(
        "import",
        folder.resolve("debate/tweets.jsonl.gz"),
        "--botness",
        folder.resolve("debate/botness.csv"),
        "--store",
        store);
    String template =
        Cli.ok("query", "--name", "seeds-template", "--format", "csv", "--store", store).out();
    assertThat(template.lines().filter(line -> line.contains("#keeptheferry")).toList())
        .hasSize(10)
        .noneMatch(line -> line.contains("#buildthebridge"));
    Cli.ok("analyze", "--seeds", Stores.write(folder, "seeds.csv", template), "--store", store);
    try (Served served = Served.of(store, null)) {
      Graph graph = served.study().graph();
      ToDoubleBiFunction<String, String> sum =
          (request, column) ->
              served.study().figures().rows(request).stream()
                  .mapToDouble(row -> Stores.number(row, column))
                  .sum();
      Map<String, Object> counts =
          graph
              .read(
                  "MATCH (u:User) WHERE u.leaning IN ['a', 'b'] RETURN count(u) AS all,"
                      + " count(u.botness) AS scored, count(CASE WHEN u.networkPolarization > 0"
                      + " THEN u.botness END) AS positive",
                  Map.of())
              .get(0)
              .toMap();
      assertThat(Stores.number(counts, "all"))
          .isGreaterThan(500)
          .isEqualTo(
              Stores.number(served.study().figures().rows("populations").get(0), "polarized"))
          .isEqualTo(
              Stores.number(
                  served.json("/api/users?leaning=either&sort=networkPolarization").object(),
                  "total"))
          .isEqualTo(sum.applyAsDouble("distribution?by=side", "users"));
      assertThat(Stores.number(counts, "scored"))
          .isEqualTo(sum.applyAsDouble("polarization-map", "users"))
          .isEqualTo(sum.applyAsDouble("leaning-conditional", "users"));
      assertThat(Stores.number(counts, "positive"))
          .isEqualTo(sum.applyAsDouble("leaning-conditional", "positive"));
      assertThat(served.study().figures().rows("distributions"))
          .anyMatch(row -> row.get("by").equals("botSide"));
      assertThat(served.study().figures().rows("polarization-density")).isNotEmpty();
    }
  }

  /** Everybody retweets at random. */
  static Path randomStore(Path folder) {
    Random random = new Random(1);
    Path tweets =
        Stores.write(
            folder,
            "random.csv",
            IntStream.range(0, 3000)
                .mapToObj(
                    i ->
                        "%d,%d,%d,%d,%s"
                            .formatted(
                                i,
                                random.nextInt(300),
                                i,
                                random.nextInt(999),
                                i < 400 ? "" : random.nextInt(400)))
                .collect(
                    Collectors.joining("\n", "tweet_id,user_id,time,magnitude,retweet_of\n", "")));
    Path scores =
        Stores.write(
            folder,
            "scores.csv",
            IntStream.range(0, 300)
                .mapToObj(i -> i + "," + i / 300.0)
                .collect(Collectors.joining("\n", "user_id,botness\n", "")));
    assertThat(
            Cli.ok(
                    "import",
                    tweets,
                    "--botness",
                    scores,
                    "--seeds",
                    Stores.write(folder, "seeds.csv", "user_id,side\n1,a\n2,a\n3,a\n4,b\n5,b\n6,b"),
                    "--store",
                    folder.resolve("random"))
                .out())
        .contains("Warning: the network shows no two sides");
    return folder.resolve("random");
  }
}
