package org.ripplegraph.bluesky;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.ripplegraph.cypher.JsonText;

class SiftingTest {
  @Test
  void whatIsInUseIsRememberedAndTheRestForgotten() {
    RecentSet set = new RecentSet(100);
    set.add("popular");
    set.add("idle");
    for (int i = 0; i < 1000; i++) {
      set.add("post " + i);
      assertThat(set.has("popular")).isTrue();
    }
    assertThat(set.has("idle")).isFalse();
    assertThat(set.has("post 950")).isTrue();
  }

  @Test
  void aWordMatchesWholeAndATagOnlyAsATag() {
    Topic topic = new Topic(List.of("Vote", "#Brücke", "選挙", "c++"), List.of());
    Predicate<String> matches =
        text -> topic.matches(null, Event.tree(JsonText.of(Map.of("text", text))));
    assertThat(List.of("go VOTE!", "#vote", "ｖｏｔｅ", "#BRÜCKE.", "総選挙の日", "in c++, no"))
        .allMatch(matches);
    assertThat(List.of("devoted", "voters", "Brücke", "#Brücken", "a.test/#brücke", ""))
        .noneMatch(matches);
    assertThat(
            topic.matches(
                null, Event.tree("{\"facets\": [{\"features\": [{\"tag\": \"brücke\"}]}]}")))
        .isTrue();
    assertThat(topic.matches(null, Event.tree("{\"tags\": [\"VOTE\"], \"text\": 5}"))).isTrue();
  }
}
