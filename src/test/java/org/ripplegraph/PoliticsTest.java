package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PoliticsTest {
  @TempDir Path folder;

  private List<Object> users(String expression) {
    return Stores.with(
        folder.resolve("store"),
        graph -> Stores.column(graph, "MATCH (u:User) RETURN " + expression + " ORDER BY u.id"));
  }

  private Cli analyze(Object... flags) {
    return Cli.ok("analyze", "--store", folder.resolve("store"), Cli.words(flags));
  }

  @Test
  void boundariesSettingsAndANewLexicon() {
    StringBuilder table = new StringBuilder("tweet_id,user_id,time,text,retweet_of\nrt,f,9,,a0\n");
    // Uses of the left's hashtag and of the right's.
    Map.of("a", "7 3", "b", "3 7", "c", "4 9", "d", "9 4", "e", "0 0")
        .forEach(
            (user, uses) -> {
              int left = Integer.parseInt(uses.substring(0, 1));
              int both = left + Integer.parseInt(uses.substring(2));
              IntStream.rangeClosed(0, both)
                  .forEach(
                      i ->
                          table.append(
                              user
                                  + i
                                  + ","
                                  + user
                                  + ",1,"
                                  + (i < left ? "#L #l" : i < both ? "#R" : "#other")
                                  + ",\n"));
            });
    Cli.ok(
        "import",
        Stores.write(folder, "t.csv", table.toString()),
        "--store",
        folder.resolve("store"),
        "--hashtags",
        Stores.write(folder, "h.csv", "l,left\nr,right"),
        "--botness",
        Stores.write(
            folder,
            "b.csv",
            "user_id,botness,status\n"
                + "a,0.2,\n"
                + "b,0.6,\n"
                + "c,0.2001,\n"
                + "d,0.9,protected\n"
                + "e,0.1,suspended\n"
                + "f,,"));
    String row = "[u.engagement, round(u.polarization, 3), u.leaning, u.population]";
    assertThat(users(row))
        .hasToString(
            "[[10, -0.4, left, Human], [10, 0.4, right, Bot], [13, 0.385, neutral, Unclassified],"
                + " [13, -0.385, neutral, Protected], [0, null, null, Suspended], [1, -1.0, left,"
                + " Unclassified]]");
    analyze(
        "--sides",
        "right,left",
        "--count-retweets",
        "false",
        "--leaning-threshold",
        0.3,
        "--human-threshold",
        0.3,
        "--bot-threshold",
        0.61);
    assertThat(users(row))
        .hasToString(
            "[[10, 0.4, left, Human], [10, -0.4, right, Unclassified], [13, -0.385, right, Human],"
                + " [13, 0.385, left, Protected], [0, null, null, Suspended], [0, null, null,"
                + " Unclassified]]");
    analyze("--hashtags", Stores.write(folder, "h2.csv", "r,up\nunused,down"), "--forget-botness");
    assertThat(users("[u.engagement, u.leaning, u.botness, u.population]"))
        .hasToString(
            "[[3, up, null, Unclassified], [7, up, null, Unclassified], [9, up, null,"
                + " Unclassified], [4, up, null, Unclassified], [0, null, null, Unclassified], [0,"
                + " null, null, Unclassified]]");
  }

  @Test
  void thePapersCountsGiveItsPercentages() {
    StringBuilder tweets = new StringBuilder("tweet_id,user_id,time,text\n");
    StringBuilder scores = new StringBuilder("user_id,botness,status\n");
    AtomicInteger id = new AtomicInteger();
    Map.of(
            ",protected",
            List.of(585, 660),
            "0.1,",
            List.of(5376, 6596),
            ",suspended",
            List.of(111, 154),
            "0.7,",
            List.of(185, 250),
            "0.4,",
            List.of(15_419, 14_963))
        .forEach(
            (score, sides) -> {
              for (int i = 0; i < sides.get(0) + sides.get(1); i++) {
                tweets.append(
                    id.incrementAndGet() + "," + id + ",0," + (i < sides.get(0) ? "#d\n" : "#r\n"));
                scores.append(id + "," + score + "\n");
              }
            });
    Cli.ok(
        "import",
        Stores.write(folder, "t.csv", tweets.toString()),
        "--store",
        folder.resolve("store"),
        "--hashtags",
        Stores.write(folder, "h.csv", "d,democrat\nr,republican"),
        "--botness",
        Stores.write(folder, "b.csv", scores.toString()));
    assertThat(
            Cli.ok(
                    "query",
                    "--name",
                    "populations",
                    "--format",
                    "json",
                    "--store",
                    folder.resolve("store"))
                .rows()
                .subList(0, 5))
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "%s %d %.2f %.2f",
                    row.get("population"),
                    row.get("polarized"),
                    row.get("negativePercent"),
                    row.get("positivePercent")))
        .containsExactly(
            "All 44299 48.93 51.07",
            "Protected 1245 46.99 53.01",
            "Human 11972 44.90 55.10",
            "Suspended 265 41.89 58.11",
            "Bot 435 42.53 57.47");
  }
}
