package org.ripplegraph.input;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.Debate.Post;
import org.ripplegraph.input.record.ReadOptions;

/** What the tests of inference share: made-up posts, and ways to read them as tables. */
abstract class DebateTables {
  static final List<Post> RETWEETS = Debate.posts(900, true);
  static final List<Post> ANSWERS = Debate.posts(900, false);

  @TempDir Path folder;

  Path file(String header, List<Post> posts, Function<Post, List<Object>> row) {
    return Read.write(folder.resolve("in.csv"), Debate.table(header, posts, row));
  }

  Read read(String header, List<Post> posts, Function<Post, List<Object>> row) {
    return Read.of(ReadOptions.DEFAULT, file(header, posts, row));
  }

  static void assertHas(Read read, List<Post> posts, boolean retweets) {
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
}
