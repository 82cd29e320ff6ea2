package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.procedures.projection.Kind;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.study.Study;

/** The projection says what the graph says, whoever has written to it. */
class ProjectionTest {
  private static final String FIELDS =
      """
      UNWIND [['Tweet', ['node', 'isRetweet', 'author.node', 'original.node', 'retweets', 'followers', 'influence', 'spread',
                         'observed', 'text IS NOT NULL', 'createdAt.epochSeconds', 'count(side)']],
              ['User', ['node', 'influence * tweets', 'followers', 'leaning', 'population', 'botness', 'lead(affinities)', 'credit']],
              ['Cascade', ['node', 'size', 'original.node']]] AS asked
      CALL ripplegraph.tally(asked[0], asked[1]) YIELD key RETURN key
      """;

  /** The same, from the graph alone. */
  private static final String PLAIN =
      """
      MATCH (t:Tweet)
      OPTIONAL MATCH (u)-[:POSTED]->(t)
      OPTIONAL MATCH (t)-[:RETWEETS]->(o)
      RETURN [id(t), o IS NOT NULL, id(u), id(coalesce(o, t)), COUNT { (t)<-[:RETWEETS]-(:Tweet) }, t.followers, t.influence, t.spread,
              t.observed, t.text IS NOT NULL, t.createdAt.epochSeconds,
              COUNT { MATCH (t)-[:HAS_TAG]->(h) WHERE h.side IS NOT NULL RETURN DISTINCT h.side }] AS key
      UNION ALL
      MATCH (u:User)
      WITH u, COLLECT { UNWIND u.affinities AS share RETURN share ORDER BY share DESC } AS shares
      RETURN [id(u), u.influence * u.tweets, u.followers, u.leaning, u.population, u.botness,
              (shares[0] - shares[1]) / (shares[0] + shares[1]),
              COUNT { (u)-[:POSTED]->(o)<-[:RETWEETS]-(:Tweet) WHERE (o)<-[:STARTS_WITH]-(:Cascade) }] AS key
      UNION ALL
      MATCH (c:Cascade)
      OPTIONAL MATCH (c)-[:STARTS_WITH]->(o)
      RETURN [id(c), c.size, id(o)] AS key
      """;

  private static final List<String> WRITES =
      List.of(
          "MATCH (u:User) WITH u SKIP $k LIMIT 9 SET u.botness = 0.5, u.leaning = 'side ' + $k",
          "MATCH (u:User) WITH u SKIP $k LIMIT 5 REMOVE u.followers, u.population, u.affinities",
          "MATCH (u:User) WITH u SKIP $k LIMIT 1 DETACH DELETE u",
          "MATCH (u:User) WITH u SKIP $k LIMIT 1 REMOVE u:User SET u:Profile",
          "MATCH (t:Tweet) WITH t SKIP $k LIMIT 3 DETACH DELETE t",
          "MATCH (t:Tweet) WITH t SKIP $k LIMIT 7 SET t.text = null, t.createdAt = t.createdAt +"
              + " duration('PT9S')",
          "MATCH ()-[e:POSTED|RETWEETS|HAS_TAG|STARTS_WITH]->() WITH e SKIP 7 * $k LIMIT 4 DELETE"
              + " e",
          "MATCH (h:Hashtag) WITH h SKIP $k % 9 LIMIT 1 SET h.side = 'side ' + $k WITH h MATCH"
              + " (t:Tweet) WITH h, t SKIP $k LIMIT 2 CREATE (t)-[:HAS_TAG]->(h)",
          "MATCH (c:Cascade)-[:STARTS_WITH]->(o) WITH o SKIP $k % 9 LIMIT 1 CREATE (:User {id:"
              + " randomUUID(), followers: $k})-[:POSTED]->(:Tweet {id: randomUUID(), createdAt:"
              + " o.createdAt})-[:RETWEETS]->(o)");

  @TempDir Path folder;

  private static List<String> sorted(Graph graph, String cypher) {
    return Stores.column(graph, cypher).stream().map(JsonText::of).sorted().toList();
  }

  @Test
  void itFollowsAnyonesWrites() throws IOException {
    Stores.debate(folder, 600);
    Path store = folder.resolve("store");
    Cli.ok("import", folder.resolve("tweets.jsonl.gz"), Stores.tablesOf(folder), "--store", store);
    try (Study study = Stores.open(store)) {
      Graph graph = study.graph();
      Random random = new Random(1);
      for (int round = 0; round < 25; round++) {
        assertThat(sorted(graph, FIELDS)).as("round " + round).isEqualTo(sorted(graph, PLAIN));
        for (int more = random.nextInt(3); more >= 0; more--) {
          graph.write(WRITES.get(random.nextInt(WRITES.size())), Map.of("k", random.nextInt(100)));
        }
      }
      // A transaction with changes of its own reads columns as a server does, and sees those
      // changes.
      List<String> seen =
          sorted(graph, "MATCH (u:User) SET u.botness = 0.25 WITH count(*) AS changed " + FIELDS);
      assertThat(seen).isEqualTo(sorted(graph, PLAIN)).isEqualTo(sorted(graph, FIELDS));
    }
  }

