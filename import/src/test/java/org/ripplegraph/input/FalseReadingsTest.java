package org.ripplegraph.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.Debate.Post;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Table;

/** Tables that look like something which they are not. */
class FalseReadingsTest extends DebateTables {
  @Test
  void repliesAreNotRetweets() {
    Read read =
        read(
            "a,b,c,d,e",
            ANSWERS,
            p ->
                List.of(
                    p.id(),
                    p.userId(),
                    p.time(),
                    p.linkId(),
                    p.link() == null ? p.words() : "@" + p.link().handle() + " " + p.words()));
    assertHas(read, ANSWERS, false);
    assertThat(ANSWERS)
        .allMatch(
            p -> requireNonNullElse(read.tweet(p.id() + "").replyToId(), "").equals(p.linkId()));
  }

  @Test
  void pastedRepliesAreNotRetweets() {
    assertHas(
        read(
            "a,b,c,d,e",
            RETWEETS,
            p ->
                List.of(
                    p.id(),
                    p.userId(),
                    p.time(),
                    p.linkId(),
                    p.link() == null
                        ? p.words()
                        : "@" + p.link().handle() + " Resign now, all of you " + p.link().id())),
        RETWEETS,
        false);
  }

  @Test
  void quotesAreNotRetweetsAndTheChoiceIsNamed() {
    Read read =
        read(
            "a,b,c,d,e",
            RETWEETS,
            p -> List.of(p.id(), p.userId(), p.time(), p.linkId(), p.words()));
    assertHas(read, RETWEETS, false);
    assertThat(read.messages()).contains("--column retweet_of=d", "--column quoted_id=d");
  }

  @Test
  void aLinkWithoutEvidenceIsRefusedUntilAFlagSaysWhatItIs() {
    Path file = file("a,b,c,d", ANSWERS, p -> List.of(p.id(), p.userId(), p.time(), p.linkId()));
    Read refused = Read.of(ReadOptions.DEFAULT, file);
    assertThat(refused.ids()).isEmpty();
    assertThat(refused.messages())
        .contains("in.csv", "retweets, replies or quotes", "--column reply_to_id=d");
    assertHas(Read.strictly(Read.with(Map.of("reply_to_id", "d")), file), ANSWERS, false);
    assertHas(Read.strictly(Read.with(Map.of("retweet_of", "")), file), ANSWERS, false);
  }

  @Test
  void whatUsualNamesCanReadIsReadWithTheQuestionAsAWarning() {
    Read read =
        read(
            "tweet_id,user_id,time,d",
            ANSWERS,
            p -> List.of(p.id(), p.userId(), p.time(), p.linkId()));
    assertHas(read, ANSWERS, false);
    assertThat(read.messages()).contains("--column retweet_of=d");
  }

