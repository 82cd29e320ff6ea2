package org.ripplegraph.input.layout;

import static org.ripplegraph.input.layout.Layout.Trait.ACCOUNTS;
import static org.ripplegraph.input.layout.Layout.Trait.LAST_OF_A_NAME;
import static org.ripplegraph.input.layout.Layout.Trait.NESTED;
import static org.ripplegraph.input.layout.Layout.Trait.PREFIXED_IDS;
import static org.ripplegraph.input.layout.Layout.Trait.SELF_LINKS;
import static org.ripplegraph.input.layout.Layout.Trait.VERTICES;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;

/**
 * Every tool's names. Where {@code retweet_of} is the id inside an object, that object is read as
 * the original, by the same names.
 */
final class Layouts {
  static final Layout PLAIN = new Layout("plain table", "", "");

  static final Layout NODEXL_VERTICES =
      new Layout(
          "NodeXL",
          "vertex followers",
          """
          user_id=user_id screen_name=vertex name=name magnitude=followers following=followed statuses=tweets favourites=favorites
          listed=listed_count account_created_at=joined_twitter_date_(utc) description=description
          """,
          ACCOUNTS);

  private static final String TWARC_CSV =
      """
      tweet_id=id time=created_at text=text hashtags=entities.hashtags retweet_of=referenced_tweets.retweeted.id
      quoted_id=referenced_tweets.quoted.id reply_to_id=referenced_tweets.replied_to.id references=referenced_tweets inlined=type
      user_id=author_id|author.id screen_name=author.username name=author.name magnitude=author.public_metrics.followers_count
      following=author.public_metrics.following_count statuses=author.public_metrics.tweet_count listed=author.public_metrics.listed_count
      account_created_at=author.created_at description=author.description original_user_id=retweeted_user_id original_screen_name=retweeted_username
      """;

  private static final String TWARC =
      """
      tweet_id=id time=created_at|parsed_created_at text=text hashtags=hashtags retweet_of=retweet_or_quote_id|reweet_id|retweet_id
      type=tweet_type url=tweet_url quoted_id=quote_id reply_to_id=in_reply_to_status_id user_id=user_id screen_name=user_screen_name name=user_name
      magnitude=user_followers_count following=user_friends_count statuses=user_statuses_count favourites=user_favourites_count
      listed=user_listed_count account_created_at=user_created_at description=user_description
      original_user_id=retweet_or_quote_user_id original_screen_name=retweet_or_quote_screen_name|retweet_screen_name original_text=rt_text
      """;

  private static final String SNSCRAPE =
      """
      tweet_id=id_str|id time=date text=rawcontent|content hashtags=hashtags url=url retweet_of=retweetedtweet.id_str|retweetedtweet.id
      quoted_id=quotedtweet.id_str|quotedtweet.id reply_to_id=inreplytotweetidstr|inreplytotweetid user_id=user.id_str|user.id
      screen_name=user.username|username name=user.displayname magnitude=user.followerscount following=user.friendscount
      statuses=user.statusescount favourites=user.favouritescount listed=user.listedcount account_created_at=user.created
      description=user.rawdescription|user.description
      """;

  private static final String COORTWEET =
      "tweet_id=content_id retweet_of=object_id user_id=account_id|id_user time=timestamp_share";

