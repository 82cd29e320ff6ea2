package org.ripplegraph.input;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Made-up posts with Twitter's ids, to be written as any table. */
final class Debate {
  static final long START = Instant.parse("2024-03-30T12:00:00Z").toEpochMilli();

  /** {@code link} is the post that it refers to, if any. */
  record Post(long id, Instant time, int author, String words, Post link) {
    String userId() {
      return Long.toString(400_000_000L + 7_919_117L * author);
    }

    String handle() {
      return "reader"
          + (char) ('a' + author % 26)
          + (char) ('a' + author / 26 % 26)
          + (char) ('a' + author / 676);
    }

    /** A few accounts have most. */
    long followers() {
      return 30 + 2_000_000L / (1 + author * 37 % 400) / (1 + author % 90);
    }

    String linkId() {
      return link == null ? "" : Long.toString(link.id);
    }

    String asRetweet() {
      return link == null ? words : "RT @" + link.handle() + ": " + link.words;
    }
  }

  private Debate() {}

  /**
   * Two in three refer to an earlier post. With {@code once}, as retweets do: to originals, and
   * once.
   */
  static List<Post> posts(int count, boolean once) {
    Random random = new Random(count);
    List<Post> posts = new ArrayList<>();
    Set<String> pairs = new HashSet<>();
    while (posts.size() < count) {
      long millis = START + posts.size() * 200_000L + random.nextInt(100_000);
      int author = random.nextInt(Math.max(3, count / 4));
      Post link =
          posts.isEmpty() || random.nextInt(3) == 0
              ? null
              : posts.get(Math.max(0, posts.size() - 1 - random.nextInt(30)));
      link = once && link != null && link.link != null ? link.link : link;
      if (link == null || pairs.add(author + " " + link.id) || !once) {
        long id = (millis - 1_288_834_974_657L) << 22 | random.nextInt(1 << 22);
        String words = "Point " + random.nextInt(1_000_000) + " about the ferry and the bridge";
        posts.add(new Post(id, Instant.ofEpochSecond(millis / 1000), author, words, link));
      }
    }
    return posts;
  }

  static String table(String header, List<Post> posts, Function<Post, List<Object>> row) {
    return posts.stream()
        .map(row)
        .map(Debate::line)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  static String line(List<?> cells) {
    return cells.stream()
        .map(cell -> '"' + cell.toString().replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(","));
  }
}
