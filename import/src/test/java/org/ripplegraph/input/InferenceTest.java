package org.ripplegraph.input;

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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.Debate.Post;
import org.ripplegraph.input.record.ReadOptions;

/** Tables whose names say little or nothing, and whose values do. */
class InferenceTest extends DebateTables {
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
