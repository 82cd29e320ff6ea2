package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.figures.Figures;

/** More sides than two, through the commands and the pages. */
@Order(3)
class ManySidesTest {
  @TempDir Path folder;

  /**
   * Each party's name, its members' leaning, how many they are, and how many have a polarization.
   */
  private static String leanings(Graph graph, String polarization) {
    return Stores.column(
            graph,
            "MATCH (u:User) WITH left(u.id, 4) AS party, u.leaning AS side, count(*) AS users,"
                + " count(u."
                + polarization
                + ") AS paired"
                + " RETURN [party, side, users, paired] ORDER BY party, side")
        .toString();
  }

  @Test
  void aLexiconOfFourSidesReachesEveryFigureAndExport() throws IOException {
    Path store = folder.resolve("store");
    assertThat(
            Cli.ok(
                    "import",
                    Parties.tweets(folder),
                    "--hashtags",
                    Parties.lexicon(folder),
                    "--botness",
                    Parties.scores(folder),
                    "--store",
                    store)
                .out())
        .contains(
            "are about blue (-1) and dune (+1)", "Left neutral by the threshold of 0.4: 1 of 181");
    try (Served served = Served.of(store, null)) {
      Graph graph = served.study().graph();
      Figures figures = served.study().figures();
      assertThat(leanings(graph, "polarization"))
          .isEqualTo(
              "[[ambe, amber, 30, 0], [blue, blue, 60, 60], [cora, coral, 40, 0], [dune, dune, 50,"
                  + " 50], [torn, neutral, 1, 0]]");
      assertThat(Stores.column(graph, "MATCH (u:User {id: 'torn'}) RETURN u.affinities"))
          .containsExactly(List.of(0.5, 0.5, 0.0, 0.0));
      assertThat(figures.rows("populations").get(0))
          .containsEntry("bySide", List.of(30L, 60L, 40L, 50L))
          .containsEntry("polarized", 180L)
          .containsEntry("negative", 60L);
      for (String query : List.of("comparisons", "robustness")) {
        assertThat(figures.rows(query))
            .filteredOn(row -> row.get("groupA").equals("coral users"))
            .isNotEmpty()
            .allSatisfy(
                row ->
                    assertThat(row)
                        .containsEntry("groupB", "other sides' users")
                        .containsEntry("sizeA", 40L)
                        .containsEntry("sizeB", 140L));
      }
      assertThat(figures.rows("neutral-by-threshold"))
          .extracting(row -> row.get("neutral"))
          .startsWith(1L, 1L, 1L, 1L)
          .isSorted();
      assertThat(figures.rows("top-hashtags?limit=100&of=sides"))
          .extracting(row -> row.get("side"))
          .isEqualTo(Parties.NAMES);
      for (Map.Entry<String, Integer> pair :
          Map.of("", 110, "?negative=coral&positive=amber", 70).entrySet()) {
        assertThat(
                served.list("/api/queries/polarization-map" + pair.getKey(), "rows").stream()
                    .mapToDouble(row -> Stores.number(row, "users"))
                    .sum())
            .isEqualTo((double) pair.getValue());
      }
      assertThat(served.json("/api/users?leaning=coral&orLeaning=amber").object())
          .containsEntry("total", 70L);

      Cli.run("analyze", "--sides", "amber,teal", "--store", store)
          .failed(2, "amber, blue, coral and dune");
      Cli.ok("analyze", "--sides", "blue,amber", "--store", store);
      Cli.ok("analyze", "--store", store);
      assertThat(leanings(graph, "polarization"))
          .contains("[ambe, amber, 30, 30]", "[dune, dune, 50, 0]", "[torn, neutral, 1, 1]");
      assertThat(
              Stores.column(
                  graph, "MATCH (u:User {leaning: 'amber'}) RETURN DISTINCT u.polarization > 0"))
          .containsExactly(true);
      assertThat(
              Cli.ok("export", "users", "--format", "json", "--out", "-", "--store", store).rows())
          .allSatisfy(row -> assertThat((List<?>) row.get("affinities")).hasSize(4));
      Cli.ok("export", "users", "--out", folder.resolve("users.parquet"), "--store", store);
    }
  }

