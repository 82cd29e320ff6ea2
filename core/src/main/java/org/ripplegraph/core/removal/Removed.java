package org.ripplegraph.core.removal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Digest;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;

/** The tweets and accounts that must stay out of a store, as digests of their ids. */
public final class Removed {
  public static final Removed NONE = new Removed(new long[0]);

  private final long[] digests;

  private Removed(long[] digests) {
    this.digests = digests;
  }

  /** Takes what {@link #encoded} gave, or null. */
  public static Removed decoded(@Nullable Object property) {
    if (!(property instanceof String text)) {
      return NONE;
    }
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
    long[] digests = new long[bytes.remaining() / Long.BYTES];
    bytes.asLongBuffer().get(digests);
    return new Removed(digests);
  }

  public String encoded() {
    ByteBuffer bytes = ByteBuffer.allocate(digests.length * Long.BYTES);
    bytes.asLongBuffer().put(digests);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  public int size() {
    return digests.length;
  }

  public Removed and(Collection<String> tweets, Collection<String> accounts) {
    return and(
        Stream.concat(tweets.stream().map(id -> "t" + id), accounts.stream().map(id -> "u" + id)));
  }

  private Removed and(Stream<String> more) {
    return new Removed(
        LongStream.concat(Arrays.stream(digests), more.mapToLong(Digest::of))
            .sorted()
            .distinct()
            .toArray());
  }

  /** Adds accounts that may post again, but whose profiles are not to be kept without a post. */
  public Removed andProfiles(Collection<String> accounts) {
    return and(accounts.stream().map(id -> "p" + id));
  }

  public boolean hasProfile(String id) {
    return has('p', id);
  }

  public boolean hasTweet(String id) {
    return has('t', id);
  }

  private boolean has(char kind, @Nullable String id) {
    return digests.length > 0
        && id != null
        && Arrays.binarySearch(digests, Digest.of(kind + id)) >= 0;
  }

  public boolean hasAccount(@Nullable String id) {
    return has('u', id);
  }

  /** By the id, or by the screen name where the id is missing or was rounded. */
  public boolean hasAccount(@Nullable String id, @Nullable String name) {
    return digests.length > 0
        && (hasAccount(id)
            || (id != null
                && (hasAccount(id.replaceFirst("^x(?=\\d)", ""))
                    || (!Ids.isNumeric(id) && hasAccount(Profile.idByName(id)))))
            || (name != null
                && (id == null || id.isEmpty() || Ids.looksRounded(id))
                && hasAccount(Profile.idByName(name))));
  }

  public boolean has(Tweet tweet) {
    return hasTweet(tweet.id()) || hasAccount(tweet.userId());
  }

  /** A tweet without what it says of them. */
  public Tweet forgottenBy(Tweet tweet) {
    return digests.length == 0 ? tweet : tweet.forgetting(this::hasTweet, this::hasAccount);
  }

  /** Whether a message gives the id or the name of one of them. */
  public boolean isNamedIn(String message) {
    return digests.length > 0
        && Stream.of(message.split("[\\s'\",;]+"))
            .anyMatch(
                word ->
                    hasTweet(word)
                        || hasAccount(word, null)
                        || hasAccount(null, word)
                        || hasAccount(AtUris.account(word)));
  }
}
