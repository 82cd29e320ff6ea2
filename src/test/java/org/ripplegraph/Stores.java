package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FileUtils;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;

/** Stores that several tests read, each built once, and ways to look into them. */
final class Stores {
  /** Markup, a formula and a terminal command, all of which must stay text. */
  static final String HOSTILE = "=1+1</script><img src=x onerror=alert(1)>\"'&\u001b[2J";

  private static final Path FOLDER =
      Path.of(System.getProperty("java.io.tmpdir"), "ripplegraph-stores-" + UUID.randomUUID());

  private static final Map<String, FutureTask<Path>> BUILT = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(FOLDER.toFile())));
  }

  private Stores() {}

  /** A file of the real data, or a visible skip. */
  static Path shared(String name) {
    String folder = System.getProperty("ripplegraph.shared", "");
    assumeTrue(
        !folder.isEmpty(),
        "needs -Dripplegraph.shared=FOLDER, the folder that holds corpus/ and expected/");
    return Path.of(folder, name);
  }

  /** Every caller gets a copy of its own, which it may hold and change. */
  private static Path copyOf(String name, Consumer<Path> build) {
    Path original = FOLDER.resolve(name);
    FutureTask<Path> building =
        BUILT.computeIfAbsent(
            name, first -> new FutureTask<>(() -> build.accept(original), original));
    building.run();
    try {
      Path copy = FOLDER.resolve(name + "-" + UUID.randomUUID());
      FileUtils.copyDirectory(building.get().toFile(), copy.toFile());
      return copy;
    } catch (IOException | InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** With its figures computed. */
  static Path demo() {
    return copyOf(
        "demo",
        store -> {
          Cli.ok("demo", "--no-serve", "--store", store);
          prepareFigures(store);
        });
  }

  /** Once, so that no server on a copy has to plan their queries again, or index its words. */
  private static void prepareFigures(Path store) {
    with(
        store,
        graph -> {
          graph.write(Schema.CREATE_WORDS_INDEX, Map.of());
          graph.read("CALL db.awaitIndexes(600)", Map.of());
          new Figures(graph, store.resolve("figures")).prepare(() -> true);
          return store;
        });
  }

  static Path gamergate() {
    Path tweets = shared("corpus/twitter-v1/gamergate.jsonl.gz");
    return copyOf("gamergate", store -> Cli.ok("import", tweets, "--store", store));
  }

  /** Has every kind of node and edge that replies, quotes, links and mentions make. */
  static Path talk() {
    return copyOf(
        "talk",
        store ->
            Cli.ok(
                "import",
                Talk.STORED.write(FOLDER, "talk.jsonl", post -> true),
                Talk.tables(FOLDER),
                "--store",
                store));
  }

  /** Its names, texts, hashtags, ids and one side are {@link #HOSTILE}. */
  static Path hostile() {
    return copyOf("hostile", Stores::importHostile);
  }

  private static void importHostile(Path store) {
    String cell = "\"" + HOSTILE.replace("\"", "\"\"") + "\"";
    Map<String, Object> user =
        Map.of("id_str", HOSTILE, "screen_name", HOSTILE, "name", HOSTILE, "followers_count", 9);
    Map<String, Object> original =
        Map.of(
            "id_str",
            "1",
            "created_at",
            0,
            "text",
            HOSTILE,
            "user",
            user,
            "entities",
            Map.of("hashtags", List.of(Map.of("text", HOSTILE), Map.of("text", "b"))));
    Path tweets =
        write(
            FOLDER,
            "hostile.json",
            JsonText.of(
                List.of(
                    Map.of(
                        "id_str",
                        "2",
                        "created_at",
                        5,
                        "user",
                        Map.of("id", 2, "screen_name", HOSTILE),
                        "retweeted_status",
                        original),
                    Map.of("id_str", "3", "created_at", 6, "user", user, "text", "#b"))));
    Cli.ok(
        "import",
        tweets,
        "--store",
        store,
        "--hashtags",
        write(FOLDER, "hostile.csv", "hashtag,side\n" + cell + ",a\nb," + cell),
        "--leaning-threshold",
        0.1,
        "--botness",
        write(FOLDER, "scores.csv", "user_id,botness\n" + cell + ",0.9"));
    prepareFigures(store);
  }

  static Study open(Path store) {
    try {
      return Address.of(store).open(null, Cli.QUIET);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T with(Path store, Function<Graph, T> look) {
    try (Study study = open(store)) {
      return look.apply(study.graph());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first column of a result. */
  static List<Object> column(Graph graph, String cypher) {
    return graph.read(cypher, Map.of()).stream().map(row -> row.values().get(0)).toList();
  }

  /** Every node and edge with all its properties, sorted. */
  static List<String> dump(Graph graph) {
    return Stream.of(
            "MATCH (n) RETURN [labels(n), n]",
            "MATCH (a)-[e]->(b) RETURN [labels(a), a.id, type(e), coalesce(b.id, b.name, b.url),"
                + " e]")
        .flatMap(cypher -> column(graph, cypher).stream())
        .map(JsonText::of)
        .sorted()
        .toList();
  }

  static List<String> dump(Path store) {
    return with(store, Stores::dump);
  }

  /**
   * For a store that has lost or left out records, and keeps the latest profile that any of them
   * gave.
   */
  static List<String> dumpWithoutProfileTimes(Path store) {
    return dump(store).stream()
        .map(line -> line.replaceFirst(",\"profileSeenAt\":\"[^\"]*\"", ""))
        .toList();
  }

  static Path write(Path folder, String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a synthetic debate into {@code folder}, and returns its tweets' lines. */
  static List<String> debate(Path folder, int tweets) throws IOException {
    new SyntheticDebate(tweets, 3).writeTo(folder);
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("tweets.jsonl.gz")))) {
      return new ArrayList<>(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
  }

  /** The flags that give an import such a debate's lexicon and scores. */
  static List<String> tablesOf(Path folder) {
    return Cli.words(
        "--hashtags", folder.resolve("hashtags.csv"), "--botness", folder.resolve("botness.csv"));
  }

  static double number(Map<String, ?> row, String key) {
    return ((Number) row.get(key)).doubleValue();
  }
}
