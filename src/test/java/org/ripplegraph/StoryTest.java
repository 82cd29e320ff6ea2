package org.ripplegraph;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.ripplegraph.cypher.Graph;

/** Searching, stories, and studies made of them. */
@Order(3)
class StoryTest {
  private static final Talk TALK = Talk.STORED;
  private static final Predicate<Talk.Post> FERRY = post -> "ferry".equals(post.word());

  @TempDir Path folder;

  private static void assertFinds(Served served, String query, Predicate<Talk.Post> wanted) {
    assertThat(served.list("/api/tweets?size=1000&" + query, "rows"))
        .as(query)
        .extracting(row -> row.get("id"))
        .containsExactlyInAnyOrderElementsOf(
            TALK.posts.stream().filter(wanted).map(post -> "" + post.id()).toList());
  }

  private static void assertSearches(Served served, String order) {
    Predicate<Talk.Post> original = post -> post.retweets() == null;
    assertFinds(
        served, order + "hashtag=ferry&from=2023-11-15", FERRY.and(post -> post.id() >= 107));
    assertFinds(served, order + "search=FERRY", FERRY);
    assertFinds(
        served, order + "search=" + Visit.escaped("疫苗"), post -> "新冠疫苗接种".equals(post.word()));
    assertFinds(
        served,
        order + "search=" + Visit.escaped("\"about ferry\" name3"),
        FERRY.and(post -> post.id() % 33 == 3));
    assertFinds(served, order + "search=" + Visit.escaped("\"ferry about\""), post -> false);
    for (String syntax :
        List.of(
            "ferry OR bridge",
            "fer*",
            "*",
            "text:ferry",
            "ferry~ AND (",
            "\\",
            "'}) RETURN 1 //")) {
      assertFinds(served, order + "search=" + Visit.escaped(syntax), post -> false);
    }
    assertFinds(served, order + "hashtag=%23Ferry&user=u3", FERRY.and(post -> post.user() == 3));
    assertFinds(served, order + "user=@NAME1", post -> post.user() == 1);
    assertFinds(
        served,
        order + "link=" + Visit.escaped("http://site1.example/3/?fbclid=1"),
        original.and(post -> post.id() % 12 == 3));
    assertFinds(served, order + "link=https://x.com/any/status/5", post -> post.id() == 5);
    assertFinds(
        served,
        order + "domain=site0.example&search=about",
        original.and(post -> post.id() % 6 == 0));
    assertFinds(
        served,
        order + "from=2023-11-14T22:23:20Z&to=2023-11-14T22:25:20",
        post -> post.id() >= 10 && post.id() <= 12);
    assertFinds(
        served, order + "from=2023-11-15&search=ferry", FERRY.and(post -> post.id() >= 107));
  }

  @Test
  void aSearchFindsTheSameWithItsIndexAndWithout() throws IOException {
    try (Served served = Served.of(Stores.talk(), null)) {
      Graph graph = served.study().graph();
      graph.read("CALL db.awaitIndexes(600)", Map.of());
      assertThat(Stores.column(graph, "SHOW FULLTEXT INDEXES YIELD state"))
          .containsExactly("ONLINE");
      assertSearches(served, "");
      // Asked in other words, since answers are kept: now from the columns in memory.
      assertFinds(served, "sort=latest", post -> true);
      assertSearches(served, "sort=earliest&");
      graph.write(
          "MATCH (t:Tweet {id: '7'}) SET t.createdAt = datetime('2030-01-01'), t.spread = 1e6",
          Map.of());
      assertFinds(served, "from=2029-01-01", post -> post.id() == 7);
      assertThat(served.list("/api/tweets?size=1", "rows").get(0)).containsEntry("id", "7");
      graph.write(
          "MATCH (t:Tweet {id: '7'}) SET t.createdAt = datetime({epochSeconds: 1700000420})",
          Map.of());
      graph.write("DROP INDEX words", Map.of());
      assertSearches(served, "");

      List<Map<String, Object>> all = served.list("/api/tweets?size=1000", "rows");
      assertThat(all).hasSize(300).extracting(row -> -Stores.number(row, "spread")).isSorted();
      assertThat(served.json("/api/tweets?page=3&size=70").object())
          .containsOnly(
              Map.entry("total", 300L),
              Map.entry("page", 3L),
              Map.entry("size", 70L),
              Map.entry("rows", all.subList(140, 210)));
      for (String wrong :
          List.of(
              "from=yesterday",
              "size=0",
              "serach=a",
              "link=words",
              "from=2024-01-02&to=2024-01-01")) {
        assertThat(served.get("/api/tweets?" + wrong).statusCode()).as(wrong).isEqualTo(400);
      }
    }
  }

