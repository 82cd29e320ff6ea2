package org.ripplegraph.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;
import scala.Tuple2;

/** The best record of each tweet and profile, by the rules of any other import. */
final class Merged {
  /** Each round at least halves every chain of retweets, so only a loop outlasts this many. */
  private static final int MAX_ROUNDS = 32;

  final int partitions;
  final JavaRDD<Tweet> tweets;
  final JavaPairRDD<String, Profile> profiles;
  final long contradictions;

  private record Best(Tweet tweet, boolean contradicted) implements Serializable {
    Best merge(Best other) {
      return new Best(
          tweet.mergedWith(other.tweet),
          contradicted || other.contradicted || tweet.contradicts(other.tweet));
    }
  }

  Merged(JavaRDD<Found> records, int partitions, boolean linkByText) {
    this.partitions = partitions;
    JavaRDD<Best> best =
        records
            .flatMap(found -> tweetsOf(found.item()).iterator())
            .mapToPair(tweet -> new Tuple2<>(tweet.id(), new Best(tweet, false)))
            .reduceByKey(Best::merge, partitions)
            .values()
            .persist(StorageLevel.DISK_ONLY());
    JavaRDD<Tweet> doubtful = best.filter(Best::contradicted).map(Best::tweet);
    contradictions = doubtful.count();
    for (Tweet tweet :
        contradictions == 0 ? List.<Tweet>of() : doubtful.filter(t -> t.digest() != null).take(1)) {
      throw new Problem(
          "Two different files without ids are both named " + tweet.id() + ". Rename one.");
    }
    JavaRDD<Profile> authors = records.flatMap(found -> profilesOf(found.item()).iterator());
    JavaRDD<Tweet> all = oneRepostEach(best.map(Best::tweet));
    if (linkByText) {
      LinksByText links = new LinksByText(all, latest(authors).values(), records, partitions);
      all = links.tweets;
      authors = authors.union(links.authors);
    }
    profiles = latest(authors);
    tweets = linkToFirstOriginals(withLentFollowers(all));
  }

  private JavaPairRDD<String, Profile> latest(JavaRDD<Profile> all) {
    return all.keyBy(Profile::id).reduceByKey(Profile::mergedWith, partitions);
  }

  private JavaRDD<Tweet> oneRepostEach(JavaRDD<Tweet> all) {
    JavaRDD<Tweet> reposts = all.filter(tweet -> tweet.repostKey() != null);
    return reposts.count() == 0
        ? all
        : reposts
            .keyBy(Tweet::repostKey)
            .reduceByKey(Tweet::mergedWith, partitions)
            .values()
            .union(all.filter(tweet -> tweet.repostKey() == null));
  }

  private static Stream<Tweet> tweetsOf(Item item) {
    return item instanceof Item.Post post
        ? Stream.concat(Stream.of(post.tweet()), Stream.ofNullable(post.original()))
        : Stream.empty();
  }

  private static Stream<Profile> profilesOf(Item item) {
    if (item instanceof Item.Post post) {
      return Stream.concat(
          Stream.ofNullable(post.author()), Stream.ofNullable(post.originalAuthor()));
    }
    return item instanceof Item.Account account && account.profile().standsAlone()
        ? Stream.of(account.profile())
        : Stream.empty();
  }

  private JavaRDD<Tweet> withLentFollowers(JavaRDD<Tweet> all) {
    JavaPairRDD<String, Profile> lent = profiles.filter(entry -> entry._2().lendsFollowers());
    if (lent.count() == 0) {
      return all;
    }
    return all.filter(tweet -> tweet.userId() != null)
        .keyBy(Tweet::userId)
        .leftOuterJoin(lent, partitions)
        .values()
        .map(pair -> pair._2().isPresent() ? pair._2().get().lendTo(pair._1()) : pair._1())
        .union(all.filter(tweet -> tweet.userId() == null));
  }

  /**
   * A retweet of a retweet belongs to the first original's cascade. Platforms report none, so this
   * is usually one check.
   */
  private JavaRDD<Tweet> linkToFirstOriginals(JavaRDD<Tweet> all) {
    JavaRDD<Tweet> retweets = all.filter(tweet -> tweet.retweetOf() != null);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      JavaPairRDD<String, String> originalOf =
          retweets.mapToPair(tweet -> new Tuple2<>(tweet.id(), tweet.retweetOf()));
      if (originalOf
              .values()
              .distinct(partitions)
              .keyBy(id -> id)
              .join(originalOf, partitions)
              .count()
          == 0) {
        return round == 0 ? all : all.filter(tweet -> tweet.retweetOf() == null).union(retweets);
      }
      retweets =
          retweets
              .keyBy(Tweet::retweetOf)
              .leftOuterJoin(originalOf, partitions)
              .values()
              .map(
                  pair ->
                      pair._1().toBuilder().retweetOf(pair._2().or(pair._1().retweetOf())).build());
    }
    throw new Problem(
        "A tweet is a retweet of its own retweet. Check the column that names the original.");
  }
}
