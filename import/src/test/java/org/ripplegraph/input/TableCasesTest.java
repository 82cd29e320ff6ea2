package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.ReadOptions;

/** Small tables that were once refused or misread, each against its right result. */
class TableCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/tables");
  private static final String ANN = "1785610110366674965";
  private static final String BOB = "1785610362024931361";
  private static final String CY = "1785611368657899559";
  private static final List<String> TIMES =
      List.of("2024-05-01T10:00:00Z", "2024-05-01T10:01:00Z", "2024-05-01T10:05:00Z");

  private static Read read(String name) {
    return Read.strictly(ReadOptions.DEFAULT, CASES.resolve(name));
  }

  private static <T> List<T> each(Read read, Function<Tweet, T> part) {
    return read.cascades().tweets().stream().sorted(Tweet.BY_TIME).map(part).toList();
  }

  private static List<String> times(Read read) {
    return each(read, tweet -> Instant.ofEpochSecond(0, tweet.time()).toString());
  }

  private static void assertIsTheReferencesCascade(Read read) {
    String first = each(read, Tweet::id).get(0);
    assertThat(each(read, Tweet::retweetOf)).containsExactly(null, first, first);
    assertThat(each(read, Tweet::followers)).containsExactly(900L, 50L, 7L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reference.csv",
        "date-and-hour.csv",
        "dates-as-shown.csv",
        "own-names.csv",
        "addresses-as-ids.csv",
        "two-tables",
        "posts.sqlite"
      })
  void isTheReference(String name) {
    assertIsTheReferencesCascade(read(name));
    assertThat(times(read(name))).isEqualTo(TIMES);
  }

  @Test
  void unrelatedPostsAreNoCascade() {
    Read read = read("unrelated-posts.csv");
    assertThat(each(read, Tweet::id)).containsExactly("a1f3", "77c2", "09be");
    assertThat(read.cascades().retweetCount()).isZero();
  }

  @Test
  void idsThroughFloatsAreThoseInTheAddresses() {
    assertThat(read("ids-through-floats.csv").ids()).containsExactly(ANN, BOB, CY);
  }

  @Test
  void mastodonsIdsGiveMastodonsTimes() {
    Read read =
        Read.strictly(
            Read.with(Map.of(), ReadOptions.Switch.TIME_FROM_ID),
            CASES.resolve("mastodon-ids.csv"));
    assertThat(times(read)).isEqualTo(TIMES);
  }

  @Test
  void textUnderAnotherName() {
    assertThat(read("text-under-another-name.csv").tweet(ANN))
        .extracting(Tweet::text, Tweet::hashtags)
        .containsExactly("Keep the #ferry running all winter", List.of("ferry"));
  }

  @Test
  void theOriginalHasItsAuthor() {
    assertThat(read("author-of-original.csv").tweet(ANN).userId()).isEqualTo("1001");
  }

  @Test
  void listsInCells() {
    Read read = read("list-cells.csv");
    assertThat(each(read, Tweet::retweetOf)).containsExactly(null, ANN, ANN);
    assertThat(each(read, Tweet::replyToId)).containsOnlyNulls();
  }

  @Test
  void theSummarySaysWhatWasTakenForWhat() {
    assertThat(read("own-names.csv").intake().conclusions())
        .singleElement()
        .asString()
        .contains(
            "own-names.csv",
            "'key' for the post's id",
            "'source_key' for the retweeted post",
            "'fans' for the follower count");
  }

  @Test
  void addressesGiveIdsAndTheIdsGiveTheOrderAndTheZone() {
    Read read = read("addresses-as-ids.csv");
    assertThat(read.ids()).containsExactly(ANN, BOB, CY);
    assertThat(read.intake().conclusions().get(0))
        .contains("has the day first", "2 hours ahead of UTC");
  }

  @Test
  void aDictInACellAndARoundedParent() {
    Read read = read("dict-cell.csv");
    assertThat(read.lines())
        .containsExactly(
            ANN + " 1001 " + TIMES.get(0) + " 900 []", BOB + " 1002 " + TIMES.get(1) + " 50 []");
    assertThat(read.tweet(BOB).replyToId()).isEqualTo(ANN);
    assertThat(read.messages()).contains("1 rounded id", "that fits: 1");
  }

  @Test
  void localTimesTakeTheirZone() {
    ReadOptions shanghai = MappingFile.NONE.options(Map.of(), null, null, "Asia/Shanghai");
    assertThat(times(Read.strictly(shanghai, CASES.resolve("local-times.csv")))).isEqualTo(TIMES);
  }

  @Test
  void aPostBroughtOverToBlueskyIsDatedByItsArrival() {
    Read read = read("bluesky-table.csv");
    assertThat(times(read)).containsExactly(TIMES.get(0), "2024-05-01T10:01:01Z");
    assertThat(each(read, Tweet::userId)).containsExactly("did:plc:ann", "did:plc:bob");
    assertThat(read.account("did:plc:bob").screenName()).isEqualTo("bob.test");
  }

  @Test
  void mastodonsOutbox() {
    assertThat(read("mastodon-outbox.json").lines())
        .containsExactly(
            "https://a.test/users/ann/statuses/1 ann@a.test 2024-05-01T10:00:00Z -1 []",
            "https://a.test/users/ann/statuses/2/activity ann@a.test 2024-05-01T10:01:00Z -1"
                + " >https://b.test/users/bob/statuses/9",
            "https://b.test/users/bob/statuses/9 bob@b.test 2024-05-01T10:01:00Z -1 [] TRACE");
  }

  @Test
  void aTableOfUsersIsJoined() {
    Read read = read("two-tables");
    assertThat(each(read, tweet -> read.account(tweet.userId()).screenName()))
        .containsExactly("ann", "bob", "cy");
    assertThat(read.messages()).doesNotContain("follower counts", "skipped");
  }

  @Test
  void durationsAreSeconds() {
    Read read = read("durations.parquet");
    assertIsTheReferencesCascade(read);
    assertThat(each(read, tweet -> tweet.time() / Times.SECOND)).containsExactly(0L, 60L, 300L);
  }

  @Test
  void unsignedIdsAndUuids() {
    assertThat(each(read("unsigned-ids.parquet"), Tweet::userId))
        .doesNotHaveDuplicates()
        .first()
        .isEqualTo("9223372036854775809");
    assertThat(each(read("uuid-ids.parquet"), Tweet::userId))
        .doesNotHaveDuplicates()
        .allMatch(id -> UUID.fromString(id).toString().equals(id));
  }

  @Test
  void foldersAreAColumn() {
    assertThat(each(read("partitioned"), Tweet::userId)).containsExactly("ann", "bob", "cy");
  }
}