  @Test
  void groupsWithoutSeedsAreLeftWithoutASideUnlessTheSettingIsOff() {
    Path store = folder.resolve("store");
    Path seeds =
        Stores.write(
            folder,
            "seeds.csv",
            "user_id,side\namber1,amber\namber2,amber\nblue1,blue\nblue2,blue");
    assertThat(Cli.ok("import", Parties.tweets(folder), "--seeds", seeds, "--store", store).out())
        .contains("Left without a side: 90 users, in 2 groups", "as b and c", "threshold of 0.1")
        .doesNotContain("has two sides");
    assertThat(Stores.<String>with(store, graph -> leanings(graph, "affinities")))
        .isEqualTo(
            "[[ambe, amber, 30, 30], [blue, blue, 60, 60], [cora, null, 40, 0], [dune, null, 50,"
                + " 0], [torn, null, 1, 0]]");
    Cli.ok("analyze", "--leaning-threshold", 0.4, "--store", store);
    assertThat(Cli.ok("analyze", "--seeds", seeds, "--neither", false, "--store", store).out())
        .contains("placed by the network: 180 of 181", "threshold of 0.4");
    assertThat(
            Stores.<List<Object>>with(
                store,
                graph ->
                    Stores.column(
                        graph,
                        "MATCH (u:User) WHERE u.leaning IS NOT NULL RETURN DISTINCT (u.leaning ="
                            + " 'neutral') = (abs(u.networkPolarization) < 0.4)")))
        .containsExactly(true);
  }

  @Test
  void fourPartiesAreNamedByClicking() throws IOException {
    Path store = Files.createDirectory(folder.resolve("studies")).resolve("vote");
    Cli.ok("import", Parties.tweets(folder), "--botness", Parties.scores(folder), "--store", store);
    try (Served served = Served.workspace(folder.resolve("studies"), false);
        Chromium browser = Chromium.start(folder)) {
      browser.open(served.unlocked());
      String study = served.address() + "/studies/vote#/";
      assertThat(browser.open(study + "sides")).contains("Group a: 60 users", "Group d: 30 users");
      browser.find("[name=a]").sendKeys("Blue");
      browser.find("[name=b]").sendKeys("Dune");
      browser.click("Use these sides");
      browser.awaitText("main", "70 accounts are left without a side");
      assertThat(browser.goOn(study + "sides"))
          .contains("Groups without a side")
          .doesNotContain("Group a:");
      browser.find("[name=c]").sendKeys("Coral");
      browser.find("[name=d]").sendKeys("Amber");
      browser.click("Use these sides");
      browser.awaitText("main", "other sides' users");
      for (String page :
          List.of(
              "sides",
              "network",
              "populations",
              "influence",
              "hashtags",
              "cascades",
              "users",
              "map")) {
        assertThat(browser.goOn(study + page))
            .as(page)
            .doesNotContain("NaN", "undefined", "[object", "without a side:");
        assertThat(browser.all("main .error")).as(page).isEmpty();
      }
      assertThat(browser.text(".plot")).contains("blue", "dune").doesNotContain("amber");
      new Select(browser.find("[name=negative]")).selectByValue("amber");
      browser.redrawnBy(() -> browser.click("Show this pair"));
      assertThat(browser.text(".plot")).contains("amber", "dune").doesNotContain("blue");
      browser.goOn(study + "sides");
      browser.click("Add a side");
      browser.find(".picker .side-4").click();
      browser.awaitText("#apply", "Side 5: 1 account");
      assertThat(browser.barriers()).isEmpty();
      assertThat(browser.errors()).isEmpty();
    }
  }
}
