package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;

/** The dashboard, the report and Neo4j Browser, in a real browser. */
@Order(1)
class BrowserTest {
  private static final List<String> PAGES =
      List.of(
          "overview",
          "map",
          "network",
          "coordination",
          "now",
          "populations",
          "influence",
          "hashtags",
          "cascades",
          "users",
          "queries");

  @TempDir Path folder;
  private Chromium browser;

  @BeforeEach
  void start() {
    browser = Chromium.start(folder);
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Opens every page at each width, and returns their text. */
  private String openEveryPage(Served served, IOConsumer<String> eachPage, int... widths)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int width : widths) {
      browser.setWidth(width);
      for (String page : PAGES) {
        String address = served.address() + "/#/" + page;
        text.append(page.equals(PAGES.get(0)) ? browser.open(address) : browser.goOn(address));
        assertThat(browser.all(".error, main img")).as(page).isEmpty();
        assertThat(browser.pageWidth()).as(page).isLessThanOrEqualTo(width);
        eachPage.accept(page);
        assertThat(browser.all(".plot > svg:not(:has([data-tip]))"))
            .as("figures without tooltips on " + page)
            .isEmpty();
      }
    }
    assertThat(text).doesNotContain("NaN", "undefined", "[object");
    assertQuiet(served);
    return text.toString();
  }

  private void assertQuiet(Served served) {
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(address -> address.startsWith(served.address() + "/"));
  }

  private String download(String button, String file) throws IOException {
    browser.click(button);
    browser.until(() -> folder.resolve(file).toFile().length() > 0);
    return Files.readString(folder.resolve(file));
  }

  @Test
  void theDemo() throws IOException {
    try (Served served = Served.of(Stores.demo(), null)) {
      assertThat(openEveryPage(served, page -> {}, 375, 1400))
          .contains("Synthetic demo", "times the mean influence of bridge bots", "95% interval")
          .doesNotContain("This needs");
      useTheChecks(served);
      useTheMap(served);
      useTheExplorer(served);
      useTheConsole(served);
      browser.open(served.address() + "/#/users");
      browser.click("Followers");
      browser.click("Next");
      browser.redrawnBy(() -> browser.find("[name=search]").sendKeys("demo_1", Keys.ENTER));
      assertThat(browser.driver.getCurrentUrl()).contains("search=demo_1");
      browser.find("tbody a").click();
      browser.awaitText("main", "Tweets and their cascades");
      assertQuiet(served);
      browser.open(served.address() + "/#/queries");
      browser
          .find("#cypher")
          .sendKeys(
              Keys.chord(Keys.CONTROL, "a"), "CREATE (:X)", Keys.chord(Keys.CONTROL, Keys.ENTER));
      browser.awaitText("#result", "not allowed");
    }
  }

  private void useTheChecks(Served served) {
    browser.open(served.address() + "/#/overview");
    assertThat(browser.all(".findings .intervals")).hasSize(5);
    assertThat(browser.all(".verdict strong"))
        .extracting(WebElement::getText)
        .anyMatch(verdict -> verdict.startsWith("Followers"));
    browser.open(served.address() + "/#/influence");
    new Select(browser.find("[name=by]")).selectByValue("total");
    browser.awaitText("th[aria-sort]", "Total");
  }

  @Test
  void knownParentsAreDrawnApartFromGuesses() throws IOException {
    Cli.ok(
        "import",
        ModelsTest.reposts(folder, "reposts.csv", IntStream.range(0, 31)),
        "--model",
        "burst",
        "--store",
        folder.resolve("store"));
    try (Served served = Served.of(folder.resolve("store"), null)) {
      assertThat(browser.open(served.address() + "/#/cascades"))
          .contains("Computed now with burst", "dashed ones are guesses");
      assertThat(browser.all("path.known[stroke-dasharray=none]")).hasSize(10);
      assertThat(browser.all("path.guessed:not([stroke-dasharray=none])")).hasSize(20);
      new Select(browser.find("[name=model]")).selectByValue("paper");
      browser.click("Recompute");
      browser.awaitText("main", "which this model does not use");
      assertThat(browser.all("path.known")).isEmpty();
      assertQuiet(served);
    }
  }

  private void useTheMap(Served served) throws IOException {
    browser.open(served.address() + "/#/map");
    new Actions(browser.driver)
        .moveToElement(browser.find(".brush .overlay"), 100, -100)
        .clickAndHold()
        .moveByOffset(150, -120)
        .release()
        .perform();
    browser.awaitText("#region", " users");
    String listed = browser.find("#region .pager span").getText();
    Map<String, Double> region =
        Stream.of(browser.driver.getCurrentUrl().split("[?&]"))
            .skip(1)
            .collect(
                Collectors.toMap(
                    pair -> pair.split("=")[0],
                    pair -> Double.parseDouble(pair.split("=")[1]) / 100));
    double inCells =
        served.list("/api/queries/polarization-map", "rows").stream()
            .filter(
                cell ->
                    Stores.number(cell, "x") > region.get("left")
                        && Stores.number(cell, "x") < region.get("right")
                        && Stores.number(cell, "y") > region.get("bottom")
                        && Stores.number(cell, "y") < region.get("top"))
            .mapToDouble(cell -> Stores.number(cell, "users"))
            .sum();
    assertThat(listed).endsWith(" of " + Terminal.count((long) inCells) + " users");
    assertThat(browser.open(browser.driver.getCurrentUrl())).as("the bookmark").contains(listed);
    assertThat(download("SVG", "leaning-by-influence-and-botness.svg"))
        .startsWith("<svg")
        .contains("Bot threshold", "Synthetic data");
    assertThat(download("CSV", "leaning-by-influence-and-botness.csv").lines()).hasSize(1601);
    browser.click("Query");
    browser.awaitText("pre", "CALL polarization.map");
  }

  private void useTheExplorer(Served served) {
    browser.open(served.address() + "/#/cascades");
    browser.find(".plot svg").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    browser.awaitText(".tooltip", "% from @");
    assertThat(browser.all(".candidates path")).isNotEmpty();
    new Select(browser.find("[name=model]")).selectByValue("casin");
    browser.find("[name=decay]").sendKeys("0.01", Keys.ENTER);
    browser.awaitText("main", "Computed now with casin (decay 0.01");
  }

  private void useTheConsole(Served served) {
    browser.open(served.address() + "/#/queries");
    browser.click("Run");
    browser.awaitText("#result", "20 rows");
    browser.click("Run Cypher");
    browser.awaitText("#result", "u.screenName");
  }

  @Test
  void gamergateWithNoLexiconOrScores() throws IOException {
    try (Served served = Served.of(Stores.gamergate(), null)) {
      assertThat(openEveryPage(served, page -> {}, 1400))
          .contains(
              "@CHSommers has the most influence", "This needs sides", "This needs bot scores")
          .doesNotContain("Synthetic", "ripplegraph ", "&amp;");
      assertThat(browser.open(served.address() + "/#/overview"))
          .contains("Credited by the platform", "Do not name these accounts on this evidence alone")
          .doesNotContain("Populations by leaning", "This needs");
      useTheExplorer(served);
      useTheConsole(served);
      assertQuiet(served);
    }
  }

  @Test
  void hostileTextStaysTextInPagesDownloadsAndTheReport() throws IOException {
    try (Served served = Served.of(Stores.hostile(), null)) {
      // The accessibility check is slow on a large figure, so it is made on this smallest store.
      assertThat(
              openEveryPage(served, page -> assertThat(browser.barriers()).as(page).isEmpty(), 375))
          .contains("</script><img src=x", "No group has the 5 users that a box needs");
      browser.open(served.address() + "/#/queries?name=top-users");
      assertThat(download("Download CSV", "result.csv"))
          .contains("\"'=1+1")
          .doesNotContain("\"=1+1");
      // An open page would go on asking the server, which is about to stop.
      browser.driver.get("about:blank");
    }
    assertThat(openReport(Stores.hostile())).contains("</script><img src=x");
  }

  @Test
  void aSlowFigureSaysSoAndAnOpenPageNoticesAChange() throws IOException {
    try (Study study = Stores.open(Stores.hostile())) {
      CompletableFuture<Void> allowed = new CompletableFuture<>();
      Graph slow =
          (Graph)
              java.lang.reflect.Proxy.newProxyInstance(
                  Graph.class.getClassLoader(),
                  new Class<?>[] {Graph.class},
                  (proxy, method, arguments) -> {
                    if (arguments != null
                        && arguments[0].equals(Catalog.get("coverage").cypher())) {
                      allowed.join();
                    }
                    return method.invoke(study.graph(), arguments);
                  });
      AtomicReference<Optional<Map<String, String>>> job = new AtomicReference<>(Optional.empty());
      try (Dashboard dashboard = Served.showing(slow, job::get)) {
        try {
          browser.driver.get("http://127.0.0.1:" + dashboard.port());
          browser.awaitText("main", "Largest cascade");
          browser.awaitText("main", "What the tweets have\nThis is being computed");
        } finally {
          allowed.complete(null);
        }
        browser.awaitText("main", "With an author");
        StoreNode.update(slow, StoreState::stale);
        browser.awaitText("main", "Results on users are stale");
        job.set(Optional.of(Map.of("kind", "analyze", "step", "Computing influence")));
        browser.awaitText("body", "An analysis is under way (computing influence)");
        study.run(AnalyzeRequest.NO_CHANGE, List.of("analyze"), Cli.QUIET, queued -> {});
        job.set(Optional.empty());
        browser.until(() -> browser.all(".banner").isEmpty());
        assertThat(browser.errors()).isEmpty();
      }
    }
  }

  @Test
  void theReportHasEveryFigureOffline() {
    assertThat(openReport(Stores.demo()))
        .contains(
            "Synthetic demo",
            "Model: paper",
            "Findings",
            "By total influence",
            "holds 50,000 posts",
            "decay = 0.00068",
            "What to cite");
    assertThat(browser.all(".plot > svg")).hasSize(30);
  }

  private String openReport(Path store) {
    Cli.ok("report", "--store", store, "--out", folder.resolve("report.html"));
    browser.requests();
    String text = browser.open(folder.resolve("report.html").toUri().toString());
    assertThat(browser.all(".error, img")).isEmpty();
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests()).isEmpty();
    return text;
  }

  @Test
  void neo4jBrowserRunsTheProcedureAndDrawsTheGraph() throws IOException {
    Path cascade =
        Stores.write(
            folder,
            "sixty.csv",
            IntStream.range(0, 60)
                .mapToObj(i -> i + "," + (i * 37 % 100) + "," + i)
                .collect(Collectors.joining("\n", "time,magnitude,user_id\n", "")));
    Cli.ok("import", cascade, "--store", folder.resolve("store"));
    try (Served served = Served.of(folder.resolve("store"), null)) {
      browser.driver.get(served.address() + "/browser/");
      browser.until(
          () ->
              browser
                  .find("[data-testid=boltaddress]")
                  .getDomProperty("value")
                  .endsWith(":" + served.boltPort()));
      browser.find("[data-testid=username]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "neo4j");
      browser
          .find("[data-testid=password]")
          .sendKeys(Files.readString(folder.resolve("store/password")).strip(), Keys.ENTER);
      browser.awaitText("body", "You are connected");
      type("CALL influence.cascade('sixty')");
      browser.awaitText("body", "streaming 60 records");
      type("MATCH p=()-[:MAY_RETWEET]->() RETURN p LIMIT 50");
      browser.until(() -> browser.all("svg g.relationship").size() >= 50);
      assertThat(browser.requests()).allMatch(address -> address.startsWith("http://127.0.0.1:"));
    }
  }

  private void type(String cypher) {
    new Actions(browser.driver)
        .click(browser.find("#monaco-main-editor"))
        .sendKeys(cypher)
        .perform();
    browser.find("[data-testid=editor-Run]").click();
  }
}
