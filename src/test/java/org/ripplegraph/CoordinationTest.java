package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.study.Study;

/** The two searches for coordination, from a file to their procedures. */
class CoordinationTest {
  @TempDir Path folder;

  private Study imported(Path file) {
    Cli.ok("import", file, "--store", folder.resolve("store"));
    return Stores.open(folder.resolve("store"));
  }

  private static Set<Object> members(Graph graph, String procedure) {
    return new HashSet<>(
        Stores.column(
            graph, "CALL " + procedure + " YIELD userIds UNWIND userIds AS id RETURN id"));
  }

  @Test
  void twoPeopleWhoWereOnlineTogetherOnceAreNotNamed() throws IOException {
    try (Study study = Stores.open(Stores.gamergate())) {
      assertThat(members(study.graph(), "coordination.groups()")).isEmpty();
      assertThat(members(study.graph(), "coordination.groups({sitting: 0})")).hasSize(2);
    }
  }

  @Test
  void aRealOperationIsFoundInPart() throws IOException {
    Set<String> operation =
        Files.readAllLines(Stores.shared("corpus/operations/honduras-labels.csv")).stream()
            .filter(line -> line.endsWith(",1"))
            .map(line -> line.split(",")[0])
            .collect(Collectors.toSet());
    try (Study study = imported(Stores.shared("corpus/operations/honduras.csv.gz"))) {
      Set<Object> flagged = members(study.graph(), "coordination.groups()");
      assertThat(flagged).hasSizeGreaterThan(30).allMatch(operation::contains);
      flagged.addAll(members(study.graph(), "coordination.overlapGroups()"));
      double right = flagged.stream().filter(operation::contains).count();
      assertThat(right / operation.size()).isGreaterThanOrEqualTo(0.22);
      assertThat(right / flagged.size()).isGreaterThanOrEqualTo(0.95);
    }
  }

  @Test
  void twelveThousandAccountsWithTheSameSixPostsAreOneGroup() throws IOException {
    StringBuilder table = new StringBuilder("tweet_id,user_id,time,retweet_of\n");
    for (int post = 0; post < 6; post++) {
      table.append("p%d,author,1700000000,\n".formatted(post));
      for (int user = 0; user < 12_000; user++) {
        table.append("r%d-%d,u%d,%d,p%d\n".formatted(post, user, user, 1700000001 + user, post));
      }
    }
    // One more retweets five of the six, one of them twice, and five posts that nobody else does.
    for (int k = 0; k < 11; k++) {
      table.append("x%d,a,1700000500,%s\n".formatted(k, k < 6 ? "p" + k % 5 : "q" + k));
    }
    try (Study study = imported(Stores.write(folder, "six.csv", table.toString()))) {
      Graph graph = study.graph();
      List<Row> groups = graph.read(Catalog.get("overlapping-groups"), Map.of());
      assertThat(groups).hasSize(1);
      assertThat(groups.get(0).toMap())
          .containsEntry("size", 12_000L)
          .containsEntry("cascades", 6L);
      String first =
          " YIELD userId, otherId, common, jaccard RETURN [userId, otherId, common, jaccard] LIMIT"
              + " 1";
      assertThat(Stores.column(graph, "CALL coordination.overlap()" + first))
          .containsExactly(List.of("u0", "u1", 6L, 1.0));
      assertThat(Stores.column(graph, "CALL coordination.overlap({minJaccard: 0.45})" + first))
          .containsExactly(List.of("a", "u0", 5L, 5 / 11.0));
      assertThat(graph.read("CALL coordination.overlap({minCommon: 7})", Map.of())).isEmpty();
      assertThatThrownBy(() -> graph.read("CALL coordination.overlap({minComon: 7})", Map.of()))
          .hasMessageContaining("minCommon");
    }
  }
}
