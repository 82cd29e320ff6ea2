package org.ripplegraph.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NamedQueryTest {
  @Test
  void everyFileHasATitleADescriptionAndDeclaresItsParameters() {
    assertThat(Catalog.all())
        .isNotEmpty()
        .allSatisfy(
            query -> {
              assertThat(query.title()).isNotBlank();
              assertThat(query.description()).endsWith(".");
              assertThat(query.cypher()).doesNotContain("/*$");
              Set<String> used =
                  Pattern.compile("\\$(\\w+)")
                      .matcher(query.cypher())
                      .results()
                      .map(found -> found.group(1))
                      .collect(Collectors.toSet());
              assertThat(query.bind(Map.of()).keySet()).isEqualTo(used);
              assertThat(query.sourceWith(query.bind(Map.of()))).isEqualTo(query.source());
            });
  }

  @Test
  void argumentsTakeTheTypeOfTheirDefault() {
    assertThat(
            Catalog.get("suggest-hashtags")
                .bind(Map.of("negative", "#a, b", "limit", "3", "minScore", "1")))
        .isEqualTo(
            Map.of(
                "negative",
                List.of("#a", "b"),
                "positive",
                List.of(),
                "limit",
                3L,
                "minScore",
                1.0));
    assertThat(Catalog.get("cascade").bind(Map.of("id", "42"))).containsEntry("id", "42");
  }

  @Test
  void wrongArgumentsAreRefused() {
    assertThatThrownBy(() -> Catalog.get("distribution").bind(Map.of("measure", "likes")))
        .hasMessageContaining("one of influence");
    assertThatThrownBy(() -> Catalog.get("top-users").bind(Map.of("limt", "3")))
        .hasMessageContaining("It takes by, limit");
  }

  @Test
  void aValueShownInTheSourceCannotEndItsString() {
    assertThat(Catalog.get("cascade").sourceWith(Map.of("id", "x\\' $1")))
        .contains("'x\\\\\\' $1'");
  }
}
