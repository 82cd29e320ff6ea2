package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.console.Format;
import org.ripplegraph.core.sides.PolarizationMap;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.export.Export;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.study.Study;

/** The named queries, and whether they find what docs/demo.md says was planted. */
@Order(3)
class DemoTest {
  private static Study demo;

  @TempDir Path folder;

  @BeforeAll
  static void open() {
    demo = Stores.open(Stores.demo());
  }

  @AfterAll
  static void close() throws IOException {
    demo.close();
  }

  private static List<Row> rows(String name, Map<String, String> arguments) {
    return demo.graph().read(Catalog.get(name), arguments);
  }

  private static Row row(String name, Object... values) {
    return rows(name, Map.of()).stream()
        .filter(row -> row.values().containsAll(List.of(values)))
        .findFirst()
        .orElseThrow();
  }

  private static void runEveryFile(Graph graph) {
    for (NamedQuery query : Catalog.all()) {
      List<Row> pasted = graph.read(query.source(), Map.of());
      assertThat(graph.read(query, Map.of())).as(query.name()).hasSameSizeAs(pasted);
      assertThat(pasted.toString()).as(query.name()).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void everyFileRunsOnTheDemo() {
    String revision = demo.graph().revision();
    runEveryFile(demo.graph());
    assertThat(demo.graph().revision())
        .as("the analysis had left nothing to write")
        .isEqualTo(revision);
  }

  @Test
  void everyFileRunsWithNoLexiconOrScoresAndOnAnEmptyStore() throws IOException {
    Cli.ok(
        "import",
        Stores.write(folder, "c.csv", "time,magnitude,user_id\n0,1,a\n1,1,b"),
        "--store",
        folder.resolve("store"));
    try (Study study = Stores.open(folder.resolve("store"))) {
      runEveryFile(study.graph());
      assertThat(study.graph().read(Catalog.get("comparisons"), Map.of()))
          .hasSize(6)
          .allMatch(row -> row.text("note").startsWith("too few"));
      study.graph().write("MATCH (n) WHERE NOT n:Ripplegraph DETACH DELETE n", Map.of());
      runEveryFile(study.graph());
      assertThat(study.figures().rows("summary").get(0)).containsEntry("tweets", 0L);
    }
  }

  @Test
  void thePlantedEffectsAreRecovered() {
    assertThat(row("summary").toMap())
        .containsEntry("synthetic", true)
        .containsEntry("tweets", 50_000L);
    assertThat(row("populations", "Bot").number("positivePercent")).isBetween(64.0, 76.0);
    assertThat(row("comparisons", "engagement", "bots").number("ratioLow")).isGreaterThan(1.5);
    assertThat(row("comparisons", "influence", "bots").number("ratioLow")).isGreaterThan(1);
    assertThat(row("comparisons", "influence", "ferry bots").number("ratioLow")).isGreaterThan(1.5);
    assertThat(row("comparisons", "engagement", "ferry users").number("ratioLow")).isGreaterThan(1);
    Map<Boolean, Double> flow =
        rows("group-flow", Map.of()).stream()
            .filter(
                row ->
                    row.text("fromLeaning").equals("ferry")
                        && List.of("ferry", "bridge").contains(row.text("toLeaning")))
            .collect(
                Collectors.partitioningBy(
                    row -> row.text("toLeaning").equals("ferry"),
                    Collectors.summingDouble(row -> row.number("flow"))));
    assertThat(flow.get(true)).isGreaterThan(2 * flow.get(false));
    List<Row> marked =
        rows("polarization-map", Map.of()).stream()
            .filter(cell -> cell.is("significant") && cell.number("x") > 0.85)
            .toList();
    assertThat(marked)
        .anyMatch(cell -> cell.number("botness") > 0.6 && cell.number("score") > 0)
        .anyMatch(cell -> cell.number("botness") < 0.2 && cell.number("score") < 0);
  }

  @Test
  void thePlantedGroupIsFoundWithItsReachAndExported() throws Exception {
    Graph graph = demo.graph();
    List<Row> groups = graph.read("CALL coordination.groups()", Map.of());
    assertThat(groups).hasSize(1);
    Row group = groups.get(0);
    assertThat(group.get("userIds"))
        .isEqualTo(IntStream.range(11_000, 11_012).mapToObj(String::valueOf).toList());
    assertThat(group.whole("cascades", 0)).isEqualTo(20);
    Row reach =
        graph.read("CALL influence.group($ids)", Map.of("ids", group.get("userIds"))).get(0);
    assertThat(group.number("reach")).isCloseTo(reach.number("reach"), within(1e-9));
    assertThat(group.number("outsideReach")).isCloseTo(reach.number("outsideReach"), within(1e-9));
    assertThat((List<?>) row("coordinated-groups").get("amplified")).hasSize(3);
    assertThat((List<?>) row("coordinated-groups").get("members"))
        .noneMatch(member -> JsonText.toMap(member).get("population").equals("Bot"));
    assertThatThrownBy(() -> graph.read("CALL coordination.pairs({fdr: 2})", Map.of()))
        .hasMessageContaining("fdr must be");
    assertThat(graph.read("CALL coordination.pairs({fdr: 0.000001})", Map.of())).isEmpty();
    for (String format : List.of("gexf", "graphml")) {
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      Export.COORDINATION.write(graph, Map.of(), null, format, xml);
      org.w3c.dom.Document parsed =
          javax.xml.parsers.DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(xml.toByteArray()));
      assertThat(parsed.getElementsByTagName("node").getLength()).isEqualTo(12);
      assertThat(parsed.getElementsByTagName("edge").getLength()).isEqualTo(66);
      assertThat(xml.toString(UTF_8)).contains("undirected", "pValue");
    }
  }

  private String generated(String name, Object... flags) throws IOException {
    Cli.ok("generate", folder.resolve(name), "--tweets", 3000, "--seed", 4, List.of(flags));
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve(name + "/tweets.jsonl.gz")))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The share of retweets whose account has an earlier one in the same minute. */
  private static double inOneMinute(String tweets) {
    List<String> occasions =
        tweets
            .lines()
            .map(line -> JsonText.readObject(line.getBytes(UTF_8)))
            .filter(tweet -> tweet.containsKey("retweeted_status"))
            .map(tweet -> tweet.get("created_at").toString().substring(0, 16) + tweet.get("user"))
            .toList();
    return 1 - (double) occasions.stream().distinct().count() / occasions.size();
  }

