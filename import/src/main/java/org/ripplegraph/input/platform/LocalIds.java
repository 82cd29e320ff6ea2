package org.ripplegraph.input.platform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.record.Stage;
import org.ripplegraph.input.record.Withdrawal;

/**
 * Gives Mastodon's replies and deletions the uri of the status that they mean. They name it by a
 * server's own number, and it may come later, so they wait for the end of the input.
 */
public final class LocalIds extends Stage {
  /** From this length on a number holds a time, and so is one status's on any server. */
  private static final int UNIQUE = 15;

  private record Reply(String file, long line, Item.Post post) {}

  private record Deletion(String file, long line, String kind, Withdrawal said) {}

  private final List<Deletion> deletions = new ArrayList<>();
  private final Map<String, String> uris = new HashMap<>();
  private final List<Reply> replies = new ArrayList<>();

  public LocalIds(Sink next) {
    super(next);
  }

  private static String key(String file, String number) {
    return number.length() < UNIQUE ? number + " " + file : number;
  }

  private static boolean waits(@Nullable Tweet tweet) {
    return tweet != null && tweet.replyToId() != null && tweet.id().startsWith("http");
  }

  @Override
  public void accept(String file, long line, Item item) {
    if (item instanceof Item.LocalId local) {
      uris.putIfAbsent(key(file, local.number()), local.uri());
    } else if (!uris.isEmpty()
        && item instanceof Item.Post post
        && (waits(post.tweet()) || waits(post.original()))) {
      replies.add(new Reply(file, line, post));
    } else if (item instanceof Item.Notice notice
        && notice.detail() instanceof Withdrawal said
        && said.subject() == Withdrawal.Subject.STATUS_NUMBER) {
      deletions.add(new Deletion(file, line, notice.kind(), said));
    } else {
      next.accept(file, line, item);
    }
  }

  @Override
  public void finish() {
    for (Reply reply : replies) {
      next.accept(
          reply.file, reply.line, reply.post.withEach(tweet -> resolved(reply.file, tweet)));
    }
    replies.clear();
    for (Deletion deletion : deletions) {
      String uri = uris.get(key(deletion.file, deletion.said.id()));
      Withdrawal said =
          uri != null
              ? deletion.said.about(Withdrawal.Subject.TWEET, uri)
              : deletion.said.id().length() < UNIQUE ? null : deletion.said;
      next.accept(deletion.file, deletion.line, new Item.Notice(deletion.kind, said));
    }
    deletions.clear();
  }

  private Tweet resolved(String file, Tweet tweet) {
    String number = tweet.replyToId();
    return number == null
        ? tweet
        : tweet.toBuilder().replyToId(uris.getOrDefault(key(file, number), number)).build();
  }
}