  @Test
  void ranksAndTheCheckOfFindingsFollowEveryKindOfWrite() throws IOException {
    Stores.debate(folder, 600);
    Path store = folder.resolve("store");
    Cli.ok("import", folder.resolve("tweets.jsonl.gz"), Stores.tablesOf(folder), "--store", store);
    String both =
        """
        CALL () {
          CALL influence.ranks({limit: 600}) YIELD userId, totalInfluence, burstRank
          RETURN [userId, totalInfluence, burstRank] AS row
          UNION ALL
          CALL influence.robustness() YIELD valueA, valueB, matched RETURN [valueA, valueB, matched] AS row
        } RETURN row
        """;
    String retweets = "MATCH (u)-[posted:POSTED]->(t)-[link:RETWEETS]->(o) ";
    try (Study study = Stores.open(store)) {
      Graph graph = study.graph();
      List<String> before = sorted(graph, both);
      for (String write :
          List.of(
              retweets + "SET t.followers = t.followers + 5000",
              retweets + "SET t.createdAt = o.createdAt",
              retweets + "SET t.id = toString(900000000 - id(t))",
              retweets + "SET t.parentId = o.id",
              retweets + "WITH link LIMIT 9 DELETE link",
              retweets + "WITH posted LIMIT 9 DELETE posted",
              "MATCH (u:User {population: 'Human'}) WHERE id(u) % 2 = 0 SET u.population ="
                  + " 'Bot'")) {
        graph.write(write, Map.of());
        List<String> after = sorted(graph, both);
        // A transaction with changes of its own remembers nothing.
        assertThat(after)
            .as(write)
            .isNotEqualTo(before)
            .isEqualTo(sorted(graph, "CREATE (:Note) WITH 1 AS one " + both));
        before = after;
      }
    }
  }

  @Test
  void theExplorerReadsWhatTheGraphHas() throws IOException {
    String rows =
        """
        tweet_id,user_id,time,retweet_of,parent_id,followers
        1,a,1700000000,,,50
        10,c,1700000005,1,9,
        9,b,1700000005,1,1,30
        x,d,1700000005,1,,70
        """;
    Path store = folder.resolve("store");
    Cli.ok("import", Stores.write(folder, "in.csv", rows), "--store", store);
    try (Served served = Served.of(store, null)) {
      Graph graph = served.study().graph();
      String ordered =
          "CALL ripplegraph.ordered('10') YIELD ids, seconds, followers, parents RETURN [ids,"
              + " seconds, followers, parents]";
      assertThat(sorted(graph, ordered))
          .containsExactly(
              "[[\"1\",\"9\",\"10\",\"x\"],[0.0,5.0,5.0,5.0],[50.0,30.0,50.0,70.0],[-1,0,1,-1]]")
          .isEqualTo(sorted(graph, "CREATE (:Note) WITH 1 AS one " + ordered));
      assertThat(served.list("/api/cascade?id=10&model=burst", "tweets"))
          .extracting(tweet -> tweet.get("userId") + " " + tweet.get("parentKnown"))
          .containsExactly("a false", "b true", "c true", "d false");
      // A live study may delete a tweet between the two readings.
      assertThat(graph.read(Steps.get("authors-of"), Map.of("ids", List.of("9", "gone", "x"))))
          .extracting(row -> row.get("userId"))
          .containsExactly("b", null, "d");
    }
  }

  @Test
  void itFollowsAJobsBatchesAmongOtherWrites() throws IOException {
    try (Study study = Stores.open(Stores.talk())) {
      Graph graph = study.graph();
      List<String> before = sorted(graph, FIELDS);
      for (String write :
          List.of(
              "CALL influence.all({model: 'casin', leaningFrom: 'network', leaningThreshold: 0.9})",
              "MATCH (u:User) WITH u LIMIT 9 SET u.influence = 7.0, u.leaning = 'other'",
              "CALL ripplegraph.place(null)",
              "MATCH (u:User) WITH u SKIP 5 LIMIT 9 SET u.leaning = 'another'")) {
        graph.write(write, Map.of());
      }
      assertThat(sorted(graph, FIELDS)).isEqualTo(sorted(graph, PLAIN)).isNotEqualTo(before);
    }
  }

  @Test
  void aCascadeCanBeReadWhileItsRetweetsAreDeleted() {
    String rows =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(k -> "t%d,u%d,%d,t0,t%d".formatted(k, k, 1_700_000_000 + k, k / 2))
            .collect(
                Collectors.joining(
                    "\n", "tweet_id,user_id,time,retweet_of,parent_id\nt0,u0,1700000000,,\n", ""));
    Path store = folder.resolve("store");
    Cli.ok("import", Stores.write(folder, "in.csv", rows), "--model", "burst", "--store", store);
    Stores.with(
        store,
        graph -> {
          String growing = "CALL influence.growing() YIELD retweets RETURN retweets";
          assertThat(Stores.column(graph, growing)).containsExactly(2000L);
          CompletableFuture<Void> deleting =
              CompletableFuture.runAsync(
                  () -> {
                    for (int k = 2000; k > 1700; k--) {
                      graph.write(
                          "MATCH (u)-[:POSTED]->(t:Tweet {id: $id}) DETACH DELETE u, t",
                          Map.of("id", "t" + k));
                    }
                  });
          while (!deleting.isDone()) {
            assertThat(Stores.column(graph, growing)).hasSize(1);
          }
          return assertThat(Stores.column(graph, growing)).containsExactly(1700L);
        });
  }

