package org.ripplegraph.procedures.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.neo4j.scheduler.Group;

class WordAnalyzerTest {
  /** Another version of Neo4j may name them otherwise. */
  @Test
  void onlyTheThreadsThatFillAnIndexGiveWay() {
    assertThat(Stream.of(Group.values()))
        .filteredOn(group -> group.threadName().startsWith(WordAnalyzer.FILLING))
        .containsExactlyInAnyOrder(Group.INDEX_POPULATION, Group.INDEX_POPULATION_WORK);
  }
}
