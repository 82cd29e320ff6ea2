package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.export.Export;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.study.Study;

/** What an import says of its input, and what the store then says of itself. */
class ImportSummaryTest {
  private static final Path CASES = Path.of("../import/src/test/resources/cases");

  @TempDir Path folder;

  @Test
  void formatsSharesAndTheLexiconsUseAgreeInTheDryRunTheSummaryAndTheStore() throws IOException {
    Path store = folder.resolve("store");
    List<String> command =
        Cli.words(
            "import",
            CASES.resolve("lexicon-tweets.jsonl"),
            Stores.write(folder, "t.csv", "tweet_id,time,retweet_of\n5,1700000000,4"),
            "--hashtags",
            Stores.write(folder, "sides.csv", "hashtag,side\n\"#Élection, #unused\",+1\n渡し船,-1"),
            "--store",
            store);
    assertThat(Cli.ok(command, "--dry-run").out())
        .contains(
            "Read as: Twitter API v1.1 (6), plain table (1).",
            "Tweets with an author: 75%, a time: 88%, text: 75%, a follower count: 75%.",
            "occur: 1 of 1 for -1 (-1) and 1 of 2 for +1 (+1).");
    Map<String, Object> dry = Cli.ok(command, "--dry-run", "--format", "json").object();
    Map<String, Object> shares =
        Map.of("author", 0.75, "time", 0.875, "text", 0.75, "followers", 0.75);
    assertThat(Cli.ok(command, "--format", "json").object())
        .containsEntry("formats", Map.of("Twitter API v1.1", 6L, "plain table", 1L))
        .containsEntry("coverage", shares)
        .containsEntry("lexicon", dry.get("lexicon"));
    try (Study study = Stores.open(store)) {
      assertThat(study.figures().rows("coverage").get(0))
          .containsAllEntriesOf(shares)
          .containsEntry("formats", List.of("Twitter API v1.1", "plain table"));
      assertThat(Stores.column(study.graph(), "MATCH (u:User {id: '14'}) RETURN u.polarization"))
          .containsExactly(-1.0);
    }
  }

  @Test
  void blueskyCalibratesAsItsTrueTreesDo() {
    Map<String, Object> fit =
        Cli.ok("calibrate", CASES.resolve("bsky-calibrate.jsonl.gz"), "--format", "json").object();
    assertThat(Stores.number(fit, "rootWeight")).isCloseTo(18.7, within(0.05));
    assertThat(fit)
        .isEqualTo(
            Cli.ok("calibrate", CASES.resolve("bsky-calibrate.control.csv.gz"), "--format", "json")
                .object());
    assertThat(
            Cli.ok(
                    "calibrate",
                    CASES.resolve("bsky-calibrate.jsonl.gz"),
                    "--missing-via",
                    "unknown")
                .err())
        .doesNotContain("; 0 are left out");
  }

  @Test
  void parquetHoldsWhatJsonDoes() throws IOException {
    for (Export what : Export.values()) {
      try (Study study =
          Stores.open(what == Export.COORDINATION ? Stores.demo() : Stores.hostile())) {
        ByteArrayOutputStream parquet = new ByteArrayOutputStream();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        what.write(study.graph(), Map.of(), null, "parquet", parquet);
        what.write(study.graph(), Map.of(), null, "json", json);
        List<Map<String, Object>> expected = new Cli(0, json.toString(UTF_8), "").rows();
        List<List<String>> found = new ArrayList<>();
        Sources.visit(
            "export",
            new ByteArrayInputStream(parquet.toByteArray()),
            true,
            ReadOptions.DEFAULT,
            source -> {
              Table table =
                  Table.open(source, ReadOptions.DEFAULT, header -> true, first -> List.of());
              assertThat(table.header().written())
                  .containsExactlyElementsOf(expected.get(0).keySet());
              table.forEachOrStop(
                  row ->
                      found.add(
                          IntStream.range(0, expected.get(0).size()).mapToObj(row::at).toList()));
            });
        assertThat(found)
            .as(what.name())
            .isEqualTo(
                expected.stream()
                    .map(row -> row.values().stream().map(ImportSummaryTest::cell).toList())
                    .toList());
      }
    }
  }

  private static String cell(Object value) {
    return value == null
        ? null
        : value instanceof Double number
            ? new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
                .toString()
            : value instanceof List<?> ? Flat.json(value) : value.toString();
  }
}
