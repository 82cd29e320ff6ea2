package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.record.ReadOptions;

/** SQLite, R's files, Parquet's types and Mastodon's archive; and what is over a limit. */
class ContainersTest {
  private static final String POSTS =
      "CREATE TABLE posts (tweet_id INTEGER, user_id, time, retweet_of, text)";

  @TempDir Path folder;

  private static Connection database(Path file, String... statements) throws SQLException {
    Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
    try (Statement statement = database.createStatement()) {
      for (String each : statements) {
        statement.execute(each);
      }
    }
    return database;
  }

  @Test
  void everyTableOfADatabaseIsReadWithItsLog() throws SQLException {
    Path file = folder.resolve("live.db");
    try (Connection open =
        database(
            file,
            "PRAGMA journal_mode = WAL",
            POSTS,
            "CREATE TABLE \"the \"\"users\"\"\" (user_id, followers_count)",
            "CREATE TABLE settings (name, value)",
            "CREATE VIEW again AS SELECT * FROM posts",
            "INSERT INTO posts VALUES (1, 7, 1714557600, NULL, CAST('#Ferry' AS BLOB)), (2, 8,"
                + " 1714557660.0, 1, NULL)",
            "INSERT INTO \"the \"\"users\"\"\" VALUES (7, 900), (8, 50)")) {
      assertThat(open.isClosed()).isFalse();
      Read read = Read.strictly(ReadOptions.DEFAULT, file);
      assertThat(read.lines())
          .containsExactly(
              "1 7 2024-05-01T10:00:00Z 900 [ferry]", "2 8 2024-05-01T10:01:00Z 50 >1");
      assertThat(read.intake().duplicates()).isZero();
      assertThat(read.messages()).contains("live.db!settings: skipped");
    }
  }

  @Test
  void aCellOverTheLimitCostsItsRowInADatabase() throws SQLException {
    Path file = folder.resolve("big.db");
    database(
            file,
            POSTS,
            "INSERT INTO posts VALUES (1, 7, 0, NULL, zeroblob(17 << 20)), (2, 8, 0, NULL, 'x')")
        .close();
    Read read = Read.of(ReadOptions.DEFAULT, file);
    assertThat(read.ids()).containsExactly("2");
    assertThat(read.messages()).contains("line 2", "limit of 16 MiB");
  }

  /** The files were written by R from cases/frames.R. */
  @ParameterizedTest
  @ValueSource(strings = {"frame.rds", "frame-version-2.rds"})
  void aFrameOfRs(String name) {
    Read read = Read.strictly(ReadOptions.DEFAULT, Path.of("src/test/resources/cases", name));
    assertThat(read.lines())
        .containsExactly(
            "1785610110366674965 1001 2024-05-01T10:00:00Z 900 [fähre, pier]",
            "1785610362024931361 1002 2024-05-01T10:01:00Z 50 >1785610110366674965",
            "1785611368657899559 1003 2024-05-01T10:05:00Z -1 []");
    assertThat(read.tweet("1785611368657899559").text()).isEqualTo("café");
    assertThat(read.account("1002").screenName()).isEqualTo("bob");
  }

  @Test
  void parquetsDatesHoursDecimalsAndUnsignedNumbers() throws IOException {
    Path file =
        ParquetFile.write(
            folder,
            "required int64 tweet_id (DECIMAL(18,2)); required int32 user_id (INTEGER(32,false));"
                + " required int32 date (DATE); required int32 hour (TIME(MILLIS,false)); required"
                + " binary retweet_of;",
            List.of(
                row ->
                    row.append("tweet_id", 200L)
                        .append("user_id", -1)
                        .append("date", 19_844)
                        .append("hour", 36_060_000)
                        .append("retweet_of", Binary.fromConstantByteArray(new byte[] {-1, -2}))));
    assertThat(Read.strictly(ReadOptions.DEFAULT, file).lines())
        .contains("2 4294967295 2024-05-01T10:01:00Z -1 >fffe");
  }

