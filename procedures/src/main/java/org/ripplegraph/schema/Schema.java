package org.ripplegraph.schema;

import java.util.List;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;

/** The store's format. */
public final class Schema {
  /**
   * Raised when a release can no longer read older stores as they are; it then needs a migration.
   */
  public static final long FORMAT_VERSION = 2;

  /** A Cascade node without this property has changed since it was computed. */
  public static final String COMPUTED = "model";

  /**
   * On such a node, the time of the earliest tweet that has changed. On a computed one, it says
   * that its results are stored only roughly.
   */
  public static final String CHANGED_FROM = "changedFrom";

  /** A user without this property has tweets that are not counted yet. */
  public static final String COUNTED = "tweets";

  /**
   * On a user, those whom they follow, as ascending {@link
   * org.ripplegraph.core.follows.FollowTable#key keys}.
   */
  public static final String FOLLOWS = "follows";

  /** The values of a user's {@code botnessSource}. */
  public static final String IMPORTED = "imported";

  public static final String ESTIMATED = "estimated";
  public static final String SELF_DECLARED = "self-declared";

  /** The one that takes long to build. */
  public static final String TWEET_CONSTRAINT =
      "CREATE CONSTRAINT tweet_id IF NOT EXISTS FOR (n:Tweet) REQUIRE n.id IS UNIQUE";

  public static final String STORE_CONSTRAINT =
      "CREATE CONSTRAINT one_store_node IF NOT EXISTS FOR (n:Ripplegraph) REQUIRE n.id IS UNIQUE";

  public static final List<String> OTHER_CONSTRAINTS =
      List.of(
          "CREATE CONSTRAINT user_id IF NOT EXISTS FOR (n:User) REQUIRE n.id IS UNIQUE",
          "CREATE CONSTRAINT cascade_id IF NOT EXISTS FOR (n:Cascade) REQUIRE n.id IS UNIQUE",
          "CREATE CONSTRAINT hashtag_name IF NOT EXISTS FOR (n:Hashtag) REQUIRE n.name IS UNIQUE",
          "CREATE CONSTRAINT profile_id IF NOT EXISTS FOR (n:Profile) REQUIRE n.id IS UNIQUE",
          "CREATE CONSTRAINT cited_id IF NOT EXISTS FOR (n:Cited) REQUIRE n.id IS UNIQUE",
          "CREATE CONSTRAINT link_url IF NOT EXISTS FOR (n:Link) REQUIRE n.url IS UNIQUE",
          "CREATE CONSTRAINT mentioned_id IF NOT EXISTS FOR (n:Mentioned) REQUIRE n.id IS UNIQUE",
          STORE_CONSTRAINT);

  public static final String WORDS_INDEX = "words";

  /** The analyzer that gives that index its words. */
  public static final String WORDS_ANALYZER = "ripplegraph-words";

  /** A search is only slower without this and the next. */
  public static final String CREATE_TIME_INDEX =
      "CREATE INDEX tweet_time IF NOT EXISTS FOR (n:Tweet) ON (n.createdAt)";

  public static final String CREATE_WORDS_INDEX =
      "CREATE FULLTEXT INDEX "
          + WORDS_INDEX
          + " IF NOT EXISTS FOR (n:Tweet|User|Link) ON EACH [n.text, n.screenName, n.domain]"
          + " OPTIONS {indexConfig: {`fulltext.analyzer`: '"
          + WORDS_ANALYZER
          + "'}}";

  /** Besides their totals. */
  public static final List<String> COMPUTED_ON_USERS =
      List.of(
          "influencePercentile",
          "polarization",
          "networkPolarization",
          "engagement",
          "leaning",
          "affinities",
          "population");

  private Schema() {}

  /** With those of the constraints. */
  public static List<String> indexNames() {
    return Stream.of(
            List.of(TWEET_CONSTRAINT, CREATE_TIME_INDEX, CREATE_WORDS_INDEX), OTHER_CONSTRAINTS)
        .flatMap(List::stream)
        .map(statement -> statement.replaceFirst(".* (\\w+) IF NOT EXISTS .*", "$1"))
        .toList();
  }

  public static void requireReadable(long version, String store) {
    if (version > FORMAT_VERSION) {
      throw new Problem(
          store
              + " has format version "
              + version
              + ", which is newer than this Ripplegraph reads ("
              + FORMAT_VERSION
              + "). Upgrade Ripplegraph to open it.");
    }
  }
}
