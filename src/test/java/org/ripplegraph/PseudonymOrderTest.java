package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.export.Export;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.study.Study;

/** The place of a row in what is shared says nothing about whose it is. */
class PseudonymOrderTest {
  private static final int RINGS = 6;
  private static final int MEMBERS = 5;
  private static final int CASCADES = 12;

  @TempDir static Path folder;

  private static Study study;
  private static Map<String, Object> report;

  /**
   * Rings that are alike in every number, so that only ids can order them. Accounts and tweets are
   * both numbered from 1.
   */
  @BeforeAll
  static void importRings() throws IOException {
    StringBuilder rows = new StringBuilder("tweet_id,user_id,time,magnitude,retweet_of\n");
    int tweet = 0;
    for (int cascade = 0; cascade < RINGS * CASCADES; cascade++) {
      int original = ++tweet;
      int start = 1_000_000 * cascade;
      rows.append("%d,%d,%d,10,\n".formatted(original, 100 + cascade, start));
      for (int k = 1; k <= MEMBERS; k++) {
        int member = cascade % RINGS * MEMBERS + k;
        rows.append("%d,%d,%d,10,%d\n".formatted(++tweet, member, start + 50_000, original));
      }
      for (int k = 1; k <= 40; k++) {
        int time = start + 2400 * k + 300;
        rows.append("%d,%d,%d,10,%d\n".formatted(++tweet, 1000 + tweet, time, original));
      }
    }
    Path store = folder.resolve("store");
    Cli.ok("import", Stores.write(folder, "rings.csv", rows.toString()), "--store", store);
    String html = Cli.ok("report", "--pseudonymize", "--out", "-", "--store", store).out();
    report =
        JsonText.readObject(
            html.replaceFirst("(?s).*id=\"answers\">(.*?)</script>.*", "$1").getBytes(UTF_8));
    study = Stores.open(store);
  }

  @AfterAll
  static void close() throws IOException {
    study.close();
  }

  private static byte[] export(Export what, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    what.write(study.graph(), Map.of(), new Pseudonyms(study.graph()), format, out);
    return out.toByteArray();
  }

  private static List<Map<String, Object>> rows(Export what) {
    return new Cli(0, new String(export(what, "json"), UTF_8), "").rows();
  }

  private static List<String> found(String regex, byte[] text) {
    return Pattern.compile(regex)
        .matcher(new String(text, UTF_8))
        .results()
        .map(match -> match.group(1) + (match.groupCount() > 1 ? match.group(2) : ""))
        .toList();
  }

  /** Each row's id, or its two ends. */
  private static List<String> keys(Export what, String format, List<Map<String, Object>> rows)
      throws IOException {
    List<String> columns =
        rows.get(0).containsKey("id") ? List.of("id") : List.of("source", "target");
    if (format.equals("json")) {
      return rows.stream().map(row -> joined(columns, row::get)).toList();
    } else if (format.startsWith("g")) {
      byte[] xml = export(what, format);
      assertThat(found("<node id=\"(\\w+)\"", xml)).isNotEmpty().isSorted();
      return found("source=\"(\\w+)\" target=\"(\\w+)\"", xml);
    }
    List<String> keys = new ArrayList<>();
    Sources.visitAll(
        Files.write(folder.resolve(what + "." + format), export(what, format)),
        ReadOptions.DEFAULT,
        source -> {
          Table table =
              Table.open(
                  source, ReadOptions.DEFAULT, h -> h.find(columns).present(), first -> List.of());
          table.forEachOrStop(
              row ->
                  keys.add(joined(columns, name -> row.raw(table.header().find(List.of(name))))));
        });
    return keys;
  }

  private static String joined(List<String> columns, Function<String, Object> cell) {
    return columns.stream().map(cell).map(String::valueOf).collect(Collectors.joining());
  }

  private static List<String> cells(List<Map<String, Object>> rows, List<String> columns) {
    return rows.stream().map(row -> joined(columns, row::get)).sorted().toList();
  }