  @Test
  void aParquetTimeWithoutAZoneTakesTheUsers() throws IOException {
    Path file =
        ParquetFile.write(
            folder,
            "required int64 tweet_id; required int64 user_id; required int64 time"
                + " (TIMESTAMP(MILLIS,false));",
            List.of(
                row ->
                    row.append("tweet_id", 1L)
                        .append("user_id", 7L)
                        .append("time", 1_714_557_600_000L)));
    assertThat(Read.of(MappingFile.NONE.options(Map.of(), null, null, "+02:00"), file).lines())
        .containsExactly("1 7 2024-05-01T08:00:00Z -1 []");
  }

  private static Consumer<Group> post(long id, String text) {
    return row -> row.append("tweet_id", id).append("time", 1_714_557_600L).append("text", text);
  }

  @Test
  void inParquetALongCellCostsItsRowAndDamageItsGroup() throws IOException {
    Path file =
        ParquetFile.write(
            folder,
            "required int64 tweet_id; required int64 time; required binary text (STRING);",
            List.of(post(1, "a"), post(2, "b"), post(3, "c".repeat(17 << 20)), post(4, "d")));
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 30, 40, (byte) 7);
    Read read = Read.of(folder, bytes);
    assertThat(read.ids()).containsExactly("4");
    assertThat(read.messages())
        .contains(
            "line 2: this row and the next 1 cannot be read",
            "line 4: the record is longer than the limit");
  }

  @Test
  void anOutboxMayBeLargerThanAnyRecord() {
    String activity =
        "{`id`:`https://a.test/users/ann/statuses/%1$d/activity`,`type`:`Create`,`actor`:`https://a.test/users/ann`,`published`:`2024-05-01T10:00:00Z`,`to`:[`%2$s`],"
            + "`object`:{`id`:`https://a.test/users/ann/statuses/%1$d`,`content`:`<p>#<span>Ferry</span></p>`,`summary`:`%3$s`}}";
    String outbox =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    activity.formatted(
                        i, i < 15 ? "as:Public" : "https://b.test/users/bob", "x".repeat(1 << 20)))
            .collect(
                Collectors.joining(
                    ",",
                    "{`@context`:[`https://www.w3.org/ns/activitystreams`],`orderedItems`:[",
                    "]}"));
    Read read = Read.strictly(folder, outbox.replace('`', '"'));
    assertThat(read.intake().formats())
        .isEqualTo(Map.of("Mastodon's outbox", 15L, "Mastodon's outbox, not public", 5L));
    assertThat(read.cascades().tweets())
        .allMatch(tweet -> tweet.hashtags().equals(List.of("ferry")));
  }

  @ParameterizedTest
  @CsvSource({
    "800495a2030000, a Python pickle, read_pickle",
    "4152524f573100, Feather, read_feather",
    "524458330a580a, an R workspace, saveRDS",
    "d0cf11e0a1b11a, .xls, soffice"
  })
  void aKindThatCannotBeReadIsNamedWithItsRemedy(String start, String kind, String remedy) {
    Path file = Read.write(folder.resolve("it's mine.dat"), HexFormat.of().parseHex(start));
    assertThat(Read.of(ReadOptions.DEFAULT, file).messages())
        .contains(kind, remedy, "it'\\''s mine.dat'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "a_column_with_a_rather_long_name_"})
  void tooManyColumnsAreNamedAsSuch(String name) {
    String header =
        IntStream.range(0, 300_000).mapToObj(i -> name + i).collect(Collectors.joining(","));
    assertThat(Read.of(folder, header + "\n1,2").messages()).contains("limit of 20000 cells");
  }

  @Test
  void tooManyBracketsAreNamedAsSuch() {
    assertThat(Read.of(folder, "[".repeat(200_000)).messages())
        .contains("deeper than the limit of 100");
  }
}
