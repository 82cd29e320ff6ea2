package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.study.Study;

/** The burst model and the check of findings, through the commands. */
class ModelsTest {
  @TempDir Path folder;

  /** Every third retweet names its parent: the tweet of half its id. */
  static Path reposts(Path folder, String name, IntStream ids) {
    return Stores.write(
        folder,
        name,
        ids.mapToObj(
                i ->
                    "%d,u%d,%d,%d,%s,%s"
                        .formatted(
                            i,
                            i % 9,
                            40 * i,
                            1 << (i * 7 % 17),
                            i == 0 ? "" : "0",
                            i > 0 && i % 3 == 0 ? i / 2 : ""))
            .collect(
                Collectors.joining(
                    "\n", "tweet_id,user_id,time,magnitude,retweet_of,parent_id\n", "")));
  }

  @Test
  void burstGivesOneGraphByImportMergeOrAnalysis() {
    Path early = reposts(folder, "early.csv", IntStream.range(0, 31).filter(i -> i != 6));
    Path late = reposts(folder, "late.csv", IntStream.range(31, 41));
    Path parent = reposts(folder, "parent.csv", IntStream.of(6));
    Path parts = folder.resolve("parts");
    assertThat(Cli.ok("import", early, "--store", parts).out())
        .contains("True parents are known for 8 retweets (28%). Another 1 name", "--model burst");
    Cli.run("analyze", "--burst-exponent", 0.1, "--store", parts)
        .failed(2, "burstExponent has no part in the model paper");
    Cli.ok("analyze", "--model", "burst", "--store", parts);
    Cli.run("analyze", "--decay", 0.1, "--store", parts)
        .failed(2, "decay has no part in the model burst");
    assertThat(Cli.ok("import", parent, "--kernel-weights", "1,0.5,0,0.01", "--store", parts).out())
        .doesNotContain("--model burst");
    Cli.ok("import", late, "--store", parts);
    Cli.ok(
        "import",
        early,
        late,
        parent,
        "--model",
        "burst",
        "--kernel-weights",
        "1,0.5,0,0.01",
        "--store",
        folder.resolve("whole"));
    List<String> whole = Stores.dump(folder.resolve("whole"));
    assertThat(Stores.dump(parts)).containsExactlyElementsOf(whole);
    assertThat(whole)
        .filteredOn(line -> line.contains("\"12\",\"MAY_RETWEET\""))
        .singleElement()
        .asString()
        .contains("\"6\"", "\"probability\":1.0");

    assertThat(Cli.ok("analyze", "--model", "paper", "--store", parts).out())
        .contains("Model: paper.");
    assertThat(String.join("", Stores.dump(parts))).doesNotContain("kernelWeights");
  }

  @Test
  void theCheckAgreesWithTheOverviewAndWritesNothing() throws IOException {
    try (Study study = Stores.open(Stores.demo())) {
      Graph graph = study.graph();
      String revision = graph.revision();
      List<Row> check = graph.read(Catalog.get("robustness"), Map.of());
      assertThat(check)
          .extracting(row -> row.text("model"))
          .containsExactlyElementsOf(
              Collections.nCopies(5, Model.NAMES).stream().flatMap(List::stream).toList());
      List<Row> overview = graph.read(Catalog.get("comparisons"), Map.of());
      for (int k = 0; k < 3; k++) {
        assertThat(check.get(3 * k).text("groupA")).isEqualTo(overview.get(k).text("groupA"));
        for (String column : List.of("sizeA", "sizeB", "ratio", "ratioLow", "ratioHigh")) {
          assertThat(check.get(3 * k).number(column))
              .isCloseTo(overview.get(k).number(column), within(1e-9));
        }
      }
      // The ferry's bots were given nothing but followers.
      assertThat(check.get(3).text("groupA")).isEqualTo("ferry bots");
      assertThat(check.get(3).text("verdict")).startsWith("followers");
      assertThat(check.get(11).number("valueA"))
          .isCloseTo(
              (Double)
                  Stores.column(
                          graph,
                          "CALL influence.flow({model: 'burst'}) YIELD fromPopulation, fromLeaning,"
                              + " reach WHERE fromPopulation = 'Bot' AND fromLeaning = 'ferry'"
                              + " RETURN reach")
                      .get(0),
              within(1e-6));
      assertThat(graph.read("CALL influence.robustness({decay: 0})", Map.of()))
          .filteredOn(row -> row.is("inForce"))
          .hasSize(5)
          .allMatch(row -> row.text("model").equals("paper with decay 0.0"));

      for (String by : List.of("mean", "total")) {
        assertThat(graph.read(Catalog.get("user-ranks"), Map.of()))
            .filteredOn(row -> row.text("by").equals(by))
            .allMatch(row -> row.get("rank").equals(row.get("paperRank")))
            .extracting(row -> row.text("id"))
            .containsExactlyElementsOf(
                graph.read(Catalog.get("top-users"), Map.of("by", by)).stream()
                    .map(row -> row.text("id"))
                    .toList());
      }
      Row best = graph.read("CALL influence.ranks({model: 'burst', limit: 1})", Map.of()).get(0);
      assertThat(best.whole("burstRank", 0)).isOne();
      assertThat(graph.revision()).isEqualTo(revision);
    }
  }
}
