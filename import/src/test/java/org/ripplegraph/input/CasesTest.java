package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;

/** Small files that were once misread, each against its right result. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String ADA = "1724551110456246273";
  private static final String BO = "1724551362114486273";

  private static Read read(String name) {
    return Read.strictly(ReadOptions.DEFAULT, CASES.resolve(name));
  }

  private static Lexicon lexicon(String name) {
    return Lexicon.read(CASES.resolve(name), List.of(), ReadOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource({
    "serial-dates.csv, plain-reference.csv, counts of days",
    "cp1252.csv, plain-reference.csv, Windows-1252",
    "day-first.csv, plain-reference.csv, ''",
    "jetstream-v2.jsonl, bsky-control.jsonl, ''",
    "bsky-future-original.jsonl, bsky-future-original.control.jsonl, ''"
  })
  void givesItsControlsResult(String name, String control, String warning) {
    assertThat(read(name).lines()).isNotEmpty().isEqualTo(read(control).lines());
    assertThat(read(name).messages()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "zeeschuimer.ndjson, X GraphQL, 900, 50",
    "apify-style.json, Apify, 900, 50",
    "academictwitter-tidy.csv, academictwitteR's tidy table, 900, 50",
    "4cat-v2.jsonl, Twitter API v2, -1, 50",
    "minet-two-ids.csv, twitwi, 900, 50",
    "toolkit.csv, plain table, -1, -1",
    "r-list-cells.csv, Twitter API v2, -1, -1"
  })
  void holdsOneRetweet(String name, String format, long first, long second) {
    Read read = read(name);
    assertThat(read.formats()).containsExactly(format);
    assertThat(read.cascades().retweetCount()).isOne();
    assertThat(read.tweet(BO))
        .extracting(Tweet::retweetOf, Tweet::userId, Tweet::followers)
        .containsExactly(ADA, "102", second);
    assertThat(read.tweet(ADA))
        .extracting(Tweet::userId, Tweet::followers)
        .containsExactly("101", first);
    assertThat(read.tweet(ADA).text()).startsWith("Pier");
  }

  @Test
  void aTidyTablesQuoteIsAnOriginal() {
    assertThat(read("academictwitter-tidy.csv").tweet("1724551613772726273"))
        .extracting(Tweet::retweetOf, Tweet::quotedId, Tweet::followers)
        .containsExactly(null, ADA, 7L);
  }

  @Test
  void anErrorCellCostsOnlyTheCount() {
    Read read = read("error-cell.csv");
    assertThat(read.tweet("101").followers()).isEqualTo(Profile.UNKNOWN);
    assertThat(read.counts()).containsExactly(6L, 6L, 0L, 0L, 0L);
    assertThat(read.messages()).contains("magnitude has a spreadsheet's errors");
  }

  @Test
  void lexicons() {
    assertThat(lexicon("lexicon-signs.csv"))
        .extracting(lexicon -> lexicon.sides().get(0), lexicon -> lexicon.sides().get(1))
        .containsExactly("-1", "+1");
    assertThat(lexicon("lexicon-two-in-a-cell.csv").sideOf())
        .isEqualTo(Map.of("élection", "bridge", "мост", "bridge", "渡し船", "ferry"));
  }

  @Test
  void aTableWithoutIdsSaysThatItLacksThem() {
    assertThat(
            Read.of(Read.with(Map.of("time", "created_at")), CASES.resolve("no-tweet-id.csv"))
                .messages())
        .contains("it lacks tweet ids", "--column tweet_id=NAME")
        .doesNotContain("time=NAME");
  }

  @Test
  void aFragmentIsNotCalledBadUtf8() {
    Read read = Read.of(ReadOptions.DEFAULT, CASES.resolve("utf8-fragment.jsonl"));
    assertThat(read.counts()).containsExactly(3L, 2L, 0L, 0L, 1L);
    assertThat(read.messages()).contains("line 2: not valid JSON").doesNotContain("UTF-8");
  }

  @Test
  void theApisNewNames() {
    assertThat(read("x-api-posts.json").lines())
        .containsExactly(
            "4001 41 2026-08-01T10:00:00Z 9 [ferry] COPY",
            "4002 42 2026-08-01T10:01:00Z 5 >4001",
            "4003 43 2026-08-01T10:02:00Z 5 >4001");
    assertThat(read("x-api-posts.json").account("41").statuses()).isEqualTo(3);
  }

  @Test
  void academictwitteRsUsersCompleteItsData() {
    Read read = read("academictwitter");
    assertThat(read.lines())
        .containsExactly(
            "1724572081976246273 101 2023-11-14T23:36:40Z 900 [fartag] COPY",
            "1724572333634486273 102 2023-11-14T23:37:40Z 50 >1724572081976246273");
    assertThat(read.counts()).containsExactly(1L, 1L, 0L, 0L, 0L);
  }

  @Test
  void aHashtagPastTheCutComesFromTheText() {
    assertThat(read("twarc1-extended.csv").tweet("1001").hashtags())
        .containsExactly("debate", "keeptheferry");
  }

  @Test
  void tcatNeedsItsTextsToLink() {
    assertThatThrownBy(() -> read("tcat-full-export.csv")).hasMessageContaining("--link-by-text");
    assertThat(
            Read.strictly(
                    Read.with(Map.of(), ReadOptions.Switch.LINK_BY_TEXT),
                    CASES.resolve("tcat-full-export.csv"))
                .tweet("3002")
                .retweetOf())
        .isEqualTo("3001");
  }

  @Test
  void eventlyKeepsTextAndDates() {
    Read read = read("evently-text");
    assertThat(read.lines())
        .containsExactly(
            "data-1 31 2026-05-28T20:26:40Z 10 [ferry]",
            "data-1:1 32 2026-05-28T20:26:45Z 20 >data-1",
            "data-2 33 2026-05-28T22:56:40Z 10 [bridge]",
            "data-2:1 34 2026-05-28T22:56:47Z 5 >data-2");
    assertThat(read.tweet("data-2").text()).isEqualTo("bye #bridge");
    assertThat(read.account("32").screenName()).isEqualTo("bob");
  }

  @Test
  void anUncollectedPostIsDatedByItsKey() {
    assertThat(
            read("bsky-uncollected-original.jsonl").lines().stream()
                .map(line -> line.replace(" TRACE", "")))
        .containsExactlyElementsOf(read("bsky-uncollected-original.control.jsonl").lines());
  }

  @Test
  void aBackdatedRepostTakesTheTimeSeen() {
    assertThat(read("bsky-backdated-repost.jsonl").lines().get(4))
        .contains("did:plc:eve 2026-05-28T21:16:40Z");
  }

  @Test
  void anAccountRepostsAPostOnce() {
    Read read = read("bsky-unrepost.jsonl");
    assertThat(read.ids()).hasSize(2).last().asString().endsWith("3mmwubohls222");
    assertThat(read.counts()).containsExactly(6L, 2L, 2L, 2L, 0L);
  }

  @Test
  void blueskysFacetsEmbedsAndHandles() {
    Read read = read("bsky-misc.jsonl");
    assertThat(read.ids().stream().map(read::tweet).map(Tweet::hashtags))
        .containsExactly(List.of("ferry"), List.of("ferry"), List.of());
    assertThat(read.tweet(read.ids().get(2)).quotedId()).isNull();
    assertThat(read.account("did:plc:bob").screenName()).isEqualTo("bob.example");
  }

  @Test
  void aRepostWithoutViaCameFromItsPostUnlessToldOtherwise() {
    Path file = CASES.resolve("bsky-via-ignored.jsonl");
    Read usual = Read.of(ReadOptions.DEFAULT, file);
    Read unsure = Read.of(Read.with(Map.of(), ReadOptions.Switch.MISSING_VIA_UNKNOWN), file);
    List<String> ids = usual.ids();
    assertThat(ids.stream().map(id -> usual.tweet(id).parentId()))
        .containsExactly(null, ids.get(0), ids.get(1), ids.get(1));
    assertThat(ids.stream().map(id -> unsure.tweet(id).parentId()))
        .containsExactly(null, null, ids.get(1), ids.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "bsky-getPostThread.json, hello",
    "mastodon-sse.txt, #Fähre",
    "mastodon-websocket.jsonl, #Fähre"
  })
  void wrappersGiveTheirPost(String name, String text) {
    assertThat(read(name).cascades().tweets()).extracting(Tweet::text).containsExactly(text);
  }

  @Test
  void mastodonKeepsAccentsAndNamesStatusesThatExist() {
    Read read = read("mastodon-accents.jsonl");
    List<String> ids = read.ids();
    assertThat(ids.stream().flatMap(id -> read.tweet(id).hashtags().stream()))
        .containsExactlyInAnyOrderElementsOf(
            lexicon("mastodon-accents.sides.csv").sideOf().keySet());
    assertThat(read.tweet(ids.get(1)))
        .extracting(Tweet::quotedId, Tweet::replyToId)
        .containsOnly(ids.get(0));
  }

  @Test
  void oneStatusFromTwoServersIsOneAccounts() {
    Read read = read("mastodon-web-domain.jsonl");
    assertThat(read.counts()).containsExactly(2L, 1L, 1L, 0L, 0L);
    assertThat(read.cascades().profiles()).hasSize(1);
  }
}
