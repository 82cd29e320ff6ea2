package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.JsonText;

/** {@code inspect}, and the mapping that it saves. */
class InspectTest {
  private static final Path CASES = Path.of("../import/src/test/resources/cases/tables");
  private static final String UNCLEAR =
      """
      key,who,when,fans,ref
      1785610110366674965,ann,2024-05-01 18:00,900,
      1785610362024931361,bob,2024-05-01 18:01,50,1785610110366674965
      1785611368657899559,cy,2024-05-01 18:05,7,1785610110366674965
      """;

  @TempDir Path folder;

  @Test
  void showsEachColumnItsRoleAndWhatCanBeComputed() {
    assertThat(Cli.ok("inspect", CASES.resolve("bluesky-table.csv")).out())
        .containsSubsequence(
            "holds posts",
            "Read:",
            "ann.test | bob.test",
            "= screen_name",
            "repostCount",
            "12 | 0",
            "= reported_retweets",
            "no   Each post's influence: there are no retweets",
            "yes  Sides from hashtags");
    assertThat(
            Cli.ok(
                    "inspect",
                    Stores.write(
                        folder, "likes.csv", "tweet_id,user_id,time,likes\n1,7,1700000000,12"))
                .out())
        .containsSubsequence("Unread:", "likes", "12");
    Map<String, Object> facts =
        Cli.ok("inspect", CASES.resolve("own-names.csv"), "--format", "json").object();
    Map<String, Object> file = JsonText.toMap(((List<?>) facts.get("files")).get(0));
    assertThat(file.get("mapping"))
        .isEqualTo(
            Map.of(
                "tweet_id",
                "key",
                "screen_name",
                "who",
                "time",
                "when",
                "magnitude",
                "fans",
                "retweet_of",
                "source_key",
                "text",
                "words"));
    assertThat(facts.get("retweets")).isEqualTo(2L);
  }

  @Test
  void aChoiceIsShownAndItsAnswerIsKeptInTheMapping() {
    Path file = Stores.write(folder, "posts.csv", UNCLEAR);
    Path mapping = folder.resolve("mapping.json");
    Cli.run("influence", file).failed(1, "--column retweet_of=ref");
    assertThat(Cli.ok("inspect", file).out()).contains("To settle: 'ref'", "8 hours ahead of UTC");
    Cli.ok("inspect", file, "--column", "retweet_of=ref", "--out", mapping);
    assertThat(Cli.ok("influence", file, "--mapping", mapping).out().replace("'@", ""))
        .isEqualTo(Cli.ok("influence", CASES.resolve("reference.csv")).out());
    Cli.run("inspect", file, "--out", file).failed(1, "would overwrite");
    Cli.run("influence", file, "--mapping", file).failed(1, "is not a mapping");
  }

  @Test
  void theImportsSummarySaysWhatWasInferred() {
    assertThat(
            Cli.ok(
                    "import",
                    CASES.resolve("own-names.csv"),
                    "--dry-run",
                    "--store",
                    folder.resolve("none"))
                .out())
        .contains("'who' for the author's screen name");
  }
}
