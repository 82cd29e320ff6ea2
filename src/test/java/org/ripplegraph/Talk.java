package org.ripplegraph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ripplegraph.cypher.JsonText;

/**
 * Seeded posts that reply to, quote, retweet, link to and mention one another, as API v1.1 lines.
 * Some name posts that are missing, or later ones.
 */
final class Talk {
  static final int USERS = 30;
  static final Talk STORED = new Talk(150, 2);

  record Post(int id, int user, Integer replyTo, Integer quotes, Integer retweets, String word) {
    Integer parent() {
      return replyTo != null && replyTo != id
          ? replyTo
          : quotes != null && quotes != id ? quotes : null;
    }
  }

  final List<Post> posts = new ArrayList<>();
  private final int originals;

  Talk(int originals, long seed) {
    this.originals = originals;
    Random random = new Random(seed);
    for (int id = 0; id < originals; id++) {
      posts.add(
          new Post(
              id,
              random.nextInt(USERS),
              id < 4 ? Integer.valueOf(id == 3 ? 3 : (id + 1) % 3) : target(id, 0.5, random),
              target(id, 0.25, random),
              null,
              List.of("ferry", "bridge", "tolls", "新冠疫苗接种", "harbour").get(random.nextInt(5))));
    }
    for (int id = originals; id < 2 * originals; id++) {
      posts.add(
          new Post(
              id,
              random.nextInt(USERS),
              null,
              null,
              (int) (originals * Math.pow(random.nextDouble(), 3)),
              null));
    }
  }

  /** The flags of a lexicon, scores, seeds and settings. */
  static List<String> tables(Path inputs) {
    return Cli.words(
        "--hashtags",
        Stores.write(
            inputs,
            "sides.csv",
            "hashtag,side\nferry,boats\nharbour,boats\nbridge,cars\nunused,cars"),
        "--botness",
        Stores.write(inputs, "scores.csv", "user_id,botness\nu1,0.9\nu2,0.8\nu3,0.1"),
        "--seeds",
        Stores.write(inputs, "seeds.csv", "user_id,side\nu4,boats\nu5,cars"),
        "--model",
        "casin",
        "--leaning-threshold",
        0.2);
  }

  private Integer target(int id, double chance, Random random) {
    double kind = random.nextDouble();
    return random.nextDouble() > chance || id == 0
        ? null
        : kind < 0.15 ? 9000 + random.nextInt(5) : random.nextInt(kind < 0.25 ? originals : id);
  }

  private static Map<String, Object> user(int number) {
    return Map.of(
        "id_str", "u" + number, "screen_name", "Name" + number, "followers_count", 10 + 7 * number);
  }

  /** Users from {@link #USERS} on have no tweets. */
  private int authorOf(int id) {
    return id < posts.size() ? posts.get(id).user : USERS + id % 5;
  }

  private Map<String, Object> core(int id) {
    return new TreeMap<>(
        Map.of(
            "id_str",
            "" + id,
            "created_at",
            1_700_000_000 + 60 * id,
            "user",
            user(authorOf(id)),
            "text",
            id < posts.size()
                ? "About "
                    + posts.get(id).word
                    + " #"
                    + posts.get(id).word
                    + " @name"
                    + id % (USERS + 3)
                : "Lost words " + id));
  }

  private Map<String, Object> record(Post post) {
    Map<String, Object> record = core(post.id);
    if (post.retweets != null) {
      record.put("retweeted_status", record(posts.get(post.retweets)));
      return record;
    }
    record.put("retweet_count", post.id % 7 * 3);
    Map<String, Object> entities =
        new TreeMap<>(
            Map.of(
                "urls",
                post.id % 3 > 0
                    ? List.of()
                    : List.of(
                        Map.of(
                            "expanded_url",
                            "https://www.site"
                                + post.id % 2
                                + ".example/"
                                + post.id % 4
                                + "?utm_source="
                                + post.id))));
    if (post.id % 2 == 0) {
      entities.put("user_mentions", List.of(user(post.id % (USERS + 3))));
    }
    record.put("entities", entities);
    if (post.replyTo != null) {
      record.putAll(
          Map.of(
              "in_reply_to_status_id_str",
              "" + post.replyTo,
              "in_reply_to_user_id_str",
              "u" + authorOf(post.replyTo)));
    }
    if (post.quotes != null) {
      record.putAll(
          Map.of("quoted_status_id_str", "" + post.quotes, "quoted_status", core(post.quotes)));
    }
    return record;
  }

  Path write(Path folder, String name, Predicate<Post> wanted) {
    return Stores.write(
        folder,
        name,
        posts.stream()
            .filter(wanted)
            .map(post -> JsonText.of(record(post)) + "\n")
            .collect(Collectors.joining()));
  }

  /**
   * The ids of some posts and of all that lies below them, found by trying every post until none is
   * left.
   */
  Set<Integer> below(Predicate<Post> tops) {
    Set<Integer> found =
        posts.stream().filter(tops).map(Post::id).collect(Collectors.toCollection(HashSet::new));
    for (int before = 0; before < found.size(); ) {
      before = found.size();
      posts.stream()
          .filter(post -> found.contains(post.retweets != null ? post.retweets : post.parent()))
          .forEach(post -> found.add(post.id));
    }
    return found;
  }

  boolean answersOwn(Post post) {
    return post.parent() != null
        && post.parent() < originals
        && authorOf(post.parent()) == post.user;
  }
}
