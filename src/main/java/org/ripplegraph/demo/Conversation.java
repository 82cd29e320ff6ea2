package org.ripplegraph.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gives the synthetic debate links, replies and quotes. Its dice are its own, so that the debate is
 * otherwise the same.
 */
final class Conversation {
  private static final double WITH_LINK = 0.2;
  private static final double REPLIES = 0.25;
  private static final double QUOTES = 0.08;
  private static final double TO_THE_OTHER_SIDE = 0.7;
  private static final int SITES = 40;
  private static final int PAGES = 2000;
  private static final int REMEMBERED = 20_000;

  /** A post that can be answered. */
  record Post(long id, Crowd.Account author, double time, int retweets) {}

  private final SplittableRandom random;

  /** Each as often as the root of its size, so that large cascades draw more answers. */
  private final List<Post> recent = new ArrayList<>();

  long replies;
  long quotes;

  Conversation(long seed) {
    random = new SplittableRandom(~seed);
  }

  /** An element of entities.urls, or nothing. A few pages are shared most. */
  String link() {
    int page = (int) (PAGES * Math.pow(random.nextDouble(), 4));
    return random.nextDouble() >= WITH_LINK
        ? ""
        : "{\"expanded_url\":\"https://www.news"
            + page % SITES
            + ".example/story/"
            + page
            + "?utm_source=share"
            + random.nextInt(3)
            + "\"}";
  }

  /** The fields that make a post a reply or a quote, each with a comma before it; or nothing. */
  String answer(Crowd.Account author, double time) {
    double kind = random.nextDouble();
    boolean across = random.nextDouble() < TO_THE_OTHER_SIDE;
    for (int tries = 0; tries < 20 && kind < REPLIES + QUOTES && !recent.isEmpty(); tries++) {
      Post post = recent.get(random.nextInt(recent.size()));
      if (post.time < time && (post.author.side() != author.side()) == across) {
        replies += kind < REPLIES ? 1 : 0;
        quotes += kind < REPLIES ? 0 : 1;
        return kind < REPLIES
            ? ",\"in_reply_to_status_id_str\":\""
                + post.id
                + "\",\"in_reply_to_user_id_str\":\""
                + post.author.id()
                + "\""
            : ",\"quoted_status_id_str\":\"" + post.id + "\"";
      }
    }
    return "";
  }

  void remember(Post post) {
    for (int copies = 1 + (int) Math.sqrt(post.retweets); copies > 0; copies--) {
      if (recent.size() < REMEMBERED) {
        recent.add(post);
      } else {
        recent.set(random.nextInt(REMEMBERED), post);
      }
    }
  }
}
