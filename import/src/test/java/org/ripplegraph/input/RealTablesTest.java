package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.RoundedId;

/** Real tables that people laid out for themselves. Skipped without them. */
class RealTablesTest {
  /** Every table in the corpus that has a header and holds posts; one of Cas.In's twenty. */
  private static final List<String> TABLES =
      List.of(
          "csv/rtweet-rstats.csv.gz",
          "csv/twarc-csv-dfw.csv",
          "csv/twarc1-json2csv-quarantine.csv",
          "follows/tweets.csv.gz",
          "networks/russian-retweets.csv.gz",
          "operations/honduras.csv.gz",
          "smh/SMH-cascade-19.csv",
          "today/derived-pandas-DataFrame.csv.gz",
          "today/derived-pandas-json_normalize.csv.gz",
          "today/nodexl-1.xlsx",
          "today/rechazo.parquet",
          "today/smeda-FearTWD.csv.gz",
          "today/tags-sheet.csv",
          "today/twitteR-mueller.csv.gz",
          "today/v2-flattened-R.csv.gz",
          "true-trees/weibo.csv.gz",
          "true-trees/weibo-more.csv.gz",
          "tables/bluesky_posts.csv.gz",
          "tables/brightdata.csv.gz",
          "tables/granger-retweets.csv.gz",
          "tables/rebrand-mastodon.csv",
          "tables/rounded.parquet",
          "tables/rtweet.rds",
          "tables/usc-election.csv.gz",
          "tables/weibo-search.csv.gz");

  private static final Map<Path, Read> READ = new HashMap<>();

  /** Well past the sample. The rest of the largest tables would only take time. */
  private static final int ROWS = Integer.getInteger("renamed.rows", 2 * Table.SAMPLE_ROWS);

  @TempDir Path folder;

  private static Path corpus(String name) {
    String shared = System.getProperty("ripplegraph.shared", "");
    assumeTrue(
        !shared.isEmpty(), "needs -Dripplegraph.shared=FOLDER, the folder that holds corpus/");
    return Path.of(shared, "corpus", name);
  }

  private static Read read(String name) {
    return READ.computeIfAbsent(
        corpus("tables/" + name), file -> Read.strictly(ReadOptions.DEFAULT, file));
  }

  @ParameterizedTest
  @CsvSource({
    "usc-election.csv.gz, 4271, 0, 0, true",
    "brightdata.csv.gz, 1000, 0, 0, true",
    "weibo-search.csv.gz, 4311, 120, 89, false",
    "granger-retweets.csv.gz, 7151, 7151, 6174, false",
    "bluesky_posts.csv.gz, 8140, 0, 0, false",
    "nfl.jsonl.gz, 1203, 0, 0, false",
    "outbox.json.gz, 1586, 326, 326, false",
    "rtweet.rds, 3236, 1815, 782, true",
    "rebrand-mastodon.csv, 50, 0, 0, true",
    "rounded.parquet, 2000, 0, 0, true"
  })
  void eachGivesItsCounts(
      String name, long records, int retweets, long originals, boolean followers) {
    Read read = read(name);
    assertThat(read.intake().imported() + read.intake().duplicates()).isEqualTo(records);
    assertThat(read.cascades().retweetCount()).isEqualTo(retweets);
    assertThat(read.cascades().originals(2).count()).isEqualTo(originals);
    assertThat(read.cascades().coverage().author()).isGreaterThan(0.99);
    assertThat(read.cascades().coverage().text())
        .isGreaterThan(name.startsWith("outbox") ? 0.6 : 0.99);
    assertThat(read.cascades().coverage().followers() > 0.9).isEqualTo(followers);
  }

  @ParameterizedTest
  @ValueSource(strings = {"usc-election.csv.gz", "rounded.parquet"})
  void roundedIdsAreMendedFromTheAddresses(String name) {
    assertThat(read(name).ids().stream().filter(RoundedId::mayBe).count())
        .isLessThan(read(name).ids().size() / 10);
  }

  @Test
  void repliesWithRoundedParentsAreCounted() {
    assertThat(read("usc-election.csv.gz").messages()).contains("3,149 rounded ids");
  }

  @Test
  void weibosIdsShowItsZoneAndDateItsOriginals() {
    Path file = corpus("tables/weibo-search.csv.gz");
    Read zoned =
        Read.strictly(MappingFile.NONE.options(Map.of(), null, null, "Asia/Shanghai"), file);
    assertThat(read("weibo-search.csv.gz").lines())
        .isEqualTo(zoned.lines())
        .allMatch(line -> line.contains(" 2020-"));
  }

  /** The figures in docs/tables.md. */
  @Test
  void withoutTheirNamesTablesGiveTheSameOrAsk() {
    Map<String, String> asking = new TreeMap<>();
    List<String> differing = new ArrayList<>();
    for (String name : TABLES) {
      List<List<String>> rows = rows(corpus(name));
      boolean whole = rows.size() <= ROWS;
      List<String> before =
          facts(
              whole && name.startsWith("tables/")
                  ? read(name.substring(7))
                  : Read.of(ReadOptions.DEFAULT, whole ? corpus(name) : csv(rows)));
      Read after = Read.of(ReadOptions.DEFAULT, csv(renamed(rows)));
      if (after.cascades().tweets().isEmpty()) {
        asking.put(name, after.messages());
      } else if (!facts(after).equals(before)) {
        differing.add(name + ", as " + after.intake().conclusions());
      }
    }
    System.out.println(
        TABLES.size()
            - asking.size()
            + " of "
            + TABLES.size()
            + " are the same; these ask: "
            + asking.keySet());
    assertThat(differing).isEmpty();
    assertThat(asking.values()).allMatch(question -> question.contains("--column"));
    assertThat(asking.size()).as(asking.toString()).isLessThanOrEqualTo(TABLES.size() / 5);
  }

  private static List<String> facts(Read read) {
    return read.cascades().tweets().stream()
        .map(t -> t.id() + " " + t.userId() + " " + t.time() + " " + t.retweetOf())
        .sorted()
        .toList();
  }

  /** The header first. */
  private static List<List<String>> rows(Path file) {
    List<List<String>> rows = new ArrayList<>();
    Sources.visitAll(
        file,
        ReadOptions.DEFAULT,
        source -> {
          Table table =
              Table.openAny(source, ReadOptions.DEFAULT, header -> false, first -> List.of());
          rows.add(table.header().written());
          table.forEach(
              true,
              row -> rows.addAll(rows.size() > ROWS ? List.of() : List.of(row.cells())),
              (line, fault) -> {});
        });
    return rows;
  }

  /** With the columns shuffled, and named c1, c2 and so on. */
  private static List<List<String>> renamed(List<List<String>> rows) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
    Collections.shuffle(order, new Random(Integer.getInteger("renamed.seed", 1)));
    return Stream.concat(
            Stream.of(IntStream.rangeClosed(1, order.size()).mapToObj(i -> "c" + i).toList()),
            rows.stream().skip(1).map(row -> order.stream().map(row::get).toList()))
        .toList();
  }

  private Path csv(List<List<String>> rows) {
    return Read.write(
        folder.resolve("table.csv"),
        rows.stream().map(Debate::line).collect(Collectors.joining("\n")));
  }
}
