package org.ripplegraph.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.ripplegraph.procedures.influence.CascadeProcedures;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;

class ProceduresTest {
  private static Neo4j neo4j;
  private static GraphDatabaseService database;

  @BeforeAll
  static void start() {
    Neo4jBuilder builder =
        Neo4jBuilders.newInProcessBuilder()
            .withDisabledServer()
            .withConfig(org.neo4j.configuration.GraphDatabaseSettings.udc_enabled, false);
    Extensions.PROCEDURES.forEach(builder::withProcedure);
    Extensions.FUNCTIONS.forEach(type -> builder.withFunction(type).withAggregationFunction(type));
    neo4j = builder.build();
    database = neo4j.defaultDatabaseService();
    run(Schema.TWEET_CONSTRAINT);
    Schema.OTHER_CONSTRAINTS.forEach(ProceduresTest::run);
  }

  @AfterAll
  static void stop() {
    neo4j.close();
  }

  @BeforeEach
  void threeTweets() {
    run("MATCH (n) DETACH DELETE n");
    // With no decay, 3 retweets 1 with probability 1/4 and 2 with 3/4.
    run(
        """
        CALL ripplegraph.merge([], [
          {id: '1', userId: 'a', createdAt: 0, followers: 10},
          {id: '2', userId: 'b', createdAt: 5, followers: 30, retweetOf: '1'},
          {id: '3', userId: 'c', createdAt: 5, followers: 0, retweetOf: '1'},
          {id: 'lone', userId: 'a', createdAt: 9}])\
        """);
    run("CALL influence.all({decay: 0})");
  }

  private static List<Map<String, Object>> run(String cypher) {
    return database.executeTransactionally(cypher, Map.of(), result -> result.stream().toList());
  }

  private static List<Object> column(String cypher) {
    return run(cypher).stream().map(row -> row.values().iterator().next()).toList();
  }

  private static List<Object> edges() {
    return column(
        "MATCH (a)-[e:MAY_RETWEET]->(b) RETURN a.id + '>' + b.id + ' ' + round(e.probability, 9) +"
            + " ' #' + e.rank AS edge ORDER BY edge");
  }

  private static void addCascade(int size) {
    database.executeTransactionally(
        "CALL ripplegraph.merge([], [i IN range(0, $size - 1) | {id: 'big:' + i, createdAt: i,"
            + " followers: i % 17, retweetOf: CASE WHEN i > 0 THEN 'big:0' END}])",
        Map.of("size", size));
  }

  @Test
  void aCascadeIsNamedByAnyTweetAsStringOrInteger() {
    List<Map<String, Object>> rows = run("CALL influence.cascade(3)");
    assertThat(rows)
        .isEqualTo(run("CALL influence.cascade.stream('1')"))
        .extracting(row -> row.get("tweetId"))
        .containsExactly("1", "2", "3");
    assertThat(rows.get(0))
        .containsEntry("influence", 1 + 1 / 16.0 + 9 / 16.0)
        .containsEntry("likeliestParentId", null)
        .containsEntry("expectedDescendants", 2.0);
    assertThat(rows.get(2))
        .containsEntry("userId", "c")
        .containsEntry("position", 2L)
        .containsEntry("likeliestParentId", "2")
        .containsEntry("expectedDepth", 1.75);
  }

  @Test
  void edgesAreReplacedAndNeverRenormalized() {
    assertThat(edges()).containsExactly("2>1 1.0 #1", "3>1 0.25 #2", "3>2 0.75 #1");
    run("CALL influence.cascade('1', {minProbability: 0.9})");
    assertThat(edges()).containsExactly("2>1 1.0 #1", "3>2 0.75 #1");
    run("CALL influence.cascade('1', {rootWeight: 9})");
    assertThat(edges()).containsExactly("2>1 1.0 #1", "3>1 0.75 #1", "3>2 0.25 #2");
  }

  @Test
  void onlyAWriteThatChangesInfluenceMakesUsersStale() {
    String stale = "MATCH (s:Ripplegraph) RETURN s.staleInfluence";
    run("CALL influence.cascade('1')");
    run("CALL influence.cascade.stream('1', {model: 'casin'})");
    assertThat(column(stale)).containsExactly(false);
    run("CALL influence.cascade('1', {model: 'casin'})");
    assertThat(column(stale)).containsExactly(true);
    run("CALL influence.all({changedOnly: true})");
    assertThat(column(stale)).containsExactly(false);
    assertThat(column("MATCH (u:User) RETURN [u.influence, u.influencePercentile] ORDER BY u.id"))
        .containsExactly(List.of(1.625 / 2, 1.0), List.of(9 / 16.0, 0.5), List.of(0.0, 0.0));
  }

