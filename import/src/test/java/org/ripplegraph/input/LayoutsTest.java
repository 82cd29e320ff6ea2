package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.ReadOptions;

class LayoutsTest {
  private static final String RETWEET = "2 8 2020-03-01T10:01:00Z 20 >1";

  @TempDir Path folder;

  private Read read(String table) {
    return Read.of(folder, table);
  }

  @Test
  void twarcCsvNew() {
    assertThat(
            read("""
            ,id,referenced_tweets.retweeted.id,author_id,retweeted_user_id,created_at,text,entities.hashtags,author.public_metrics.followers_count
            0,2,1,8,7,2020-03-01T10:01:00.000Z,x,"[""#Caf\\u00e9""]",20.0
            """)
                .lines())
        .containsExactly("1 7 2020-03-01T10:01:00Z -1 [café] TRACE", RETWEET);
  }

  @Test
  void twarcCsvOldInlinesReferencedTweetsAsRows() {
    Read read =
        read(
            """
            id,created_at,text,author_id,author.public_metrics.followers_count,entities.hashtags,referenced_tweets,type
            1,2020-03-01T10:00:00.000Z,x,7,500,"[{'start': 0, 'tag': 'Late'}]",,retweeted
            9,2020-03-01T09:00:00.000Z,x,6,1,,,quoted
            2,2020-03-01T10:01:00.000Z,RT,8,20,,"[{""type"": ""retweeted"", ""id"": ""1""}]",
            """);
    assertThat(read.lines()).containsExactly("1 7 2020-03-01T10:00:00Z 500 [late] COPY", RETWEET);
    assertThat(read.counts()).containsExactly(3L, 1L, 0L, 2L, 0L);
  }

  @Test
  void twarc1QuotesAreOriginals() {
    Read read =
        read(
            """
            id,created_at,user_screen_name,text,tweet_type,hashtags,retweet_or_quote_id,retweet_or_quote_user_id,user_id,user_followers_count
            2,Sun Mar 01 10:01:00 +0000 2020,b,RT @a: x,retweet,One Two,1,7,8,20
            3,Sun Mar 01 10:02:00 +0000 2020,b,"two
            lines",quote,,1,7,8,20
            """);
    assertThat(read.lines())
        .containsExactly(
            "1 7 2020-03-01T10:01:00Z -1 [one, two] TRACE",
            RETWEET,
            "3 8 2020-03-01T10:02:00Z 20 []");
    assertThat(read.tweet("3"))
        .extracting(Tweet::text, Tweet::quotedId)
        .containsExactly("two\nlines", "1");
  }