  @Test
  void aSeedGivesTheReleasedFilesUnlessSittingsAreAskedFor() throws Exception {
    byte[] released = generated("ring", "--coordinated").getBytes(UTF_8);
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(released)))
        .isEqualTo("51f8d8a8bcae0a9c53cf6449d57c9f5f92a1798d7283ab3bebedff2cbc64d8f3");
    assertThat(inOneMinute(generated("plain"))).isLessThan(0.1);
    assertThat(inOneMinute(generated("sittings", "--sittings"))).isGreaterThan(0.25);
  }

  @Test
  void withSidesShuffledTheMapMarksNothing() {
    List<Row> users =
        demo.graph()
            .read(
                "MATCH (u:User) WHERE u.leaning <> 'neutral' AND u.botness IS NOT NULL RETURN"
                    + " u.influencePercentile AS x, u.botness AS y, u.polarization > 0 AS positive"
                    + " ORDER BY u.id",
                Map.of());
    long quiet =
        IntStream.rangeClosed(1, 20)
            .filter(
                seed -> {
                  List<Row> shuffled = new ArrayList<>(users);
                  Collections.shuffle(shuffled, new Random(seed));
                  boolean[] sides = new boolean[users.size()];
                  IntStream.range(0, sides.length)
                      .forEach(i -> sides[i] = shuffled.get(i).is("positive"));
                  return new PolarizationMap(
                          users.stream().mapToDouble(u -> u.number("x")).toArray(),
                          users.stream().mapToDouble(u -> u.number("y")).toArray(),
                          sides,
                          PolarizationMap.Options.DEFAULT)
                      .cells(() -> {}).stream().noneMatch(PolarizationMap.Cell::significant);
                })
            .count();
    assertThat(quiet).isGreaterThanOrEqualTo(18);
  }

  @Test
  void twoSeedsSuggestTheirSidesHashtags() {
    Map<String, String> sideOf =
        rows("top-hashtags", Map.of("limit", "99")).stream()
            .collect(
                Collectors.toMap(
                    row -> row.text("hashtag"), row -> String.valueOf(row.get("side"))));
    assertThat(
            rows(
                "suggest-hashtags",
                Map.of("negative", "#BuildTheBridge", "positive", "keeptheferry", "limit", "8")))
        .hasSize(16)
        .allMatch(
            row ->
                sideOf
                    .get(row.text("hashtag"))
                    .equals(row.text("suggestedSide").equals("negative") ? "bridge" : "ferry"));
  }

  @Test
  void theTemplateCanBeFilledInAndLoaded() {
    StringWriter csv = new StringWriter();
    Format.CSV.print(csv, rows("lexicon-template", Map.of()).stream().map(Row::toMap).toList());
    Path filled =
        Stores.write(
            folder,
            "sides.csv",
            csv.toString()
                .replace("\nnotolls,,", "\nnotolls,no,")
                .replace("\nyesonb,,", "\nyesonb,yes,"));
    assertThat(Lexicon.read(filled, List.of(), ReadOptions.DEFAULT).sideOf())
        .isEqualTo(Map.of("notolls", "no", "yesonb", "yes"));
  }

  @Test
  void totalsAgreeAcrossQueries() {
    ToDoubleBiFunction<String, String> sum =
        (name, column) ->
            rows(name, Map.of()).stream().mapToDouble(row -> row.number(column)).sum();
    double retweets = row("summary").number("retweets");
    assertThat(sum.applyAsDouble("activity", "retweets")).isEqualTo(retweets);
    assertThat(sum.applyAsDouble("group-flow", "flow")).isCloseTo(retweets, within(1e-6));
    assertThat(sum.applyAsDouble("user-network", "weight"))
        .isCloseTo(
            (Double)
                Stores.column(
                        demo.graph(), "MATCH ()-[e:MAY_RETWEET]->() RETURN sum(e.probability)")
                    .get(0),
            within(1e-6));
    assertThat(sum.applyAsDouble("leaning-conditional", "users"))
        .isEqualTo(sum.applyAsDouble("polarization-map", "users"));
    assertThat(row("distribution", "All").number("mean"))
        .isCloseTo(
            (Double) Stores.column(demo.graph(), "MATCH (u:User) RETURN avg(u.influence)").get(0),
            within(1e-9));
  }
}