  @Test
  void racingCallsLeaveOneSetOfEdges() {
    addCascade(300);
    for (int round = 0; round < 5; round++) {
      run("MATCH ()-[e:MAY_RETWEET]->() DELETE e");
      CyclicBarrier start = new CyclicBarrier(4);
      IntStream.range(0, 4)
          .mapToObj(
              i ->
                  CompletableFuture.runAsync(
                      () -> {
                        org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> start.await());
                        run(
                            "CALL influence.cascade('big:"
                                + i
                                + "', {maxParents: 1, decay: "
                                + i
                                + "})");
                      },
                      task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
      assertThat(column("MATCH (a)-[e:MAY_RETWEET]->() RETURN [count(e), count(DISTINCT a)]"))
          .containsExactly(List.of(299L, 299L));
    }
  }

  @Test
  void pairwiseSumsToInfluenceAndHasALimit() {
    assertThat(
            column(
                "CALL influence.pairwise('2') YIELD sourceId, influence RETURN sum(CASE sourceId"
                    + " WHEN '1' THEN influence END)"))
        .containsExactly(1.625);
    addCascade(2001);
    assertThatThrownBy(() -> run("CALL influence.pairwise('big:0')"))
        .hasMessageContaining("limited to 2,000");
  }

  @Test
  void groupsSamplesAndParentsAgreeWithTheProbabilities() {
    assertThat(run("CALL influence.group(['b'])"))
        .containsExactly(Map.of("reach", 0.75, "outsideReach", 0.75));
    assertThat(run("CALL influence.group(['a', 'b', 'a'])"))
        .containsExactly(Map.of("reach", 2.0, "outsideReach", 1.0));
    assertThat(
            column("CALL influence.sample('1', {samples: 999}) YIELD low, high RETURN [low, high]"))
        .containsExactly(List.of(2L, 2L), List.of(0L, 1L), List.of(0L, 0L));
    assertThat(column("CALL influence.parents('1') YIELD parentId RETURN parentId"))
        .containsExactly("1", "2", "1");
    run("MATCH (u:User) SET u.population = CASE u.id WHEN 'b' THEN 'Bot' ELSE 'Human' END");
    assertThat(column("CALL influence.flow() YIELD flow RETURN flow"))
        .containsExactly(0.0, 0.75, 1.0, 0.25);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> run("CALL influence.cascade('nope')"))
        .hasMessageContaining("No tweet has the id 'nope'");
    assertThatThrownBy(() -> run("CALL influence.group([77])"))
        .hasMessageContaining("No user has the id '77'");
    assertThatThrownBy(() -> run("CALL influence.cascade(1.0)"))
        .hasMessageContaining("a string or an integer");
    assertThatThrownBy(() -> run("CALL influence.all({maxParent: 1})"))
        .hasMessageContaining("Did you mean 'maxParents'");
    assertThatThrownBy(() -> run("CALL polarization.map({model: 'casin'})"))
        .hasMessageContaining("ripplegraph analyze");
  }

  @Test
  void aCallThatWaitsForALockCanBeCancelled() throws Exception {
    try (Transaction holder = database.beginTx();
        Transaction caller = database.beginTx()) {
      holder.acquireWriteLock(holder.findNode(Labels.Tweet, "id", "1"));
      CompletableFuture<?> call =
          CompletableFuture.runAsync(
              () -> caller.execute("CALL influence.all({decay: 1})").resultAsString());
      while (column("MATCH (s:Ripplegraph) RETURN s.computing").contains(null)) {
        Thread.onSpinWait();
      }
      caller.terminate();
      assertThatThrownBy(() -> call.get(1, TimeUnit.MINUTES)).hasMessageContaining("terminated");
    }
    assertThat(column("MATCH (s:Ripplegraph) RETURN s.staleInfluence")).containsExactly(true);
    assertThat(column("CALL influence.all({changedOnly: true}) YIELD cascades RETURN cascades"))
        .containsExactly(1L);
  }

  @Test
  void longLoopsAskWhetherTheyWereCancelled() {
    addCascade(200);
    for (Consumer<CascadeProcedures> call :
        List.<Consumer<CascadeProcedures>>of(
            p -> p.cascade("big:0", Map.of()),
            p -> p.stream("big:0", Map.of()).toList(),
            p -> p.pairwise("big:0", Map.of()),
            p -> p.sample("big:0", Map.of()))) {
      try (Transaction tx = database.beginTx()) {
        CascadeProcedures procedures = new CascadeProcedures();
        AtomicInteger checks = new AtomicInteger();
        procedures.tx = tx;
        // Reading the cascade takes 200 checks, so this stops the work that follows.
        procedures.guard =
            () -> {
              if (checks.incrementAndGet() > 250) {
                throw new CancellationException();
              }
            };
        assertThatThrownBy(() -> call.accept(procedures)).isInstanceOf(CancellationException.class);
      }
    }
  }

  @Test
  void everyProcedureFunctionAndArgumentIsDescribed() {
    for (String kind : List.of("PROCEDURES", "FUNCTIONS")) {
      assertThat(
              column(
                  "SHOW "
                      + kind
                      + " YIELD name, description, argumentDescription WHERE name =~"
                      + " '(influence|polarization|ripplegraph).*' RETURN description <> '' AND"
                      + " all(a IN argumentDescription WHERE a.description ENDS WITH '.')"))
          .containsOnly(true);
    }
  }
}