  @ParameterizedTest
  @EnumSource(Export.class)
  void everyFormatHasTheSameResultsInTheOrderOfPseudonyms(Export what) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    what.write(study.graph(), Map.of(), null, "json", plain);
    List<Map<String, Object>> plainRows = new Cli(0, plain.toString(UTF_8), "").rows();
    List<Map<String, Object>> rows = rows(what);
    List<String> results =
        rows.get(0).keySet().stream()
            .filter(name -> !name.matches("id|.*Id|source|target"))
            .toList();
    assertThat(cells(rows, results)).isEqualTo(cells(plainRows, results));
    for (String format : what.formats()) {
      assertThat(keys(what, format, rows))
          .as(format)
          .hasSizeGreaterThan(20)
          .hasSameSizeAs(plainRows)
          .isSorted();
    }
  }

  @Test
  void aPairBeginsWithTheEarlierPseudonym() {
    assertThat(rows(Export.COORDINATION))
        .isNotEmpty()
        .allMatch(pair -> pair.get("source").toString().compareTo((String) pair.get("target")) < 0);
  }

  private static List<Object> column(List<Map<String, Object>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  private static List<Map<String, Object>> maps(Object list) {
    return ((List<?>) list).stream().map(JsonText::toMap).toList();
  }

  private static List<Map<String, Object>> answer(String request) {
    return maps(JsonText.toMap(report.get("queries/" + request)).get("rows"));
  }

  @Test
  void accountsAndTweetsAreHashedApartAndStillJoin() {
    Set<Object> users = Set.copyOf(column(rows(Export.USERS), "id"));
    List<Map<String, Object>> tweetRows = rows(Export.TWEETS);
    Set<Object> tweets = Set.copyOf(column(tweetRows, "id"));
    assertThat(users).noneMatch(tweets::contains);
    List<Map<String, Object>> cascade = maps(JsonText.toMap(report.get("cascade")).get("tweets"));
    Map<String, Object> group = answer("coordinated-groups").get(0);
    assertThat(
            List.of(
                column(tweetRows, "userId"),
                column(rows(Export.CASCADES), "userId"),
                column(rows(Export.NETWORK), "source"),
                column(rows(Export.COORDINATION), "target"),
                column(answer("top-users"), "id"),
                column(answer("user-ranks"), "id"),
                column(answer("top-network"), "id"),
                column(maps(group.get("members")), "id"),
                column(cascade, "userId")))
        .allMatch(ids -> !ids.isEmpty() && users.containsAll(ids));
    assertThat(
            List.of(
                column(tweetRows, "cascadeId"),
                column(tweetRows, "likeliestParentId").stream().filter(id -> id != null).toList(),
                column(rows(Export.CASCADES), "id"),
                column(answer("top-cascades"), "id"),
                column(maps(group.get("timeline")), "cascadeId"),
                column(cascade, "id")))
        .allMatch(ids -> !ids.isEmpty() && tweets.containsAll(ids));
  }

  private static void assertTiesByPseudonym(
      List<Map<String, Object>> rows, String name, String... rank) {
    Map<String, List<String>> ties =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> joined(List.of(rank), row::get),
                    Collectors.mapping(row -> (String) row.get(name), Collectors.toList())));
    assertThat(ties.values())
        .anyMatch(tied -> tied.size() > 1)
        .allSatisfy(tied -> assertThat(tied).isSorted());
  }

  @Test
  void theReportKeepsItsRankingsAndBreaksTiesByPseudonym() {
    assertTiesByPseudonym(answer("top-users"), "id", "influence");
    assertTiesByPseudonym(answer("user-ranks"), "id", "by", "rank");
    assertTiesByPseudonym(answer("top-cascades"), "id", "size");
    assertTiesByPseudonym(answer("top-network"), "id", "totalInfluence");
    assertThat(answer("top-network").stream().map(row -> -Stores.number(row, "totalInfluence")))
        .isSorted();
    List<Map<String, Object>> groups = answer("coordinated-groups");
    assertThat(column(groups, "group")).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
    assertThat(groups.stream().map(group -> maps(group.get("members")).get(0).get("id")))
        .isSorted();
    for (Map<String, Object> group : groups) {
      assertTiesByPseudonym(maps(group.get("members")), "id");
      assertTiesByPseudonym(maps(group.get("amplified")), "id", "retweets");
      assertTiesByPseudonym(maps(group.get("timeline")), "cascadeId");
      maps(group.get("timeline"))
          .forEach(each -> assertTiesByPseudonym(maps(each.get("shares")), "userId", "at"));
    }
  }

  @Test
  void aCascadesPositionsFollowTimeAndThenPseudonym() {
    List<Map<String, Object>> tweets = maps(JsonText.toMap(report.get("cascade")).get("tweets"));
    assertTiesByPseudonym(tweets, "id", "seconds");
    assertThat(tweets.stream().map(tweet -> (int) Stores.number(tweet, "position")))
        .containsExactlyElementsOf(IntStream.range(0, tweets.size()).boxed().toList());
    Map<Object, Map<String, Object>> exported =
        rows(Export.TWEETS).stream().collect(Collectors.toMap(row -> row.get("id"), row -> row));
    for (Map<String, Object> tweet : tweets.subList(1, tweets.size())) {
      int parent = (int) Stores.number(maps(tweet.get("parents")).get(0), "position");
      assertThat(tweets.get(parent).get("id"))
          .isEqualTo(exported.get(tweet.get("id")).get("likeliestParentId"));
    }
  }
}