  @Test
  void aStoryIsTheMatchesAndAllBelowThem() throws IOException {
    Set<Integer> story = TALK.below(FERRY);
    try (Served served = Served.of(Stores.talk(), null)) {
      Graph graph = served.study().graph();
      List<Object> spread =
          Stores.column(graph, "MATCH (t:Tweet) RETURN t.spread ORDER BY toInteger(t.id)");
      Map<String, List<Talk.Post>> byUser =
          story.stream()
              .map(TALK.posts::get)
              .collect(Collectors.groupingBy(post -> "u" + post.user()));
      assertThat(graph.read("CALL influence.story({hashtag: 'ferry'})", Map.of()))
          .hasSize(byUser.size())
          .allSatisfy(
              row -> {
                List<Talk.Post> own = byUser.get(row.text("userId"));
                assertThat(row.whole("tweets", 0)).isEqualTo(own.size());
                assertThat(row.number("spread"))
                    .isCloseTo(
                        own.stream()
                            .filter(
                                post -> !(TALK.answersOwn(post) && story.contains(post.parent())))
                            .mapToDouble(post -> (Double) spread.get(post.id()))
                            .sum(),
                        within(1e-9));
                assertThat(((ZonedDateTime) row.get("firstAt")).toEpochSecond())
                    .isEqualTo(
                        1_700_000_000L
                            + 60L * own.stream().mapToInt(Talk.Post::id).min().orElseThrow());
              });
      assertThat(
              Stores.column(
                  graph,
                  "CALL influence.story() YIELD userId, spread MATCH (u:User {id: userId}) RETURN"
                      + " DISTINCT u.spread = spread"))
          .containsExactly(true);

      // Every tweet below a bot's original came through it, and of the retweets below a bot's
      // retweet some.
      Predicate<Talk.Post> bot =
          post -> story.contains(post.id()) && (post.user() == 1 || post.user() == 2);
      long certain =
          TALK.below(bot.and(post -> post.retweets() == null)).stream()
              .map(TALK.posts::get)
              .filter(bot.negate())
              .count();
      double inferred =
          TALK.posts.stream()
              .filter(bot.and(post -> post.retweets() != null))
              .mapToDouble(post -> (Double) spread.get(post.id()))
              .sum();
      List<Map<String, Object>> through = served.list("/api/story/through?search=ferry", "rows");
      assertThat(through.get(0))
          .containsEntry("accounts", 2L)
          .containsEntry("tweets", TALK.posts.stream().filter(bot).count());
      assertThat(Stores.number(through.get(0), "below"))
          .isPositive()
          .isBetween((double) certain, certain + inferred);
      assertThat(through.get(1)).containsEntry("accounts", 0L);

      assertThat(served.list("/api/tree?id=1&limit=5000", "rows"))
          .hasSize(TALK.below(post -> post.id() == 1).size());
      List<Map<String, Object>> cut = served.list("/api/tree?id=1&limit=12", "rows");
      assertThat(cut).hasSizeBetween(8, 12);
      assertThat(cut.stream().map(row -> row.get("id")))
          .containsAll(cut.stream().skip(1).map(row -> row.get("parentId")).toList());
    }
  }

  /** But for the store's word on what it is a part of. */
  private static List<String> graphOf(Path store) {
    return Stores.dumpWithoutProfileTimes(store).stream()
        .map(line -> line.replaceFirst(",\"subsetOf\":\"[^\"]*\"", ""))
        .toList();
  }

