package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;

/** One retweet, after pandas, R, MongoDB or Parquet have had it. Double quotes are backticks. */
class UnwrappingTest {
  private static final String FIRST = "Sun Mar 01 10:00:00 +0000 2020";
  private static final String SECOND = "Sun Mar 01 10:01:00 +0000 2020";
  private static final String USER = "{`id_str`: `8`, `followers_count`: 20.0}";
  private static final String ORIGINAL =
      "{`id_str`: `1`, `created_at`: `"
          + FIRST
          + "`, `text`: `#One #Late`, `user`: {`id_str`: `7`, `followers_count`: 500}}";

  @TempDir Path folder;

  static Stream<String> rewritten() {
    String python =
        ORIGINAL
            .replace('`', '\'')
            .replace("#Late", "#Late \\U0001f60c\\xa0it\\'s")
            .replace("500}", "500, 'url': None, 'x': (True, nan)}");
    return Stream.of(
        ",id,id_str,created_at,text,user,retweeted_status\n0,2.0,2,"
            + SECOND
            + ",[RT],`"
            + USER.replace('`', '\'')
            + "`,`"
            + python
            + "`",
        "id_str,created_at,text,user.id_str,user.followers_count,retweeted_status.id_str,retweeted_status.created_at,retweeted_status.text,retweeted_status.user.id,retweeted_status.user.followers_count\n"
            + "2,03/01/2020 10:01,RT,8,20,1,3/1/2020 10:00,#One #Late,7.0,500.0\n"
            + "9,03/13/2020 10:01,x,8,20,,,,,",
        "{`id_str`:{`0`:`2`},`created_at`:{`0`:1583056860000},`text`:{`0`:`RT`},`user`:{`0`:"
            + USER
            + "},`retweeted_status`:{`0`:"
            + ORIGINAL
            + "}}",
        "{`0`:{`id_str`:`2`,`created_at`:1583056860000,`user`:"
            + USER
            + ",`retweeted_status`:"
            + ORIGINAL
            + "}}",
        "{`columns`:[`id_str`,`geo`,`created_at`,`user`,`retweeted_status`],`index`:[0],`data`:[[`2`,null,1583056860000,"
            + USER
            + ","
            + ORIGINAL
            + "]]}",
        "{`schema`:{`fields`:[]},`data`:[{`id_str`:`2`,`created_at`:`2020-03-01T10:01:00.000`,`user`:"
            + USER
            + ",`retweeted_status`:"
            + ORIGINAL
            + "}]}",
        "[{`id_str`:`2`,`created_at`:1583056860000,`text`:`RT`,`user.id_str`:`8`,`user.followers_count`:20,`retweeted_status`:"
            + ORIGINAL
            + "}]",
        "{`_id`:{`$oid`:`5a`},`id`:{`$numberLong`:`2`},`created_at`:{`$date`:{`$numberLong`:`1583056860000`}},`user`:{`id`:{`$numberDouble`:`8.0`},`followers_count`:{`$numberInt`:`20`}},`retweeted_status`:"
            + ORIGINAL
            + "}",
        "{ `_id` : ObjectId(`5a`), `id` : NumberLong(2), `created_at` :"
            + " ISODate(`2020-03-01T10:01:00Z`), `user` : "
            + USER
            + ", `retweeted_status` : "
            + ORIGINAL
            + " }",
        "id,created_at,text,author_id,author.public_metrics.followers_count,referenced_tweets\n"
            + "2,2020-03-01T10:01:00Z,RT,8,20,`list(type = c(``quoted``, ``retweeted``), id ="
            + " c(``5``, ``1``), text = c(NA, ``#One #Late``), created_at = c(NA,"
            + " ``2020-03-01T10:00:00Z``), author = list(NULL, list(id = ``7``, public_metrics ="
            + " list(followers_count = 500L))))`",
        "url,date,content,id,user,retweetedTweet\n"
            + "u,2020-03-01 10:01:00+00:00,RT,2,`{'id': 8, 'followersCount': 20}`,`{'id': 1,"
            + " 'date': datetime.datetime(2020, 3, 1, 10, 0, tzinfo=datetime.timezone.utc),"
            + " 'content': '#One #Late', 'user': User(id=7, followersCount=500)}`",
        "id,url,createdAt,text,author/id,author/followers,retweet/id,retweet/createdAt,retweet/text,retweet/author/id,retweet/author/followers,retweet/entities/hashtags/0/text,retweet/entities/hashtags/1/text\n"
            + "2,u,"
            + SECOND
            + ",RT,8,20,1,"
            + FIRST
            + ",x,7,500,One,Late");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rewritten")
  void givesTheRetweetAndItsWholeOriginal(String text) {
    assertThat(Read.strictly(folder, text.replace('`', '"')).lines())
        .filteredOn(line -> !line.startsWith("9 "))
        .isEqualTo(CapturesTest.RETWEET);
  }

  @Test
  void aCutCellIsARejectAndNotAnOriginal() {
    Read read =
        Read.of(
            folder,
            "id_str,created_at,text,user,retweeted_status\n2,"
                + SECOND
                + ",x,{'id_str': '8'},{'id_str': '1");
    assertThat(read.ids()).isEmpty();
    assertThat(read.messages()).contains("line 2: the cell 'retweeted_status' is broken");
  }

  @Test
  void rsEscapesAreLetters() {
    assertThat(
            Read.of(folder, "tweet_id,user_id,time,text\n1,7,0,#<U+043C><U+043E>st <U+0001F60C>")
                .tweet("1")
                .text())
        .isEqualTo("#моst 😌");
  }

  private Path parquet(String fields, Consumer<Group> row) throws IOException {
    return ParquetFile.write(folder, fields, List.of(row));
  }

  @Test
  void parquetStructsListsAndTimes() throws IOException {
    String own =
        "required int64 id; optional int64 created_at (TIMESTAMP(NANOS,true)); optional group user"
            + " { optional double id; optional int32 followers_count; }";
    Path file =
        parquet(
            own
                + " optional group retweeted_status { "
                + own
                + " optional binary text (STRING); optional group entities { optional group"
                + " hashtags (LIST) { repeated group list { optional group element { optional"
                + " binary text (STRING); } } } } }",
            row -> {
              row.append("id", 2L)
                  .append("created_at", 1_583_056_860_000_000_000L)
                  .addGroup("user")
                  .append("id", 8.0)
                  .append("followers_count", 20);
              Group first =
                  row.addGroup("retweeted_status")
                      .append("id", 1L)
                      .append("created_at", 1_583_056_800_000_000_000L)
                      .append("text", "\"x\"");
              first.addGroup("user").append("id", 7.0).append("followers_count", 500);
              Group tags = first.addGroup("entities").addGroup("hashtags");
              Stream.of("One", "Late")
                  .forEach(tag -> tags.addGroup("list").addGroup("element").append("text", tag));
            });
    assertThat(Read.strictly(ReadOptions.DEFAULT, file).lines()).isEqualTo(CapturesTest.RETWEET);
    byte[] whole = Files.readAllBytes(file);
    assertThat(Read.of(folder, Arrays.copyOf(whole, whole.length - 9)).messages())
        .contains("not a whole Parquet file");
  }

  @Test
  void aParquetIdThatWasADoubleIsRefused() throws IOException {
    Path file =
        parquet(
            "required double tweet_id; required int32 time; required int32 user_id;",
            row ->
                row.append("tweet_id", 1.2371327355898880E18)
                    .append("time", 0)
                    .append("user_id", 7));
    assertThat(Read.of(ReadOptions.DEFAULT, file).messages())
        .contains("line 2: tweet_id", "was rounded");
  }

  @Test
  void lexiconsAndScoresMayBeParquet() throws IOException {
    Path file =
        parquet(
            "required binary hashtag (STRING); required binary side (STRING); required int64"
                + " user_id; required float botness;",
            row ->
                row.append("hashtag", "Out")
                    .append("side", "leave")
                    .append("user_id", 7L)
                    .append("botness", 0.6f));
    assertThat(Lexicon.read(file, List.of("leave", "remain"), ReadOptions.DEFAULT).sideOf())
        .isEqualTo(Map.of("out", "leave"));
    assertThat(ScoreFiles.read(file, ScoreFiles.Options.DEFAULT, ReadOptions.DEFAULT))
        .containsExactly(new Score("7", null, 0.6, null));
  }
}
