package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.record.ReadOptions;

/** Layouts that no reader knows. What is said of each is followed to the letter, and must do. */
class AdviceTest {
  private static final String A = "1724551110456246273";
  private static final String B = "1724551362114486273";
  private static final String C = "1724551613772726273";
  private static final Pattern COLUMN =
      Pattern.compile("--column (?:'(\\w+)=([^']+)'|(\\w+)=(\\S+))");

  @TempDir Path folder;

  /**
   * $A is Ada's tweet, $B is Bo's retweet of it, and $C is Cy's quote; $1 to $3 are their times.
   */
  private Path file(String text) {
    return Read.write(
        folder.resolve("in.dat"),
        text.replace('`', '"')
            .replace("$A", A)
            .replace("$B", B)
            .replace("$C", C)
            .replace("$1", "2023-11-14T22:13:20Z")
            .replace("$2", "2023-11-14T22:14:20Z")
            .replace("$3", "2023-11-14T22:15:20Z"));
  }

  private static Stream<String> each(String pattern, List<List<Object>> rows) {
    return Stream.of(
        rows.stream()
            .map(row -> pattern.formatted(row.toArray()))
            .collect(Collectors.joining("\n")));
  }

  private static List<List<Object>> rows(Object none, Object retweet, Object quote) {
    return List.of(
        List.of("$A", "$1", 101, "Pier", 900, none),
        List.of("$B", "$2", 102, "RT @ada: Pier", 50, retweet),
        List.of("$C", "$3", 103, "hm", 7, quote));
  }

  static Stream<org.junit.jupiter.params.provider.Arguments> layouts() {
    List<List<Object>> table = rows("", "$A", "");
    List<List<Object>> json = rows("null", "`$A`", "null");
    String head = "tweet_id,created_at,user_id,text,";
    Map<String, Stream<String>> byField = new LinkedHashMap<>();
    byField.put(
        "Reposted Post ID",
        each("%s,%s,%s,%s,%s,%s,3", table)
            .map((head + "Audience (followers),Reposted Post ID,retweet_count\n")::concat));
    byField.put(
        "ref_id",
        each("%s,%s,%s,%s,%s,%s", rows(",", "$A,retweet", "$A,quote"))
            .map((head + "n_followers,ref_id,ref_kind\n")::concat));
    byField.put(
        "rt_of",
        each(
            "{`id`: `%s`, `created_at`: `%s`, `user_id`: %s, `text`: `%s`, `stats`: {`fans`: %s,"
                + " `retweets`: 2}, `rt_of`: %s}",
            json));
    byField.put(
        "meta.shared_from",
        each(
            "{`id_str`: `%s`, `created_at`: `%s`, `user`: {`id_str`: `%s`, `followerTotal`: %5$s},"
                + " `text`: `%4$s`, `meta`: {`shared_from`: %6$s}}",
            json));
    byField.put(
        "repost.id",
        each(
                "{`id`: `%s`, `created_at`: `%s`, `user_id`: %s, `text`: `%s`, `poster`:"
                    + " {`subscribers`: %s}, `repost`: %s},",
                rows(
                    "null",
                    "{`id`: `$A`, `conversation_id`: `$A`, `user_id`: 101, `poster`:"
                        + " {`subscribers`: 900}}",
                    "null"))
            .map(rows -> "{`items`: [" + rows.replace("\n", "") + "null]}"));
    byField.put(
        "links.reblog_id",
        each("%s,%s,%s,%s,`{'follower_n': %s}`,`%s`", rows("{}", "{'reblog_id': $A}", "{}"))
            .map((head + "who,links\n")::concat));
    byField.put(
        "source_id",
        each("%s,%s,%s,%s,%s,%s", rows(",ada", "$A,bo", "$A,cy"))
            .map((head + "follower_sum,source_id,screen_name\n")::concat));
    return byField.entrySet().stream()
        .map(
            layout ->
                org.junit.jupiter.params.provider.Arguments.of(
                    layout.getKey(), layout.getValue().findFirst().orElseThrow()));
  }