  private static final List<Layout> TWEETS =
      List.of(
          new Layout(
              "rtweet",
              "status_id user_id is_retweet",
              """
              tweet_id=status_id time=created_at text=text hashtags=hashtags retweet_of=retweet_status_id type=is_retweet url=status_url
              quoted_id=quoted_status_id reply_to_id=reply_to_status_id user_id=user_id screen_name=screen_name name=name
              magnitude=followers_count following=friends_count statuses=statuses_count favourites=favourites_count listed=listed_count
              account_created_at=account_created_at description=description original_user_id=retweet_user_id
              original_screen_name=retweet_screen_name original_time=retweet_created_at original_text=retweet_text
              original_magnitude=retweet_followers_count
              """,
              PREFIXED_IDS),
          new Layout("twarc 1", "id tweet_type user_screen_name", TWARC),
          new Layout("Hydrator", "id tweet_url user_screen_name user_followers_count", TWARC),
          new Layout("twarc-csv", "id referenced_tweets.retweeted.id", TWARC_CSV),
          new Layout("twarc-csv", "id referenced_tweets type", TWARC_CSV),
          new Layout(
              "twitwi",
              "id timestamp_utc user_screen_name",
              """
              tweet_id=id time=timestamp_utc text=text hashtags=hashtags retweet_of=retweeted_id url=url quoted_id=quoted_id reply_to_id=to_tweetid
              user_id=user_id screen_name=user_screen_name name=user_name magnitude=user_followers following=user_friends statuses=user_tweets
              favourites=user_likes listed=user_lists account_created_at=user_timestamp_utc|user_created_at description=user_description
              original_user_id=retweeted_user_id original_screen_name=retweeted_user original_time=retweeted_timestamp_utc
              """,
              LAST_OF_A_NAME),
          new Layout(
              "Bluesky through twitwi",
              "uri timestamp_utc user_did",
              """
              tweet_id=uri time=timestamp_utc text=original_text|text hashtags=hashtags quoted_id=quoted_uri reply_to_id=to_post_uri
              user_id=user_did screen_name=user_handle name=user_display_name|user_diplay_name account_created_at=user_timestamp_utc
              reposter_id=repost_by_user_did reposter_screen_name=repost_by_user_handle repost_time=repost_timestamp_utc
              """,
              LAST_OF_A_NAME),
          new Layout(
              "DMI-TCAT",
              "id from_user_name",
              """
              tweet_id=id time=time|created_at text=text hashtags=hashtags retweet_of=retweet_id|retweeted_id quoted_id=quoted_status_id|quoted_id
              reply_to_id=in_reply_to_status_id user_id=from_user_id screen_name=from_user_name name=from_user_realname
              magnitude=from_user_followercount following=from_user_friendcount statuses=from_user_tweetcount
              favourites=from_user_favourites_count listed=from_user_listed account_created_at=from_user_created_at
              description=from_user_description original_user_id=retweeted_user_id original_screen_name=retweeted_user_name
              """),
          new Layout(
              "information operations",
              "tweetid userid tweet_time",
              """
              tweet_id=tweetid time=tweet_time text=tweet_text hashtags=hashtags retweet_of=retweet_tweetid type=is_retweet
              quoted_id=quoted_tweet_tweetid reply_to_id=in_reply_to_tweetid user_id=userid screen_name=user_screen_name name=user_display_name
              magnitude=follower_count following=following_count account_created_at=account_creation_date
              description=user_profile_description original_user_id=retweet_userid
              """),
          new Layout(
              "academictwitteR's tidy table",
              "tweet_id user_username author_id",
              """
              tweet_id=tweet_id time=created_at text=text retweet_of=sourcetweet_id type=sourcetweet_type user_id=author_id
              screen_name=user_username name=user_name magnitude=user_followers_count following=user_following_count statuses=user_tweet_count
              listed=user_list_count account_created_at=user_created_at description=user_description
              original_user_id=sourcetweet_author_id original_text=sourcetweet_text
              """),
          new Layout(
              "TAGS",
              "id_str from_user text",
              """
              tweet_id=id_str time=created_at text=text hashtags=entities_str url=status_url reply_to_id=in_reply_to_status_id_str
              user_id=from_user_id_str screen_name=from_user magnitude=user_followers_count following=user_friends_count
              """),
          new Layout(
              "NodeXL",
              "vertex_1 imported_id tweet",
              """
              tweet_id=imported_id time=tweet_date_(utc)|relationship_date_(utc) text=tweet hashtags=hashtags_in_tweet|hashtags
              url=twitter_page_for_tweet retweet_of=retweet_id quoted_id=quoted_status_id reply_to_id=in_reply_to_tweet_id screen_name=vertex_1
              """,
              SELF_LINKS,
              VERTICES),
          new Layout(
              "4CAT's table",
              "id thread_id author body",
              """
              tweet_id=id time=unix_timestamp|timestamp text=body hashtags=hashtags url=link type=is_retweet retweet_of=retweeted_tweet_id
              user_id=author_id screen_name=author name=author_fullname magnitude=author_followers following=author_following
              """),
          new Layout("CooRTweet", "object_id content_id timestamp_share", COORTWEET, SELF_LINKS),
          new Layout(
              "SEISMIC",
              "relative_time_second number_of_followers",
              "time=relative_time_second magnitude=number_of_followers"),
          new Layout("twscrape", "id_str date rawcontent user", SNSCRAPE, NESTED),
          new Layout("snscrape", "id date rawcontent url", SNSCRAPE, NESTED),
          new Layout("snscrape", "id date content url", SNSCRAPE, NESTED),
          new Layout(
              "Apify",
              "id createdat author url",
              """
              tweet_id=id time=createdat text=fulltext|text hashtags=entities.hashtags url=url type=isretweet retweet_of=retweet.id|retweeted_tweet.id
              quoted_id=quoteid|quote.id|quoted_tweet.id reply_to_id=inreplytoid user_id=author.id screen_name=author.username name=author.name
              magnitude=author.followers following=author.following statuses=author.statusescount favourites=author.favouritescount
              account_created_at=author.createdat description=author.description
              """,
              NESTED),
          new Layout(
              "Apify",
              "id full_text username user_id is_retweet",
              """
              tweet_id=id time=created_at text=full_text hashtags=hashtags url=url type=is_retweet retweet_of=retweeted_tweet.id
              quoted_id=quoted_tweet.id reply_to_id=replying_to_tweet user_id=user_id screen_name=username magnitude=user.followers_count
              """,
              NESTED),
          new Layout(
              "twarc-csv",
              "id author.username author.public_metrics created_at",
              TWARC_CSV,
              NESTED));

