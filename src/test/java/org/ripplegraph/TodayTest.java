package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.record.ReadOptions;

/** Real files of the kinds that people collect today. Skipped without them. */
class TodayTest {
  private static final ReadOptions BY_TEXT =
      ReadOptions.DEFAULT.with(Set.of(ReadOptions.Switch.LINK_BY_TEXT));

  @TempDir Path folder;

  private Cli dryRun(Object... arguments) {
    return Cli.run(
        "import",
        Cli.words(arguments),
        "--dry-run",
        "--format",
        "json",
        "--store",
        folder.resolve("none"));
  }

  private static Cascades read(Path file, ReadOptions options) throws IOException {
    OutputStream none = OutputStream.nullOutputStream();
    return new Input(List.of(file), options, false, null)
        .readAlone(new Terminal(none, none, false));
  }

  @Test
  void everyFileGivesItsCountsAndSaysWhatItLacks() throws IOException {
    Set<String> withoutFollowers =
        Set.of("apify", "jetstream", "archive", "twitteR", "v2", "rechazo", "casflow");
    List<String> sources = Files.readAllLines(Stores.shared("corpus/today/SOURCES.tsv"));
    assertThat(sources.stream().skip(1).map(line -> line.split("\t")))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            row -> {
              Path file = Stores.shared("corpus/today/" + row[0]);
              boolean byText = row[7].startsWith("ids not");
              if (byText) {
                dryRun(file, "--strict")
                    .failed(
                        1,
                        row[6].replaceFirst("(?<=.)(?=...$)", ",") + " texts begin",
                        "--link-by-text");
              }
              Cli result =
                  dryRun(file, "--strict", byText ? List.of("--link-by-text") : List.of())
                      .succeeded();
              Map<String, Object> facts = result.object();
              assertThat(facts.get("imported")).as(row[0]).hasToString(row[5]);
              assertThat(facts.get("retweets"))
                  .as(row[0])
                  .hasToString(Ids.isNumeric(row[6]) ? row[6] : "0");
              if (Ids.isNumeric(row[7])) {
                assertThat(facts.get("cascades")).as(row[0]).hasToString(row[7]);
              }
              String kind = row[0].split("[-.]")[0];
              Map<String, Object> shares = JsonText.toMap(facts.get("coverage"));
              assertThat(Stores.number(shares, "followers") == 0)
                  .as(row[0])
                  .isEqualTo(withoutFollowers.contains(kind))
                  .isEqualTo(result.err().contains("no follower counts"));
              assertThat(Stores.number(shares, "author") < 1)
                  .as(row[0])
                  .isEqualTo(kind.equals("archive"))
                  .isEqualTo(result.err().contains("no users"));
              assertThat(Stores.number(shares, "text") < 1)
                  .as(row[0])
                  .isEqualTo(kind.equals("casflow") || kind.equals("jetstream"));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "derived-pandas-DataFrame.csv.gz, derived-mongoexport-canonical.jsonl.gz, 404",
    "derived-pandas-json_normalize.csv.gz, derived-mongoexport-canonical.jsonl.gz, 404",
    "derived-pandas-to_json-default.json.gz, derived-mongoexport-canonical.jsonl.gz, 404",
    "derived-twscrape.jsonl.gz, graphql-list-timeline.json.gz, 164"
  })
  void theSameTweetsThroughAnotherToolAreTheSame(String name, String source, int tweets)
      throws IOException {
    Function<Tweet, List<Object>> facts =
        t ->
            Arrays.asList(
                t.id(),
                t.userId(),
                t.time(),
                t.followers(),
                t.retweetOf(),
                t.hashtags(),
                t.replyToId());
    assertThat(read(Stores.shared("corpus/today/" + source), BY_TEXT).tweets().stream().map(facts))
        .hasSize(tweets)
        .isSubsetOf(
            read(Stores.shared("corpus/today/" + name), BY_TEXT).tweets().stream()
                .map(facts)
                .toList());
  }

  /** The figures in docs/formats.md. */
  @ParameterizedTest
  @ValueSource(
      strings = {"gamergate.jsonl.gz", "us-politics-2018.jsonl", "obama-stream-2015.jsonl.gz"})
  void textsAloneFindNearlyEveryTrueCascade(String name) throws IOException {
    Path file = Stores.shared("corpus/twitter-v1/" + name);
    Map<String, String> truth = new HashMap<>();
    StringWriter table = new StringWriter();
    try (InputStream in =
            name.endsWith("gz")
                ? new GZIPInputStream(Files.newInputStream(file))
                : Files.newInputStream(file);
        CsvOutput csv = new CsvOutput(table, List.of("id", "created_at", "screen_name", "text"))) {
      for (String line :
          new String(in.readAllBytes(), UTF_8).lines().filter(l -> !l.isBlank()).toList()) {
        Map<String, Object> tweet = JsonText.readObject(line.getBytes(UTF_8));
        csv.row(
            List.of(
                tweet.get("id_str"),
                tweet.get("created_at"),
                JsonText.toMap(tweet.get("user")).get("screen_name"),
                tweet.get("text")));
        if (tweet.get("retweeted_status") != null) {
          truth.put(
              (String) tweet.get("id_str"),
              (String) JsonText.toMap(tweet.get("retweeted_status")).get("id_str"));
        }
      }
    }
    // A text that starts with @ was written as no formula.
    Map<String, String> found = new HashMap<>();
    read(
            Stores.write(
                folder, "texts.csv", table.toString().replaceAll("(,\"?)'(?=[@=+-])", "$1")),
            BY_TEXT)
        .tweets()
        .stream()
        .filter(tweet -> truth.containsKey(tweet.id()))
        .forEach(tweet -> found.put(tweet.id(), String.valueOf(tweet.retweetOf())));
    long exact =
        truth.keySet().stream().filter(id -> fellows(found, id).equals(fellows(truth, id))).count();
    System.out.printf(
        "%s: %d of %d retweets in exactly their true cascade%n", name, exact, truth.size());
    assertThat(exact / (double) truth.size()).isGreaterThanOrEqualTo(0.96);
  }

  private static Set<String> fellows(Map<String, String> originalOf, String id) {
    return originalOf.keySet().stream()
        .filter(other -> originalOf.get(other).equals(originalOf.get(id)))
        .collect(Collectors.toSet());
  }
}
