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
  REPOST_TIME("the repost's time", "");

  /** In the words that users are told. */
  public final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<String> usualNames;

  Field(String meaning, String aliases) {
    this.meaning = meaning;
    usualNames = List.of((key() + " " + aliases).strip().split(" "));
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
