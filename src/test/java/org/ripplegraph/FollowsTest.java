package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Pairwise;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Graph;

/** Follows, by every way in and out of a study. */
@Order(3)
class FollowsTest {
  private static final String HEADER = "tweet_id,user_id,time,magnitude,retweet_of\n";

  /** With no decay, 3 has it from 1 or from 2 as 10,000 to 100, but for follows. */
  private static final String FIRST = "1,11,0,10000,\n2,bo,5,100,1\n3,13,9,7,1\n";

  private static final String LATER = "4,bo,20,100,\n5,11,21,10000,4\n6,13,22,7,4\n7,14,23,7,4\n";
  private static final String FOLLOWS =
      "follower_id,followed_id\n13,bo\n13,bo\n14,13\n14,11\n13,13\n13,99\n";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return Stores.write(folder, name + ".csv", text);
  }

  @Test
  void everyWayInGivesTheSameGraphAndForgettingLeavesNoTrace() throws IOException {
    Path all = file("all", HEADER + FIRST + LATER);
    Path follows = file("follows", FOLLOWS);
    Path whole = folder.resolve("whole");
    Cli made = Cli.ok("import", all, "--follows", follows, "--decay", 0, "--store", whole);
    assertThat(made.out()).contains("Follows: 3.", "of their cascade: 3 of 5");
    assertThat(made.err()).contains("not between two accounts of these tweets: 2");
    List<String> graph = Stores.dump(whole);

    Path merged = folder.resolve("merged");
    Cli.ok(
        "import",
        file("first", HEADER + FIRST),
        "--follows",
        follows,
        "--decay",
        0,
        "--store",
        merged);
    try (Served served = Served.of(merged, null)) {
      Graph open = served.study().graph();
      double boosted = 100 * 27_000 * Math.pow(100, -0.56);
      assertThat(served.list("/api/cascade?id=1", "tweets").get(2).get("parents").toString())
          .contains("followed=true");
      assertThat(
              (Double)
                  Stores.column(
                          open,
                          "MATCH ({id: '3'})-[e:MAY_RETWEET]->({id: '2'}) RETURN e.probability")
                      .get(0))
          .isCloseTo(boosted / (boosted + 10_000), within(1e-12));
      assertThat(served.get("/api/user?id=13").body()).doesNotContain("\"follows\"");
      Path later = file("later", HEADER + LATER);
      Cli.run(
              "import",
              later,
              "--follows",
              file("bad", "follower_id,followed_id\n13,bo\n14,"),
              "--store",
              merged)
          .failed(1, "bad.csv, line 3");
      Cli.run("analyze", "--follows", file("others", "7,8"), "--store", merged)
          .failed(1, "none of its 1 row");
      assertThat(Stores.column(open, "MATCH (t:Tweet) RETURN count(t)")).containsExactly(3L);
      assertThat(Cli.ok("import", later, "--store", merged).out())
          .contains("accounts have been added since the follows");
      Cli.ok("import", later, "--follows", follows, "--store", merged);
      assertThat(Stores.dump(open)).isEqualTo(graph);

      Cli.ok("analyze", "--follow-boost", 5, "--store", merged);
      assertThat(Stores.dump(open)).isNotEqualTo(graph);
      Cli.ok("analyze", "--follow-boost", 27_000, "--forget-follows", "--store", merged);
      Cli.ok("import", all, "--decay", 0, "--store", folder.resolve("plain"));
      assertThat(Stores.dump(open)).isEqualTo(Stores.dump(folder.resolve("plain")));
    }
    Cli.ok("remove", "--purge", "--store", whole);
    assertThat(Stores.dump(whole)).isEqualTo(graph);
    assertThat(
            Cli.ok(
                    "subset",
                    folder.resolve("part"),
                    "--user",
                    "13",
                    "--to",
                    "1970-01-01T00:00:10",
                    "--store",
                    whole)
                .out())
        .contains("Follows: 1.");
    assertThat(Cli.ok("remove", "--user-id", "11", "--yes", "--store", whole).out())
        .contains("Follows: 2.")
        .doesNotContain("have been added");
    assertThat(
            Stores.<List<Object>>with(
                whole, open -> Stores.column(open, "MATCH (u:User {id: '14'}) RETURN u.follows")))
        .containsExactly(List.of(13L));
  }

  @Test
  void validateScoresEachModelWithFollowsToo() {
    Path trees =
        file(
            "trees",
            "tweet_id,user_id,time,magnitude,retweet_of,parent_id\n"
                + "1,11,0,10000,,\n"
                + "2,12,5,100,1,1\n"
                + "3,13,9,7,1,2\n");
    assertThat(
            Cli.ok(
                    "validate",
                    "trees",
                    trees,
                    "--follows",
                    file("follows", "13,12"),
                    "--format",
                    "json")
                .rows())
        .extracting(row -> row.get("model") + " " + row.get("top1"))
        .contains("paper 0.5", "paper, with follows 1.0");
  }

  /** The boost is applied here, to the plain model's dense matrix. */
  private static double[] dense(
      Cascade cascade, List<String> authors, Set<List<String>> follows, Model model) {
    int n = cascade.size();
    DMatrixRMaj p = Pairwise.of(cascade, model, () -> {}).probability();
    double[] below = new double[n];
    for (int j = n - 1; j > 0; j--) {
      double[] weights = new double[j];
      for (int i = 0; i < j; i++) {
        boolean followed =
            !authors.get(i).equals(authors.get(j))
                && follows.contains(List.of(authors.get(j), authors.get(i)));
        weights[i] =
            p.get(i, j)
                * (followed
                    ? Math.max(1, 27_000 * Math.pow(Math.max(1, cascade.followers()[i]), -0.56))
                    : 1);
      }
      double total = Arrays.stream(weights).sum();
      for (int i = 0; i < j; i++) {
        below[i] += Math.pow(weights[i] / total, model.power()) * (1 + below[j]);
      }
    }
    return Arrays.stream(below).map(sum -> sum + model.loneInfluence()).toArray();
  }

  @ParameterizedTest
  @CsvSource({"paper,2", "paper,1", "burst,1", "burst,2"})
  void realCascadesMatchADenseComputation(String name, int power) throws IOException {
    Set<List<String>> follows =
        NetworkCorpusTest.rows("follows/follows.csv.gz").stream()
            .map(List::of)
            .collect(Collectors.toSet());
    Model model = Settings.DEFAULT.with(Map.of("model", name, "power", power)).model();
    Map<String, List<String[]>> cascades =
        Cli.ok(
                "influence",
                Stores.shared("corpus/follows/tweets.csv.gz"),
                "--follows",
                Stores.shared("corpus/follows/follows.csv.gz"),
                "--model",
                name,
                "--power",
                power)
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .collect(Collectors.groupingBy(row -> row[0]));
    assertThat(cascades).hasSizeGreaterThan(100);
    for (List<String[]> rows : cascades.values()) {
      double first = Double.parseDouble(rows.get(0)[3]);
      Cascade cascade =
          new Cascade(
              rows.stream()
                  .mapToDouble(row -> Math.max(0, Double.parseDouble(row[3]) - first))
                  .toArray(),
              rows.stream().mapToDouble(row -> Double.parseDouble(row[4])).toArray());
      assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[5])).toArray())
          .containsExactly(
              dense(cascade, rows.stream().map(row -> row[2]).toList(), follows, model),
              within(1e-9));
    }
  }
}
