package org.ripplegraph.input.record;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Spelling;

/** What a column can mean. The names, in lower case, are the left side of {@code --column}. */
public enum Field {
  TWEET_ID("the post's id", "id_str id status_id"),
  CASCADE_ID("the cascade", "cascade diffusion_id"),
  PARENT_ID("the retweet's true parent", ""),
  RETWEET_OF(
      "the retweeted post",
      "retweeted_status_id retweeted_status.id_str retweeted_status.id retweeted_id retweet_id"),
  TIME("the time", "created_at timestamp timestamp_ms date"),
  /** Where the time is only a day. */
  TIME_OF_DAY("the time of day", ""),
  /** In evently's data, beside a time that counts from the original. */
  ABSOLUTE_TIME("the date of a time that counts from the original", ""),
  /** On Bluesky, where a post's own time is whatever its author's app wrote. */
  SEEN_TIME("the time that a server saw the post", ""),
  TEXT("the text", "full_text"),
  HASHTAGS("the hashtags", "entities.hashtags"),
  QUOTED_ID("the quoted post", "quoted_status_id_str quoted_status_id"),
  REPLY_TO_ID("the post replied to", "in_reply_to_status_id_str in_reply_to_status_id"),
  URL("the post's address", ""),
  /**
   * Says retweet, or true, in a retweet's row; with quote or reply, retweet_of means that. If it is
   * the text, a retweet's begins with "RT @".
   */
  TYPE("the kind of post", "is_retweet"),
  /** A list of the tweets that a row refers to, each with its type and id. */
  REFERENCES("the posts referred to", "referenced_tweets"),
  /** In twarc-csv, set in a row that is there only because another refers to it. */
  INLINED("the mark of a post that is only referred to", ""),
  USER_ID("the author's id", "user.id_str user.id author_id author.id"),
  SCREEN_NAME(
      "the author's screen name", "user.screen_name username user.username author.username"),
  NAME("the author's name", "user.name author.name"),
  MAGNITUDE("the follower count", "followers followers_count user.followers_count"),
  FOLLOWING("how many the author follows", "user.friends_count"),
  STATUSES("the author's number of posts", "user.statuses_count"),
  FAVOURITES("the author's number of likes", "user.favourites_count"),
  LISTED("how many lists have the author", "user.listed_count"),
  ACCOUNT_CREATED_AT("when the account was made", "user.created_at"),
  DESCRIPTION("the account's description", "user.description"),
  ORIGINAL_USER_ID("the id of the original's author", ""),
  ORIGINAL_SCREEN_NAME("the screen name of the original's author", ""),
  ORIGINAL_TIME("the original's time", ""),
  ORIGINAL_TEXT("the original's text", ""),
  ORIGINAL_MAGNITUDE("the follower count of the original's author", ""),
  /** Where a repost is the post's own row again, with who reposted it and when. */
  REPOSTER_ID("the reposter's id", ""),
  REPOSTER_SCREEN_NAME("the reposter's screen name", ""),
  REPOST_TIME("the repost's time", ""),
  // From here on, see isAside.
  REPORTED_RETWEETS(
      "the platform's count of retweets",
      "retweet_count retweets_count public_metrics.retweet_count repost_count reposts_count"
          + " reblogs_count reblog_count share_count shares_count num_retweets n_retweets nretweets"
          + " retweet_num rt_count retweets reposts reblogs shares total_retweets stats.retweets"
          + " 转发数 轉發數 リツイート数 retuits репосты"),
  LINKS(
      "the links",
      "urls_expanded_url expanded_urls urls_expanded entities.urls outlinks urls urls_in_tweet"
          + " external_url expanded_url link_url post_links card_link enlaces liens entities_str"
          + " entities"),
  MENTIONS(
      "the accounts mentioned",
      "mentioned_users user_mentions entities.user_mentions entities.mentions mentions_screen_name"
          + " mentioned_names mentioned_user_handles tagged_users menciones 艾特用户 entities_str"
          + " entities"),
  MENTION_IDS(
      "the ids of the accounts mentioned",
      "mentions_user_id mentioned_ids mentioned_user_ids mentioned_user_dids"),
  REPLY_TO_USER_ID(
      "the id of the account replied to",
      "in_reply_to_user_id_str in_reply_to_user_id in_reply_to_user.id_str in_reply_to_user.id"
          + " to_user_id reply_to_uid to_user_did"),
  REPLY_TO_SCREEN_NAME(
      "the screen name of the account replied to",
      "in_reply_to_screen_name in_reply_to_username in_reply_to_user.username reply_to_username"
          + " reply_to_sn to_username to_user_name"),
  QUOTED_USER_ID(
      "the id of the quoted post's author",
      "quoted_user_did quote_user_id quoted_status.user.id_str quoted_tweet.user.id_str"
          + " quoted_tweet.user.id quoted_tweet.user_id quoted_tweet.author.id quote.author.id"
          + " quoted_post.profile_id"),
  QUOTED_SCREEN_NAME(
      "the screen name of the quoted post's author",
      "quoted_username quoted_user quoted_user_handle quoted_status.user.screen_name"
          + " quoted_tweet.user.username quoted_tweet.username quoted_tweet.author.username"
          + " quote.author.username"),
  QUOTED_TEXT(
      "the quoted post's text",
      "quote_text quoted_status.full_text quoted_status.text quoted_tweet.raw_content"
          + " quoted_tweet.content quoted_tweet.full_text quoted_tweet.text quote.text"
          + " quoted_post.description"),
  QUOTED_TIME(
      "the quoted post's time",
      "quoted_created_at quoted_timestamp_utc quoted_status.created_at quoted_tweet.date"
          + " quoted_tweet.created_at quote.created_at quoted_post.date_posted");

  /** In the words that users are told. */
  public final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<String> usualNames;

  Field(String meaning, String aliases) {
    this.meaning = meaning;
    usualNames = List.of((key() + " " + aliases).strip().split(" "));
  }

  /**
   * Whether it only adds to a post. Such a field is found by its usual names in any tool's table, a
   * cell that cannot be read is unknown, and it has no say in what the other columns are.
   */
  public boolean isAside() {
    return compareTo(REPORTED_RETWEETS) >= 0;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names that it goes by in a table of no known tool. */
  public List<String> usualNames() {
    return usualNames;
  }

  public static Field named(String key) {
    List<String> keys = Stream.of(values()).map(Field::key).toList();
    String normal = key.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    int place = keys.indexOf(normal.equals("followers") ? MAGNITUDE.key() : normal);
    if (place < 0) {
      throw new InvalidSetting(
          Spelling.unknown("column", key, keys)
              + " The columns are "
              + String.join(", ", keys)
              + ".");
    }
    return values()[place];
  }
}