  private static final List<Layout> PROFILES =
      List.of(
          new Layout(
              "accounts",
              "screen_name statuses_count followers_count",
              """
              user_id=id_str|user_id|id screen_name=screen_name name=name magnitude=followers_count following=friends_count statuses=statuses_count
              favourites=favourites_count listed=listed_count account_created_at=account_created_at|created_at description=description
              time=crawled_at|seen_at|probe_time
              """,
              ACCOUNTS),
          new Layout(
              "accounts",
              "username statusescount followerscount",
              """
              user_id=id_str|id screen_name=username name=displayname magnitude=followerscount following=friendscount statuses=statusescount
              favourites=favouritescount listed=listedcount account_created_at=created description=rawdescription|description
              """,
              ACCOUNTS),
          new Layout(
              "accounts",
              "did handle followers",
              """
              user_id=did screen_name=handle name=display_name magnitude=followers following=follows statuses=posts
              account_created_at=timestamp_utc description=description time=collection_time
              """,
              ACCOUNTS,
              LAST_OF_A_NAME));

  private static final List<String> ONLY_IN_TWEETS =
      List.of("text", "full_text", "tweet_id", "status_id", "time");

  private Layouts() {}

  /** A table in which the user names a column that only tweets have is not one of profiles. */
  static Layout of(Header header, Map<String, String> asked) {
    boolean tweets =
        !"".equals(asked.get(Field.TWEET_ID.key()))
            && ONLY_IN_TWEETS.stream()
                .anyMatch(
                    name ->
                        header.hasAll(name)
                            || (!asked.getOrDefault(name, "").isEmpty()
                                && header.hasAll(Header.normal(asked.getOrDefault(name, name)))));
    return Stream.concat(TWEETS.stream(), tweets ? Stream.empty() : PROFILES.stream())
        .filter(layout -> layout.marks(header))
        .findFirst()
        .orElse(PLAIN);
  }
}