  @Test
  void aSubsetEqualsAFreshImportOfItsRecords() {
    Path parent = Stores.talk();
    Path part = folder.resolve("part");
    Cli.run("subset", part, "--store", parent).failed(2, "Say which tweets");
    Cli.run("subset", part, "--search", "nowhere", "--store", parent).failed(1, "No tweet matches");
    assertThat(part).doesNotExist();
    Cli.ok("remove", "--user-id", "u32", "--user-id", "@name32", "--yes", "--store", parent);
    Cli.ok("subset", part, "--user", "name3", "--from", "2023-11-14T23:30", "--store", parent);
    Cli.run("subset", part, "--search", "ferry", "--store", parent)
        .failed(1, "already holds a study");

    Predicate<Talk.Post> matches = post -> post.user() == 3 && post.id() >= 77;
    Set<Integer> cascades =
        TALK.below(matches).stream()
            .map(TALK.posts::get)
            .map(post -> requireNonNullElse(post.retweets(), post.id()))
            .collect(Collectors.toSet());
    Path fresh = folder.resolve("fresh");
    Cli.ok(
        "import",
        TALK.write(
            folder,
            "part.jsonl",
            post -> cascades.contains(requireNonNullElse(post.retweets(), post.id()))),
        Talk.tables(folder),
        "--store",
        fresh);
    Cli.ok("remove", "--user-id", "u32", "--user-id", "@name32", "--yes", "--store", fresh);
    assertThat(graphOf(part)).hasSizeGreaterThan(100).containsExactlyElementsOf(graphOf(fresh));

    assertThat(Cli.ok("remove", "--user-id", "u3", "--yes", "--store", parent).out())
        .contains("The study " + part + " was made from this one");
    assertThat(Cli.ok("jobs", "--format", "json", "--store", parent).out())
        .contains("--user=…")
        .doesNotContain("name3");
  }

  @Test
  void fromTheOverviewToAStoryItsReportAndItsOwnStudy() throws IOException {
    Files.move(Stores.talk(), Files.createDirectory(folder.resolve("studies")).resolve("talk"));
    try (Served served = Served.workspace(folder.resolve("studies"), false);
        Chromium browser = Chromium.start(folder)) {
      browser.open(served.unlocked());
      String study = served.address() + "/studies/talk#/";
      assertThat(browser.open(study + "overview"))
          .contains("The platform counted", "Whom people answer and quote", "site1.example/3");
      browser.redrawnBy(() -> browser.find("[name=start]").sendKeys("#ferry", Keys.ENTER));
      assertThat(browser.driver.getCurrentUrl()).isEqualTo(study + "story?hashtag=ferry");
      String[] said = {
        "first seen on 14 Nov 2023",
        "With all below them\n" + TALK.below(FERRY).size(),
        "Who carried it",
        "boats",
        "2 accounts of the story's",
        "How complete the data is"
      };
      assertThat(browser.text("main"))
          .contains(said)
          .doesNotContain("NaN", "undefined", "[object", "null");
      assertThat(browser.barriers()).isEmpty();
      browser.driver.findElement(By.linkText("Download the story's report")).click();
      browser.until(() -> folder.resolve("story.html").toFile().length() > 0);
      browser.click("Make a study of it");
      browser.awaitText("main", "Open ferry");

      assertThat(browser.goOn(study + "cascades?id=1"))
          .contains("The post's whole tree", "See the post that this replies to");
      assertThat(browser.all("path.known")).isNotEmpty();
      assertThat(browser.goOn(study + "cascades?id=9001")).contains("This post was not collected");
      assertThat(browser.goOn(study + "story?search=" + Visit.escaped(Stores.HOSTILE)))
          .contains("No tweet matches");
      assertThat(browser.open(served.address() + "/studies/ferry#/users"))
          .contains("a part of another, chosen by: hashtag ferry", "Spread");
      assertThat(browser.open(folder.resolve("story.html").toUri().toString()))
          .contains(said)
          .contains("Hashtag: ferry", "Methods");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aRealScrapeWithoutRetweetsHasStories() throws IOException {
    Path store = folder.resolve("store");
    assertThat(
            Cli.ok("import", Stores.shared("corpus/tables/usc-election.csv.gz"), "--store", store)
                .out())
        .contains("4,271 tweets, 0 retweets", "3,516 users", "most spread");
    try (Served served = Served.of(store, null)) {
      Map<String, Object> summary = served.list("/api/queries/summary", "rows").get(0);
      // Of its 3,149 replies, 111 answer a post of the file.
      assertThat(Stores.number(summary, "replies"))
          .isBetween(3100.0, 3149.0)
          .isEqualTo(111 + Stores.number(summary, "answersToCited"));
      assertThat(served.list("/api/queries/most-answered", "rows"))
          .hasSize(10)
          .allMatch(row -> row.containsKey("screenName"));
      assertThat(served.list("/api/tweets?search=kamala&size=1000", "rows"))
          .hasSizeGreaterThan(100)
          .allMatch(row -> row.get("text").toString().toLowerCase(Locale.ROOT).contains("kamala"));
    }
  }
}
