package org.ripplegraph.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.Debate.Post;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Table;

/**
 * Tables whose names say little or nothing: first where a reading is false, then where it is true.
 */
class InferenceTest {
  private static final List<Post> RETWEETS = Debate.posts(900, true);
  private static final List<Post> ANSWERS = Debate.posts(900, false);

  @TempDir Path folder;

  private Path file(String header, List<Post> posts, Function<Post, List<Object>> row) {
    return Read.write(folder.resolve("in.csv"), Debate.table(header, posts, row));
  }

  private Read read(String header, List<Post> posts, Function<Post, List<Object>> row) {
    return Read.of(ReadOptions.DEFAULT, file(header, posts, row));
  }

  private static void assertHas(Read read, List<Post> posts, boolean retweets) {
    assertThat(
            read.cascades().tweets().stream()
                .map(
                    t ->
                        t.id()
                            + " "
                            + t.userId()
                            + " "
                            + t.time() / Times.SECOND
                            + " "
                            + requireNonNullElse(t.retweetOf(), "")))
        .containsExactlyInAnyOrderElementsOf(
            posts.stream()
                .map(
                    p ->
                        p.id()
                            + " "
                            + p.userId()
                            + " "
                            + p.time().getEpochSecond()
                            + " "
                            + (retweets ? p.linkId() : ""))
                .toList());
  }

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
  void aLinkWithoutEvidenceStopsTheImportUntilAFlagSaysWhatItIs() {
    Path file = file("a,b,c,d", ANSWERS, p -> List.of(p.id(), p.userId(), p.time(), p.linkId()));
    assertThatThrownBy(() -> Read.of(ReadOptions.DEFAULT, file))
        .hasMessageContainingAll("in.csv", "retweets, replies or quotes", "--column reply_to_id=d");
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

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void retweetsShowInTheirTextsOrTheirShape(int texts) {
    Function<Post, String> text =
        List.<Function<Post, String>>of(
                Post::asRetweet,
                p -> p.link() == null ? p.words() : p.link().words(),
                p -> p.link() == null ? p.words() : "",
                p -> "")
            .get(texts);
    Read read =
        Read.strictly(
            ReadOptions.DEFAULT,
            file(
                "a,b,c,d,e,f,g",
                RETWEETS,
                p ->
                    List.of(
                        p.followers(),
                        p.linkId(),
                        p.handle(),
                        p.time().getEpochSecond(),
                        text.apply(p),
                        p.userId(),
                        p.id())));
    assertHas(read, RETWEETS, true);
    assertThat(RETWEETS).allMatch(p -> read.tweet(p.id() + "").followers() == p.followers());
  }

  @Test
  void oneLinkForRetweetsAndQuotes() {
    Predicate<Post> quotes = p -> p.link() != null && p.id() % 3 == 0;
    for (boolean typed : List.of(true, false)) {
      Read read =
          read(
              "a,b,c,d,e,f",
              RETWEETS,
              p ->
                  List.of(
                      p.id(),
                      p.userId(),
                      p.time(),
                      p.linkId(),
                      quotes.test(p) || typed ? p.words() : p.asRetweet(),
                      !typed
                          ? ""
                          : p.link() == null ? "tweet" : quotes.test(p) ? "quote" : "retweet"));
      assertThat(RETWEETS)
          .allMatch(
              p ->
                  requireNonNullElse(read.tweet(p.id() + "").retweetOf(), "")
                      .equals(quotes.test(p) ? "" : p.linkId()));
    }
  }

  @Test
  void theOriginalsAuthorIsNotTheRetweeter() {
    List<Post> retweets = RETWEETS.stream().filter(p -> p.link() != null).toList();
    Read read =
        read(
            "a,b,c,d,e,f",
            retweets,
            p ->
                List.of(
                    p.link().userId(), p.linkId(), p.userId(), p.id(), p.time(), p.asRetweet()));
    assertThat(retweets)
        .allMatch(
            p ->
                read.tweet(p.id() + "").userId().equals(p.userId())
                    && read.tweet(p.linkId()).userId().equals(p.link().userId()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id_del_tweet,autor,fecha,seguidores,retuit_de,texto",
        "微博id,用户昵称,发布时间,粉丝数,转发id,正文",
        "Beitrag-ID,Nutzer,Datum,Abonnenten,Repost-ID,Inhalt"
      })
  void namesInOtherLanguagesHelpWhereThereAreFewRows(String header) {
    assertThat(
            Read.strictly(
                    folder,
                    header
                        + "\nk1,Ana,2024-05-01 10:00,900,,Hola\nk2,Bo,2024-05-01 10:01,50,k1,Hola")
                .lines())
        .containsExactly(
            "k1 @ana 2024-05-01T10:00:00Z 900 []", "k2 @bo 2024-05-01T10:01:00Z 50 >k1");
  }

  @Test
  void nestedJsonAndListsInIt() {
    String lines =
        RETWEETS.stream()
            .map(
                p ->
                    "{`k`: `%s`, `m`: {`t`: `%s`, `w`: `%s`}, `p`: {`q`: %s}, `r`: [%s]}"
                        .formatted(
                            p.id(),
                            p.time(),
                            p.asRetweet(),
                            p.userId(),
                            p.link() == null ? "" : "{`x`: " + p.linkId() + "}"))
            .collect(Collectors.joining("\n"));
    Path file = Read.write(folder.resolve("in.jsonl"), lines.replace('`', '"'));
    assertHas(Read.strictly(ReadOptions.DEFAULT, file), RETWEETS, true);
    assertHas(Read.strictly(Read.with(Map.of("retweet_of", "r.x")), file), RETWEETS, true);
  }

  @Test
  void aTableWithNoHeaderLosesNoRow() {
    String table =
        Debate.table(
            "", RETWEETS, p -> List.of(p.id(), p.userId(), p.time(), p.linkId(), p.asRetweet()));
    assertHas(Read.strictly(folder, table.strip().replace("\",\"", "\";\"")), RETWEETS, true);
  }

  @Test
  void idsGiveEachRowsOffsetAcrossSummerTime() {
    DateTimeFormatter berlin =
        DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss 'IST'")
            .withZone(ZoneId.of("Europe/Berlin"));
    assertHas(
        read(
            "a,b,c,d",
            RETWEETS,
            p -> List.of(p.id(), p.userId(), berlin.format(p.time()), p.words())),
        RETWEETS,
        false);
  }

  @Test
  void trueIdsAreNotCalledRoundedAndRoundedOnesAre() {
    assertThat(
            read("tweet_id,user_id,time", RETWEETS, p -> List.of(p.id(), p.userId(), p.time()))
                .messages())
        .doesNotContain("floating");
    assertThat(
            read(
                    "tweet_id,user_id,time",
                    RETWEETS,
                    p -> List.of((long) (double) p.id(), p.userId(), p.time()))
                .messages())
        .contains("'tweet_id' went through a floating-point number");
    assertHas(
        read(
            "tweet_id,user_id,time,x",
            RETWEETS,
            p -> List.of((long) (double) p.id(), p.userId(), p.time(), p.id())),
        RETWEETS,
        false);
  }

  @Test
  void aRoundedLinkJoinsOnlyIfEnoughDigitsAreLeft() {
    for (Function<Double, Object> print :
        List.<Function<Double, Object>>of(Object::toString, Double::longValue)) {
      assertHas(
          read(
              "tweet_id,user_id,time,retweet_of",
              RETWEETS,
              p ->
                  List.of(
                      p.id(),
                      p.userId(),
                      p.time(),
                      p.link() == null ? "" : print.apply((double) p.link().id()))),
          RETWEETS,
          true);
    }
    Read cut =
        read(
            "tweet_id,user_id,time,retweet_of",
            RETWEETS,
            p ->
                List.of(
                    p.id(),
                    p.userId(),
                    p.time(),
                    p.link() == null ? "" : "%.7E".formatted((double) p.link().id())));
    assertThat(cut.cascades().retweetCount()).isZero();
    assertThat(cut.messages()).contains("was rounded", "that fits: 0");
  }

  @Test
  void aRoundedLinkThatFitsTwoTweetsJoinsNeither() {
    Read read =
        Read.of(
            folder,
            "tweet_id,user_id,time,reply_to_id\n"
                + "1785610110366674965,a,2024-05-01T10:00:00Z,\n"
                + "1785610110366674966,b,2024-05-01T10:00:00Z,\n"
                + "1785610362024931361,c,2024-05-01T10:01:00Z,1.785610110366675e+18");
    assertThat(read.tweet("1785610362024931361").replyToId()).isNull();
  }

  @Test
  void aMappingIsCompleteAndFlagsOverruleIt() throws IOException {
    Path file =
        file(
            "a,b,c,d,e",
            RETWEETS,
            p -> List.of(p.id(), p.userId(), p.time(), p.linkId(), p.asRetweet()));
    MappingFile written =
        new MappingFile(
            List.of(
                Map.of("user_id", "x"),
                Map.of("tweet_id", "a", "user_id", "b", "time", "c", "text", "e")),
            "dmy",
            "UTC");
    MappingFile saved =
        MappingFile.read(Files.writeString(folder.resolve("m.json"), written.json()));
    assertThat(saved).isEqualTo(written);
    assertHas(Read.of(saved.options(Map.of(), null, null, null), file), RETWEETS, false);
    assertHas(
        Read.of(saved.options(Map.of("retweet_of", "d"), null, null, null), file), RETWEETS, true);
    assertThatThrownBy(
            () ->
                Read.of(
                    new MappingFile(List.of(Map.of("time", "x")), null, null)
                        .options(Map.of(), null, null, null),
                    file))
        .hasMessageContaining("No table has the columns");
  }

  @Test
  void usersAreJoinedByNameAndKeepThePostsOwnCounts() {
    Read.write(
        folder.resolve("a/accounts.csv"),
        "id,username,created_at,followers\n"
            + "1,Ann,2010-01-01,900\n"
            + "2,Bob,2011-01-01,60\n"
            + "3,Cy,2012-01-01,7");
    Read.write(
        folder.resolve("a/b.csv"),
        "tweet_id,username,time,followers\n"
            + "w1,ann,2024-05-01T10:00:00Z,\n"
            + "w2,bob,2024-05-01T10:01:00Z,50");
    Read read = Read.strictly(ReadOptions.DEFAULT, folder.resolve("a"));
    assertThat(read.lines())
        .containsExactly(
            "w1 @ann 2024-05-01T10:00:00Z 900 []", "w2 @bob 2024-05-01T10:01:00Z 50 []");
    assertThat(read.intake().conclusions())
        .anyMatch(line -> line.startsWith("Joined 2 of 3 user profiles"));
  }
}