  @Test
  void anIndexThatWasLeftUnfinishedBurdensNoLaterCommand() {
    Path store = Stores.demo();
    Stores.with(
        store,
        graph -> {
          graph.write("DROP INDEX " + Schema.WORDS_INDEX, Map.of());
          return graph.write(Schema.CREATE_WORDS_INDEX, Map.of());
        });
    assertThat(
            Stores.<List<Object>>with(
                store, graph -> Stores.column(graph, "SHOW INDEXES YIELD state")))
        .containsOnly("ONLINE");
  }

  @Test
  void itsFileIsOnlyASaving() throws IOException {
    Path store = Stores.demo();
    Path file = store.resolve("neo4j/projection");
    String bots =
        "CALL ripplegraph.where('User', 'population', 'Bot') YIELD node RETURN count(node)";
    byte[] old = Files.readAllBytes(file);
    // This one was made as the store was written, and not read from it.
    Stores.with(store, graph -> assertThat(sorted(graph, FIELDS)).isEqualTo(sorted(graph, PLAIN)));
    Stores.with(
        store,
        graph -> graph.write("MATCH (u:User) WITH u LIMIT 900 SET u.population = 'Bot'", Map.of()));
    List<Object> right =
        Stores.with(
            store,
            graph -> Stores.column(graph, "MATCH (u:User {population: 'Bot'}) RETURN count(u)"));
    assertThat(file).hasBinaryContent(old);
    byte[] damaged = old.clone();
    Arrays.fill(damaged, old.length / 2, old.length - 5000, (byte) 0);
    for (byte[] content : List.of(old, damaged, Arrays.copyOf(old, old.length / 3), new byte[3])) {
      Files.write(file, content);
      assertThat(Stores.<List<Object>>with(store, graph -> Stores.column(graph, bots)))
          .isEqualTo(right);
      assertThat(Files.readAllBytes(file)).hasSizeGreaterThan(old.length / 2).isNotEqualTo(content);
    }
  }

  @Test
  void itsFileForgetsWhoIsRemoved() throws IOException {
    Path store = Stores.demo();
    Path file = store.resolve("neo4j/projection");
    List<Object> ids =
        Stores.with(
            store,
            graph ->
                Stores.column(
                    graph,
                    "MATCH (u:User {tweets: 1})-[:POSTED]->(t)-[:RETWEETS]->() WITH u, t LIMIT 1"
                        + " UNWIND [u.id, t.id] AS id RETURN id"));
    long cell = Kind.ID.cell(ids.get(1));
    assertThat(cellsOf(file)).contains(cell);
    Cli.ok("remove", "--user-id", ids.get(0), "--yes", "--store", store);
    assertThat(cellsOf(file)).doesNotContain(cell);
  }

  private static long[] cellsOf(Path file) throws IOException {
    LongBuffer all =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    long[] cells = new long[all.remaining()];
    all.get(cells);
    return cells;
  }

  @Test
  void pagesRankAtOnceWhileStoredPercentilesLag() throws IOException {
    List<String> lines = Stores.debate(folder, 900);
    Path store = folder.resolve("store");
    Cli.ok(
        "import",
        Files.write(folder.resolve("first.jsonl"), lines),
        Stores.tablesOf(folder),
        "--store",
        store);
    String stored = "MATCH (u:User) RETURN u.influencePercentile ORDER BY u.id";
    List<String> paths =
        List.of(
            "/api/users?size=500&sort=followers",
            "/api/queries/polarization-map",
            "/api/queries/least-influence");
    try (Served served = Served.of(store, null)) {
      Graph graph = served.study().graph();
      List<Object> before = Stores.column(graph, stored);
      graph.write(
          "CALL influence.all({includeSelf: true, power: 1, percentiles: false})", Map.of());
      assertThat(Stores.column(graph, stored)).isEqualTo(before);
      assertThat(served.study().caveats()).singleElement().asString().contains("percentiles");
      List<Object> lagging = paths.stream().<Object>map(path -> served.list(path, "rows")).toList();

      Cli.ok("analyze", "--store", store);
      assertThat(Stores.column(graph, stored)).isNotEqualTo(before);
      assertThat(served.study().caveats()).isEmpty();
      assertThat(paths.stream().<Object>map(path -> served.list(path, "rows")).toList())
          .isEqualTo(lagging);
    }
  }

  @Test
  void aWrongFieldIsNamed() {
    Cli.run("query", "CALL ripplegraph.top('User', 'height', 3)", "--store", Stores.talk())
        .failed(1, "no field 'height' of a User");
  }
}
