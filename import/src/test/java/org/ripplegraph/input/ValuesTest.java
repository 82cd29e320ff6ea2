package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.ReadOptions;

/** Dates, counts and ids as people's own tables have them. */
class ValuesTest {
  private static final String HEADER = "tweet_id\tuser_id\ttime\tmagnitude\tretweet_of\n";

  @TempDir Path folder;

  private Path file(String... rows) {
    return Read.write(folder.resolve("in.tsv"), HEADER + String.join("\n", rows));
  }

  private static ReadOptions in(String zone) {
    return MappingFile.NONE.options(Map.of(), null, null, zone);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "May 1, 2024 · 10:01 AM UTC",
        "2024-05-01 12:01:00 CEST",
        "Wed May 01 03:01:00 PDT 2024",
        "'2024-05-01T10:01:00.000Z'",
        "Wed May 01 2024 12:01:00 GMT+0200 (Central European Summer Time)",
        "2024-05-01 15:31 UTC+5:30",
        "2024年5月1日 19:01",
        "２０２４-０５-０１ １９:０１",
        "7:01\u202fPM · 1 May 2024",
        "19:01 MAY 1 2024",
        "45413.792361"
      })
  void datesInTokyo(String date) {
    assertThat(Read.strictly(in("Asia/Tokyo"), file("1\t7\t" + date + "\t5\t")).lines())
        .containsExactly("1 7 2024-05-01T10:01:00Z 5 []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CST", "IST", "BST"})
  void anAbbreviationOfSeveralZonesNeedsTheRegion(String zone) {
    Path file = file("1\t7\t2024-05-01 11:01 " + zone + "\t5\t");
    assertThatThrownBy(() -> Read.of(ReadOptions.DEFAULT, file))
        .hasMessageContainingAll("line 2", zone, "--time-zone");
    assertThat(Read.of(in("Europe/London"), file).lines())
        .containsExactly("1 7 2024-05-01T10:01:00Z 5 []");
  }

  @Test
  void aZoneThatTheIdsContradictIsToldOf() {
    assertThat(
            Read.of(in("Asia/Tokyo"), file("1785610110366674965\t7\t2024-05-01 12:00:00\t5\t"))
                .messages())
        .contains("contradicts");
    assertThatThrownBy(() -> in("Tokyo")).hasMessageContaining("--time-zone must be a region");
  }

  @Test
  void daysAloneAreToldOfUnlessTheIdsHaveTheHours() {
    assertThat(Read.of(ReadOptions.DEFAULT, file("w1\t7\t2024-05-01\t5\t")).messages())
        .contains("every post is at midnight");
    assertThat(
            Read.strictly(ReadOptions.DEFAULT, file("1785610362024931361\t7\t2024-05-01\t5\t"))
                .lines()
                .get(0))
        .contains("T10:01:00Z");
  }

  @Test
  void idsThatMayBeMastodonsAreNotReadAsTwitters() {
    assertThatThrownBy(() -> Read.of(folder, "tweet_id,user_id,text\n109376719336938342,7,Ferry"))
        .hasMessageContaining("looks like Mastodon's");
  }

  @Test
  void anUncollectedOriginalIsDatedByItsOwnPlatformsClock() {
    assertThat(
            Read.strictly(
                    ReadOptions.DEFAULT,
                    file("112365250805760005\t7\t2024-05-01T10:01:00Z\t5\t112365246873600005"))
                .lines())
        .contains("112365246873600005 null 2024-05-01T10:00:00Z -1 [] STUB");
  }

  @Test
  void aFollowerCountThatCannotBeReadCostsOnlyItself() {
    Read read =
        Read.of(
            ReadOptions.DEFAULT, file("1\t7\t0\t１２００\t", "2\t8\t60\tlots\t1", "3\t9\t90\t-4\t1"));
    assertThat(read.cascades().tweets())
        .extracting(Tweet::followers)
        .containsExactly(1200L, -1L, -1L);
    assertThat(read.messages()).contains("unknown in 2 rows", "line 3: magnitude 'lots'");
    Read json =
        Read.of(
            folder,
            "{`id_str`:`1`,`created_at`:`2024-05-01T10:00:00Z`,`text`:`x`,`user`:{`id_str`:`7`,`followers_count`:`lots`}}"
                .replace('`', '"'));
    assertThat(json.ids()).containsExactly("1");
    assertThat(json.messages()).contains("'lots'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.785.610.110.366.674.965",
        "['1785610110366674965']",
        "c(1785610110366674965)",
        "https://x.com/i/web/status/1785610110366674965?s=20"
      })
  void aLinkInAnySpelling(String link) {
    assertThat(
            Read.strictly(
                    ReadOptions.DEFAULT,
                    file("1785610362024931361\t7\t2024-05-01T10:01:00Z\t5\t" + link))
                .ids())
        .containsExactly("1785610110366674965", "1785610362024931361");
  }
}