  @Test
  void rtweet() {
    assertThat(
            read("""
            "user_id","status_id","created_at","text","is_retweet","hashtags","retweet_status_id","retweet_text","retweet_created_at","retweet_user_id","retweet_followers_count","followers_count"
            "x8","x2",2020-03-01 10:01:00,"#One",TRUE,"One","x1","#One #Late",2020-03-01 10:00:00,"x7",500,20
            "x8","x3",2020-03-01 10:02:00,"y",FALSE,NA,NA,NA,NA,NA,NA,NULL
            """)
                .lines())
        .containsExactly(
            "1 7 2020-03-01T10:00:00Z 500 [late, one] COPY",
            RETWEET,
            "3 8 2020-03-01T10:02:00Z -1 []");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,timestamp_utc,user_screen_name,user_id,user_followers,hashtags,retweeted_id,retweeted_user_id\n"
            + "2,1583056860,b,8,20,one|two,1,7",
        "id,time,from_user_name,from_user_id,from_user_followercount,hashtags,retweet_id,retweeted_user_id\n"
            + "2,1583056860,b,8,20,one; two,1,7",
        "tweetid,userid,follower_count,tweet_time,is_retweet,retweet_userid,retweet_tweetid,hashtags\n"
            + "2,8,20,2020-03-01 10:01,true,7,1,\"[one, two]\""
      })
  void twitwiTcatAndInformationOperations(String table) {
    assertThat(read(table).lines())
        .containsExactly("1 7 2020-03-01T10:01:00Z -1 [one, two] TRACE", RETWEET);
  }

  @Test
  void anyTableThroughColumns() {
    Path file = Read.write(folder.resolve("t.csv"), "Nr,Wer,Wann,Von\n2,8,60,1\n3,9,70,2\n");
    assertThat(Read.of(ReadOptions.DEFAULT, file).messages())
        .contains("a table with the columns 'Nr, Wer, Wann, Von'", "--column");
    Read read =
        Read.of(
            new ReadOptions(
                Map.of("tweet_id", "Nr", "user_id", "Wer", "time", "Wann", "retweet_of", "Von"),
                null,
                null),
            file);
    assertThat(read.tweet("3").retweetOf()).isEqualTo("1");
    assertThat(read.messages()).contains("no follower counts");
    assertThatThrownBy(() -> Read.of(new ReadOptions(Map.of("tweetid", "Nr"), null, null), file))
        .hasMessageContaining("Did you mean 'tweet_id'");
    assertThat(read("tweet_id,user_id,time,magnitude\n1,2,3,4").messages())
        .contains("no retweet links");
  }

  @Test
  void aCascadeIdIsAnOriginalOrALabel() {
    Read read =
        read(
            """
            cascade_id,tweet_id,user_id,time,magnitude,parent_id
            a,a2,u,5,1,a
            a,a,x1,0,1,
            label,b2,1,107,1,b1
            label,b1,u,100,1,
            gone,c2,u,9,1,gone
            """);
    assertThat(Stream.of("a2", "b2", "c2").map(id -> read.tweet(id).retweetOf()))
        .containsExactly("a", "b1", "gone");
    assertThat(read.tweet("gone").rebuilt().kind()).isEqualTo(Rebuilt.Kind.STUB);
    assertThat(read.tweet("a").userId()).isEqualTo("x1");
    assertThatThrownBy(() -> read("cascade_id,tweet_id,time\na,0,0\nb,0,0"))
        .hasMessageContaining("line 3: tweet '0' is in both");
  }

  @Test
  void filesOfOneNameMergeOnlyIfTheirRowsAreTheSame() {
    Path a =
        Read.write(folder.resolve("a/2016.09.26.csv.gz"), "time,magnitude,user_id\n0,5,1\n3,5,2\n");
    Path same =
        Read.write(
            folder.resolve("b/2016.09.26.csv"), "user_id;time;magnitude\r\n1;0;5\r\n2;3,0;5");
    Path other =
        Read.write(folder.resolve("c/2016.09.26.csv"), "time,magnitude,user_id\n0,5,1\n4,5,2\n");
    assertThat(Read.of(ReadOptions.DEFAULT, a, same).ids())
        .containsExactly("2016.09.26", "2016.09.26:1");
    assertThat(Read.of(ReadOptions.DEFAULT, a, other).lines())
        .hasSize(4)
        .isEqualTo(Read.of(ReadOptions.DEFAULT, other, a).lines());
  }

  @Test
  void anIndexCutsUpItsData() {
    Path data =
        Read.write(
            folder.resolve("data.csv"),
            "relative_time_second,number_of_followers\n0,9\n4,2\n0,7\n1,1\n");
    assertThatThrownBy(() -> Read.of(ReadOptions.DEFAULT, data)).hasMessageContaining("index.csv");
    Path index =
        Read.write(
            folder.resolve("index.csv"),
            "tweet_id,post_time_day,start_ind,end_ind\n55,0.9,1,2\n1.2e+17,1.1,3,4\n");
    assertThat(Read.of(ReadOptions.DEFAULT, folder).ids())
        .containsExactly("55", "55:1", "data-2", "data-2:1");
    assertThatThrownBy(() -> Read.of(ReadOptions.DEFAULT, index))
        .hasMessageContaining("data.csv of 4 rows");
  }

  @Test
  void roundedIdsAreRecoveredOrRejected() {
    Read read =
        read(
            """
            tweet_id,user_id,screen_name,time,url
            1.23713E+18,1.03E+18,Ann,1,https://example.org/a/status/1237132735589888005
            1.23713E+18,5,Bo,2,
            3,1030000000000000000,Cy,3,
            4,1030000000000000000,Di,4,
            """);
    assertThat(read.ids()).containsExactly("3", "1237132735589888005");
    assertThat(read.tweet("1237132735589888005").userId()).isEqualTo("@ann");
    assertThat(read.messages())
        .contains(
            "line 3: tweet_id '1.23713E+18' was rounded", "line 5: user id", "go by @screen_name");
  }
}