  private static ReadOptions following(String messages) {
    Map<String, String> columns = new HashMap<>();
    COLUMN
        .matcher(messages)
        .results()
        .forEach(
            pair ->
                columns.put(
                    pair.group(pair.group(1) == null ? 3 : 1),
                    pair.group(pair.group(1) == null ? 4 : 2)));
    columns.values().removeIf("NAME"::equals);
    return Read.with(
        columns,
        ReadOptions.Switch.of(
                messages.contains("--link-by-text"), messages.contains("--time-from-id"))
            .toArray(ReadOptions.Switch[]::new));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("layouts")
  void inferenceOrItsAdviceGivesTheRetweetAndTheFollowers(String named, String text) {
    Path file = file(text);
    if (named.equals("meta.shared_from")) {
      // It is a platform's record, with fields of someone's own.
      assertThatThrownBy(() -> Read.strictly(ReadOptions.DEFAULT, file))
          .hasMessageContainingAll("in.dat", named, "--strict");
    } else {
      assertThat(Read.strictly(ReadOptions.DEFAULT, file).intake().conclusions().get(0))
          .contains("'" + named + "' for the retweeted post");
    }
    Read read = Read.strictly(following(Read.of(ReadOptions.DEFAULT, file).messages()), file);
    assertThat(read.lines())
        .containsExactly(
            A + " 101 2023-11-14T22:13:20Z 900 []",
            B + " 102 2023-11-14T22:14:20Z 50 >" + A,
            C + " 103 2023-11-14T22:15:20Z 7 []");
    assertThat(read.intake().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2023-11-14 23:13:20Z,x | 2023-11-14 23:14:20Z,x | local time | --time-from-id",
        "2023-11-15 00:00:00,$1 | 2023-11-15 00:00:00,$2 | contradicts | --column time=posted",
        "1700000,x | 1700000,x | 1970 | --time-from-id",
        "0,$1 | 60,$2 | 1970 | --column time=posted",
        "2019-01-01,x | 2019-01-02,x | contradicts | --time-from-id"
      })
  void theAdviceGivesTheTimes(String first, String second, String cause, String flag) {
    Path file =
        file(
            "tweet_id,user_id,followers,retweet_of,time,posted\n$A,101,9,,"
                + first
                + "\n$B,102,9,$A,"
                + second);
    assertThatThrownBy(() -> Read.strictly(ReadOptions.DEFAULT, file))
        .hasMessageContainingAll("line 2", cause, flag);
    assertThat(Read.strictly(following(flag), file).lines())
        .containsExactly(
            A + " 101 2023-11-14T22:13:20Z 9 []", B + " 102 2023-11-14T22:14:20Z 9 >" + A);
  }

  @Test
  void whatNoFlagCanMendIsSaidWithoutOne() {
    String messages =
        Read.of(
                ReadOptions.DEFAULT,
                file(
                    "tweet_id,created_at,user_id,text,was_retweet,author_followers\n"
                        + "$A,$1,101,Pier,false,1.2K\n"
                        + "$B,$2,102,Pier,true,50"))
            .messages();
    assertThat(messages)
        .contains("'was_retweet' marks 1 tweet", "'author_followers'", "'1.2K'")
        .doesNotContain("--");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tweet_id,created_at,user_id,text,retweets,retweet_count,Retweet,retweeted,quoted_followers\n"
            + "$A,$1,101,Pier,1,1,1,TRUE,5\n"
            + "$C,$3,103,hm,4,4,4,FALSE,6",
        "cascade_id,tweet_id,user_id,time,magnitude\n$A,$A,101,0,5\n$A,$B,102,60,5",
        "cascade_id,tweet_id,user_id,time,magnitude\na,a,101,45355,5\na,b,102,0,5",
        "tweet_id,created_at,user_id\n111411200000000000,2023-11-14T22:13:20Z,7",
        "{`id_str`: `$A`, `created_at`: `$1`, `text`: `x`, `retweeted`: true,"
            + " `current_user_retweet`: {`id_str`: `$B`}, `user`: {`id_str`: `7`,"
            + " `followers_count`: -1}}"
      })
  void whatOnlyLooksRicherRaisesNoDoubt(String text) {
    assertThat(Read.strictly(ReadOptions.DEFAULT, file(text)).cascades().tweets()).isNotEmpty();
  }

  @Test
  void anIdAndAUserAreNotYetATweet() {
    Read read =
        Read.of(
            ReadOptions.DEFAULT,
            file(
                "{`id`: 1, `user`: {`id`: 7}, `price`: 3}\n"
                    + "{`id`: 2, `username`: `a`, `created_at`: `$1`, `age`: 3}\n"
                    + "{`ref`: 3, `meta`: {}, `body`: `x`}"));
    assertThat(read.counts()).containsExactly(3L, 0L, 0L, 0L, 3L);
    assertThat(read.messages())
        .contains(
            "line 1: not a tweet", "'id, user.id, price'; it lacks times", "--column time=NAME");
  }

  @Test
  void columnsNameTheFieldsOfAnyJson() {
    Path file =
        file(
            "{`key`: 2, `at`: `13/11/2023 10:00`, `by`: {`n`: 102}, `says`: `#Pier`}"
                + "\n{`key`: 1, `at`: `01/11/2023 10:00`, `by`: {`n`: 101}}");
    Read read =
        Read.strictly(
            Read.with(Map.of("tweet_id", "key", "time", "at", "user_id", "by.n", "text", "says")),
            file);
    assertThat(read.lines())
        .containsExactly(
            "1 101 2023-11-01T10:00:00Z -1 []", "2 102 2023-11-13T10:00:00Z -1 [pier]");
    assertThat(read.formats()).containsExactly("JSON of no known tool");
  }
}
