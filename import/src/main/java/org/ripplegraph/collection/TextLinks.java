package org.ripplegraph.collection;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.AuthorsTexts;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;

/** Makes retweets of the tweets in a set that only their text, "RT @name: …", marks as such. */
public final class TextLinks {
  /** How many were linked, and how many of those to an original that the import has. */
  public record Result(long linked, long joined) {}

  private final TweetSet set;
  private final Map<String, AuthorsTexts> texts = new HashMap<>();
  private final Map<String, Profile> authors = new HashMap<>();
  private final BitSet retweeted = new BitSet();

  private final Removed removed;

  private TextLinks(TweetSet set, Removed removed) {
    this.set = set;
    this.removed = removed;
  }

  /** {@code described} are the accounts that came with no tweet. */
  static Result apply(TweetSet set, Collection<Profile> described, Removed removed) {
    return new TextLinks(set, removed).link(described);
  }

  private Result link(Collection<Profile> described) {
    set.originals.intStream().filter(i -> i != TweetSet.NONE).forEach(retweeted::set);
    int[] candidates =
        IntStream.range(0, set.tweets.size())
            .filter(
                i ->
                    set.has(i, TweetSet.UNLINKED)
                        && !retweeted.get(i)
                        && TextLink.in(set.tweets.get(i).text()) != null)
            .toArray();
    for (int i : candidates) {
      texts.computeIfAbsent(linkOf(set.tweets.get(i)).author(), name -> new AuthorsTexts());
    }
    described.forEach(this::meet);
    indexOriginals();
    String[] originals = new String[candidates.length];
    for (int k = 0; k < candidates.length; k++) {
      Tweet tweet = set.tweets.get(candidates[k]);
      originals[k] = requireNonNull(texts.get(linkOf(tweet).author())).find(linkOf(tweet), tweet);
      if (originals[k] != null) {
        retweeted.set(set.number(originals[k]));
      }
    }
    long linked = 0;
    long joined = 0;
    for (int k = 0; k < candidates.length; k++) {
      // A retweet cannot be retweeted, so someone typed this one's "RT @".
      if (!retweeted.get(candidates[k])) {
        linked++;
        joined += originals[k] == null ? 0 : 1;
        Tweet tweet = set.tweets.get(candidates[k]);
        set.link(
            candidates[k],
            TextLink.linked(tweet, originals[k] == null ? addStandIn(tweet) : originals[k]));
      }
    }
    return new Result(linked, joined);
  }

  private static TextLink linkOf(Tweet tweet) {
    return requireNonNull(TextLink.in(tweet.text()));
  }

  /** Returns the account's texts, if a retweet names it. */
  private @Nullable AuthorsTexts meet(Profile account) {
    String name = account.screenName() == null ? "" : Profile.idByName(account.screenName());
    if (texts.containsKey(name)) {
      authors.merge(name, account, TextLink::likelier);
    }
    return texts.get(name);
  }

  private void indexOriginals() {
    AuthorsTexts[] byAuthor = set.profiles.stream().map(this::meet).toArray(AuthorsTexts[]::new);
    for (int i = 0; i < set.tweets.size(); i++) {
      int author = set.authors.getInt(i);
      if (author != TweetSet.NONE && byAuthor[author] != null) {
        byAuthor[author].add(set.tweets.get(i));
      }
    }
  }

  private String addStandIn(Tweet retweet) {
    TextLink link = linkOf(retweet);
    Profile author = authors.getOrDefault(link.author(), link.unknownAuthor(retweet));
    Tweet standIn = link.standIn(retweet, author);
    boolean keptOut = removed.has(standIn);
    set.addRebuilt(
        keptOut ? Stubs.of(standIn.id(), retweet) : removed.forgottenBy(standIn),
        keptOut ? null : author);
    return standIn.id();
  }
}
