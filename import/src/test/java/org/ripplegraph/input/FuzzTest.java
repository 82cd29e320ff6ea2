package org.ripplegraph.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Damages sound files at random. Each must end in a result or in an error that is meant for users.
 */
class FuzzTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          ",",
          "\n",
          "[",
          "]",
          "{",
          "}",
          "(",
          ".",
          ":",
          "e+18",
          "e999",
          "-",
          "0",
          "9999999999",
          "/",
          "\\",
          "\0",
          "１",
          " PM",
          " CST",
          "=",
          "c(",
          "@");

  private static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes = sound;
    for (int changes = 1 + random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + random.nextInt(20));
      byte[] other =
          switch (random.nextInt(5)) {
            case 0 -> new byte[0];
            case 1 ->
                PIECES
                    .get(random.nextInt(PIECES.size()))
                    .repeat(random.nextInt(10) == 0 ? 2000 : 1)
                    .getBytes(UTF_8);
            case 2 -> Arrays.copyOfRange(bytes, random.nextInt(at + 1), end);
            default -> new byte[] {(byte) (random.nextBoolean() ? random.nextInt() : 127)};
          };
      // Binary formats get further if their lengths stay right.
      int rest = other.length == 1 ? at + 1 : end;
      bytes =
          ByteBuffer.allocate(at + other.length + bytes.length - rest)
              .put(bytes, 0, at)
              .put(other)
              .put(bytes, rest, bytes.length - rest)
              .array();
    }
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frame.rds",
        "r-list-cells.csv",
        "tables/dict-cell.csv",
        "tables/own-names.csv",
        "tables/addresses-as-ids.csv",
        "tables/dates-as-shown.csv",
        "tables/date-and-hour.csv",
        "tables/list-cells.csv",
        "tables/ids-through-floats.csv",
        "tables/bluesky-table.csv",
        "tables/two-tables/users.csv",
        "tables/mastodon-outbox.json",
        "tables/durations.parquet",
        "tables/posts.sqlite"
      })
  void endsWithAResultOrAClearError(String name) throws IOException {
    byte[] sound = Files.readAllBytes(CASES.resolve(name));
    Random random = new Random(name.hashCode());
    // Only a guard against a loop without end.
    assertTimeoutPreemptively(
        Duration.ofMinutes(10),
        () -> {
          for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = damaged(sound, random);
            assertThatCode(() -> read(bytes))
                .as("round %d: %s", round, new String(bytes, UTF_8))
                .doesNotThrowAnyException();
          }
        });
  }

  /** Every column is a candidate for some role, and could be compared with every other. */
  @Test
  void aVeryWideTableEnds() {
    Random random = new Random(1);
    List<Function<Debate.Post, Object>> kinds =
        List.of(
            Debate.Post::id,
            Debate.Post::time,
            Debate.Post::linkId,
            Debate.Post::words,
            post -> "n" + (char) ('a' + random.nextInt(26)) + random.nextInt(9));
    int width = 2500;
    String table =
        Debate.table(
            IntStream.range(0, width).mapToObj(i -> "c" + i).collect(Collectors.joining(",")),
            Debate.posts(40, true),
            post ->
                IntStream.range(0, width)
                    .mapToObj(i -> kinds.get(i % kinds.size()).apply(post))
                    .toList());
    assertTimeoutPreemptively(Duration.ofMinutes(10), () -> read(table.getBytes(UTF_8)));
  }

  private static void read(byte[] bytes) throws IOException {
    try (Rejects rejects = new Rejects(false)) {
      Intake intake = new Intake(new TweetSet(true), rejects);
      try (TweetFiles reader = new TweetFiles(ReadOptions.DEFAULT, intake, 1)) {
        reader.read("in.dat", new ByteArrayInputStream(bytes), true);
        reader.finish(CascadeNames.NONE);
      }
    } catch (Problem e) {
      assertThat(e).hasMessageContaining("in.dat");
    }
  }
}
