package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.export.Export;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.study.Study;

/** What is shared holds no id, name or text of the input. */
class PseudonymTest {
  @TempDir Path folder;

  @Test
  void noIdNameOrTextIsLeftAndTheResultsAre() throws IOException {
    Path debate = folder.resolve("debate");
    Cli.ok("generate", debate, "--tweets", 3200, "--coordinated", "--sittings");
    Path store = folder.resolve("store");
    Cli.ok(
        "import",
        debate,
        Stores.tablesOf(debate),
        "--seeds",
        Stores.write(
            folder, "seeds.csv", "screen_name,side\ndemo_1,ferry\ndemo_2,bridge\ndemo_ghost,ferry"),
        "--store",
        store);
    Cli.ok("report", "--pseudonymize", "--out", folder.resolve("report.html"), "--store", store);
    String report = Files.readString(folder.resolve("report.html"));
    StringBuilder shared = new StringBuilder(report.substring(report.indexOf("id=\"answers\"")));
    try (Study study = Stores.open(store)) {
      Graph graph = study.graph();
      Map<String, List<Map<String, Object>>> tables = new HashMap<>();
      for (Export what : Export.values()) {
        for (String format : what.formats()) {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          what.write(graph, Map.of(), new Pseudonyms(graph), format, out);
          assertThat(out.size()).isGreaterThan(500);
          shared.append(
              out.toString(StandardCharsets.ISO_8859_1).replaceAll("<edge id=\"\\d+\"", "<edge"));
          if (format.equals("json")) {
            tables.put(what.name(), new Cli(0, out.toString(UTF_8), "").rows());
          }
        }
      }
      // Digits after a decimal point are no ids.
      Set<String> words =
          new HashSet<>(List.of(shared.toString().replaceAll("\\d+\\.\\d+", "").split("\\W+")));
      assertThat(
              Stores.column(
                  graph,
                  "MATCH (t:Tweet) RETURN t.id AS word UNION MATCH (u:User) RETURN u.screenName AS"
                      + " word"))
          .hasSizeGreaterThan(3500)
          .noneMatch(words::contains);
      assertThat(
              Stores.column(
                  graph,
                  "MATCH (u:User) RETURN '\"' + u.id + '\"' AS text UNION MATCH (t:Tweet) WHERE"
                      + " t.text IS NOT NULL RETURN t.text AS text"))
          .noneMatch(text -> shared.indexOf((String) text) >= 0);
      assertThat(shared.toString())
          .doesNotContain("demo_", "Synthetic account", "[synthetic]", "townhall");
      assertThat(tables.get("USERS").get(0))
          .containsKeys("influence", "leaning", "botness")
          .doesNotContainKeys("followers", "statuses", "accountCreatedAt");
      Set<Object> users =
          tables.get("USERS").stream().map(row -> row.get("id")).collect(Collectors.toSet());
      assertThat(users).hasSameSizeAs(tables.get("USERS"));
      assertThat(tables.get("TWEETS")).allMatch(row -> users.contains(row.get("userId")));
      assertThat(report).contains(tables.get("COORDINATION").get(0).get("source").toString());
    }
    Cli.ok("report", "--out", folder.resolve("plain.html"), "--store", store);
    try (Chromium browser = Chromium.start(folder)) {
      browser.open(folder.resolve("plain.html").toUri().toString());
      List<String> findings =
          browser.all(".findings li").stream().map(WebElement::getText).toList();
      int figures = browser.all(".plot > svg").size();
      assertThat(browser.open(folder.resolve("report.html").toUri().toString()))
          .contains("go by pseudonyms")
          .doesNotContain("undefined", "NaN", "null");
      assertThat(browser.all(".findings li").stream().map(WebElement::getText).toList())
          .isNotEmpty()
          .isEqualTo(findings);
      assertThat(browser.all(".plot > svg")).hasSize(figures);
      assertThat(browser.errors()).isEmpty();
    }
  }
}
