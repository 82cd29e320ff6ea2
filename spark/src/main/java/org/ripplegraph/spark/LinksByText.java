package org.ripplegraph.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AuthorsTexts;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;
import scala.Tuple2;

/** {@code --link-by-text}, one retweeted author at a time, by the rules of any other import. */
final class LinksByText {
  final JavaRDD<Tweet> tweets;

  /** The authors of the originals that had to be rebuilt. */
  final JavaRDD<Profile> authors;

  /** {@code standIn} is null if the import has the original. */
  private record Link(Tweet retweet, @Nullable Tweet standIn, Profile author)
      implements Serializable {}

  LinksByText(
      JavaRDD<Tweet> all, JavaRDD<Profile> profiles, JavaRDD<Found> records, int partitions) {
    JavaPairRDD<String, Tweet> candidates =
        all.filter(tweet -> tweet.observed() && TextLink.in(tweet.text()) != null)
            .keyBy(Tweet::id)
            .subtractByKey(
                records
                    .map(Found::item)
                    .filter(Item.Typed.class::isInstance)
                    .keyBy(item -> ((Item.Typed) item).id()),
                partitions)
            .subtractByKey(
                all.filter(tweet -> tweet.retweetOf() != null).keyBy(Tweet::retweetOf), partitions)
            .values()
            .keyBy(tweet -> requireNonNull(TextLink.in(tweet.text())).author());
    JavaPairRDD<String, Tweet> originals =
        all.filter(tweet -> tweet.userId() != null && tweet.text() != null)
            .keyBy(Tweet::userId)
            .join(
                byName(profiles).mapToPair(named -> new Tuple2<>(named._2().id(), named._1())),
                partitions)
            .mapToPair(pair -> pair._2().swap());
    JavaRDD<Profile> described =
        records
            .map(Found::item)
            .filter(Item.Account.class::isInstance)
            .map(item -> ((Item.Account) item).profile());
    JavaRDD<Link> found =
        candidates
            .cogroup(originals, byName(profiles.union(described)), partitions)
            .values()
            .flatMap(author -> links(author._1(), author._2(), author._3()).iterator())
            .persist(StorageLevel.DISK_ONLY());
    // A retweet cannot be retweeted, so someone typed that one's "RT @".
    JavaRDD<Link> links =
        found
            .keyBy(link -> link.retweet.id())
            .subtractByKey(found.keyBy(link -> link.retweet.retweetOf()), partitions)
            .values();
    JavaRDD<Link> rebuilt = links.filter(link -> link.standIn != null);
    authors = rebuilt.map(Link::author);
    tweets =
        all.union(links.map(Link::retweet))
            .union(rebuilt.map(Link::standIn))
            .keyBy(Tweet::id)
            .reduceByKey(Tweet::mergedWith, partitions)
            .values();
  }

  private static JavaPairRDD<String, Profile> byName(JavaRDD<Profile> profiles) {
    return profiles
        .filter(profile -> profile.screenName() != null)
        .keyBy(profile -> Profile.idByName(requireNonNull(profile.screenName())));
  }

  private static List<Link> links(
      Iterable<Tweet> retweets, Iterable<Tweet> originals, Iterable<Profile> accounts) {
    AuthorsTexts texts = new AuthorsTexts();
    originals.forEach(texts::add);
    Optional<Profile> known =
        StreamSupport.stream(accounts.spliterator(), false).reduce(TextLink::likelier);
    List<Link> links = new ArrayList<>();
    for (Tweet tweet : retweets) {
      TextLink link = requireNonNull(TextLink.in(tweet.text()));
      Profile author = known.orElse(link.unknownAuthor(tweet));
      String original = texts.find(link, tweet);
      links.add(
          new Link(
              TextLink.linked(tweet, original == null ? link.madeUpId() : original),
              original == null ? link.standIn(tweet, author) : null,
              author));
    }
    return links;
  }
}