  @Test
  void likesAreNotFollowersAndTwoSteadyCountsAreAChoice() {
    Random random = new Random(1);
    Read likes =
        read(
            "a,b,c,d,e",
            RETWEETS,
            p ->
                List.of(
                    p.id(),
                    p.userId(),
                    p.time(),
                    p.words(),
                    (int) Math.exp(10 * random.nextDouble())));
    assertThat(likes.cascades().coverage().followers()).isZero();
    Read two =
        read(
            "a,b,c,d,e,f",
            RETWEETS,
            p ->
                List.of(
                    p.id(), p.userId(), p.time(), p.words(), p.followers(), 100 + 13 * p.author()));
    assertThat(two.cascades().coverage().followers()).isZero();
    assertThat(two.messages()).contains("'e' or 'f' could be the follower count");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order_id,customer,date,amount\n7f3a,ann,2024-05-01 10:00,3\n81bc,bob,2024-05-01 11:00,4",
        "key,who,when\n7f3a,ann,2024-05-01 10:00\n81bc,ann,2024-05-01 11:00",
        "handle,day,audience\nann,2024-05-01 10:00,9\nann,2024-05-02 10:00,9",
        "hashtag,side\nferry,left\nbridge,right",
        "user_id,screen_name,botness\n1001,ann,0.2\n1002,bob,0.9"
      })
  void otherTablesAreNotPosts(String table) {
    assertThat(Read.of(folder, table).counts()).containsExactly(1L, 0L, 0L, 0L, 1L);
  }

  @Test
  void anAccountWithAListOfPostsIsNoPost() {
    String line =
        "{`user`: {`id`: 7}, `timeline`: [{`id`: 1785610110366674965, `created_at`:"
            + " `2024-05-01T10:00:00Z`}]}\n";
    assertThat(Read.of(folder, line.repeat(2).replace('`', '"')).counts())
        .containsExactly(2L, 0L, 0L, 0L, 2L);
  }

  @Test
  void idsWhoseCounterIsAlwaysZeroAreNotCalledRounded() {
    assertThat(
            read(
                    "tweet_id,user_id,time",
                    RETWEETS,
                    p -> List.of(p.id() >> 12 << 12, p.userId(), p.time()))
                .messages())
        .doesNotContain("floating");
  }

  @Test
  void twoPeopleInARowAreAChoice() {
    List<Post> retweets = RETWEETS.stream().filter(p -> p.link() != null).toList();
    assertThat(
            read(
                    "tweet_id,time,from_user_id,to_user_id",
                    retweets,
                    p -> List.of(p.id(), p.time(), p.link().userId(), p.userId()))
                .messages())
        .contains("'to_user_id' or 'from_user_id' could be the author's id");
  }

  @Test
  void aTopicIsNoAuthor() {
    Read read =
        read(
            "tweet_id,time,text,topic",
            RETWEETS,
            p -> List.of(p.id(), p.time(), p.words(), p.handle()));
    assertThat(read.cascades().profiles()).isEmpty();
  }

  @Test
  void aHashedOriginalIsNotItsHashedAuthor() {
    Function<Object, String> hash =
        value -> UUID.nameUUIDFromBytes(value.toString().getBytes(UTF_8)).toString();
    Read read =
        read(
            "a,b,c,d,e,f",
            RETWEETS,
            p ->
                List.of(
                    p.link() == null ? "" : hash.apply(p.link().userId()),
                    p.link() == null ? "" : hash.apply(p.linkId()),
                    hash.apply(p.id()),
                    hash.apply(p.userId()),
                    p.time(),
                    p.asRetweet()));
    assertThat(RETWEETS)
        .filteredOn(p -> p.link() != null)
        .allMatch(p -> hash.apply(p.linkId()).equals(read.tweet(hash.apply(p.id())).retweetOf()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,magnitude,user_id,content\n"
            + "2024-05-01T10:00Z,9,a,Ferry\n"
            + "2024-05-01T11:00Z,9,a,Lunch\n"
            + "2024-05-01T12:00Z,9,a,Bicycle",
        "date,followers,user_id\n20240501,9,a\n20240502,9,a\n20240503,9,a"
      })
  void postsWithoutIdsAreNoCascade(String table) {
    assertThatThrownBy(() -> Read.of(folder, table)).hasMessageContaining("no column of tweet ids");
  }

  @Test
  void rowNumbersAreNotTheIdsThatLinksName() {
    Read read =
        Read.strictly(
            folder,
            "id,post_id,user_id,time,retweet_of\n"
                + "1,k7,a,2024-05-01T10:00Z,\n"
                + "2,m3,b,2024-05-01T11:00Z,k7");
    assertThat(read.ids()).containsExactly("k7", "m3");
  }

  @Test
  void rowsWithoutIdsAreOneCascadeOnlyIfSomeoneSaysSo() {
    Path file =
        Read.write(
            folder.resolve("t.csv"),
            "user_id,created_at,followers_count\n"
                + "ann,2024-05-01T10:00:00Z,9\n"
                + "ann,2024-05-01T10:01:00Z,9\n");
    assertThatThrownBy(() -> Read.of(ReadOptions.DEFAULT, file))
        .hasMessageContaining("If its rows are one cascade");
    assertThat(
            Read.strictly(
                    Read.with(Map.of("time", "created_at", "magnitude", "followers_count")), file)
                .cascades()
                .retweetCount())
        .isOne();
  }

  @Test
  void aLinkThatOnlyComesAfterTheSampleIsToldOf() {
    List<Post> posts = Debate.posts(Table.SAMPLE_ROWS + 100, true);
    long late = posts.get(Table.SAMPLE_ROWS + 50).id();
    Read read =
        read(
            "a,b,c,d,e",
            posts,
            p -> List.of(p.id(), p.userId(), p.time(), p.id() < late ? "" : p.linkId(), p.words()));
    assertThat(read.messages()).contains("'d' is empty in the first rows", "--column retweet_of=d");
  }

  @Test
  void aLinkThatPointsForwardIsToldOf() {
    List<Post> retweets = RETWEETS.stream().filter(p -> p.link() != null).limit(1).toList();
    Read read =
        read(
            "tweet_id,retweet_id,user_id,time",
            retweets,
            p -> List.of(p.linkId(), p.id(), p.userId(), p.time()));
    assertThat(read.messages())
        .contains("--column tweet_id=retweet_id --column retweet_of=tweet_id");
  }
}
