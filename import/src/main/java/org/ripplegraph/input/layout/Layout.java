package org.ripplegraph.input.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.input.table.Header;

/**
 * One tool's columns.
 *
 * @param signature columns that together mark the layout
 * @param names {@code ours=theirs} pairs, with {@code |} between a column's spellings
 */
record Layout(String tool, String signature, String names) {
  static final Layout RTWEET =
      new Layout(
          "rtweet",
          "status_id user_id is_retweet",
          """
          tweet_id=status_id time=created_at text=text hashtags=hashtags retweet_of=retweet_status_id type=is_retweet url=status_url
          quoted_id=quoted_status_id reply_to_id=reply_to_status_id user_id=user_id screen_name=screen_name name=name
          magnitude=followers_count following=friends_count statuses=statuses_count favourites=favourites_count listed=listed_count
          account_created_at=account_created_at description=description original_user_id=retweet_user_id
          original_screen_name=retweet_screen_name original_time=retweet_created_at original_text=retweet_text
          original_magnitude=retweet_followers_count\
          """);
  static final Layout TWARC =
      new Layout(
          "twarc 1",
          "id tweet_type user_screen_name",
          """
          tweet_id=id time=created_at|parsed_created_at text=text hashtags=hashtags retweet_of=retweet_or_quote_id|reweet_id|retweet_id
          type=tweet_type url=tweet_url reply_to_id=in_reply_to_status_id user_id=user_id screen_name=user_screen_name name=user_name
          magnitude=user_followers_count following=user_friends_count statuses=user_statuses_count favourites=user_favourites_count
          listed=user_listed_count account_created_at=user_created_at description=user_description
          original_user_id=retweet_or_quote_user_id original_screen_name=retweet_or_quote_screen_name|retweet_screen_name original_text=rt_text\
          """);

  /** Profiles, not tweets. {@code time} is when one was seen. */
  static final Layout ACCOUNTS =
      new Layout(
          "accounts",
          "screen_name statuses_count followers_count",
          """
          user_id=id_str|user_id|id screen_name=screen_name name=name magnitude=followers_count following=friends_count statuses=statuses_count
          favourites=favourites_count listed=listed_count account_created_at=account_created_at|created_at description=description
          time=crawled_at|seen_at|probe_time\
          """);

  static final Layout PLAIN = new Layout("plain", "", "");

  private static final String TWARC_CSV =
      """
      tweet_id=id time=created_at text=text hashtags=entities.hashtags retweet_of=referenced_tweets.retweeted.id
      quoted_id=referenced_tweets.quoted.id reply_to_id=referenced_tweets.replied_to.id references=referenced_tweets inlined=type
      user_id=author_id|author.id screen_name=author.username name=author.name magnitude=author.public_metrics.followers_count
      following=author.public_metrics.following_count statuses=author.public_metrics.tweet_count listed=author.public_metrics.listed_count
      account_created_at=author.created_at description=author.description original_user_id=retweeted_user_id original_screen_name=retweeted_username\
      """;

  private static final List<Layout> KNOWN =
      List.of(
          RTWEET,
          TWARC,
          new Layout("twarc-csv", "id referenced_tweets.retweeted.id", TWARC_CSV),
          new Layout("twarc-csv", "id referenced_tweets", TWARC_CSV),
          new Layout("twarc-csv", "id author.username", TWARC_CSV),
          new Layout(
              "twitwi",
              "id timestamp_utc user_screen_name",
              """
              tweet_id=id time=timestamp_utc text=text hashtags=hashtags retweet_of=retweeted_id url=url quoted_id=quoted_id reply_to_id=to_tweetid
              user_id=user_id screen_name=user_screen_name name=user_name magnitude=user_followers following=user_friends statuses=user_tweets
              favourites=user_likes listed=user_lists account_created_at=user_timestamp_utc|user_created_at description=user_description
              original_user_id=retweeted_user_id original_screen_name=retweeted_user original_time=retweeted_timestamp_utc\
              """),
          new Layout(
              "DMI-TCAT",
              "id from_user_name",
              """
              tweet_id=id time=time|created_at text=text hashtags=hashtags retweet_of=retweet_id|retweeted_id quoted_id=quoted_status_id|quoted_id
              reply_to_id=in_reply_to_status_id user_id=from_user_id screen_name=from_user_name name=from_user_realname
              magnitude=from_user_followercount following=from_user_friendcount statuses=from_user_tweetcount
              favourites=from_user_favourites_count listed=from_user_listed account_created_at=from_user_created_at
              description=from_user_description original_user_id=retweeted_user_id original_screen_name=retweeted_user_name\
              """),
          new Layout(
              "information operations",
              "tweetid userid tweet_time",
              """
              tweet_id=tweetid time=tweet_time text=tweet_text hashtags=hashtags retweet_of=retweet_tweetid type=is_retweet
              quoted_id=quoted_tweet_tweetid reply_to_id=in_reply_to_tweetid user_id=userid screen_name=user_screen_name name=user_display_name
              magnitude=follower_count following=following_count account_created_at=account_creation_date
              description=user_profile_description original_user_id=retweet_userid\
              """),
          new Layout(
              "SEISMIC",
              "relative_time_second number_of_followers",
              "time=relative_time_second magnitude=number_of_followers"));

  static Layout of(Header header) {
    boolean accounts =
        ACCOUNTS.marks(header)
            && Stream.of("text", "full_text", "tweet_id", "status_id", "time")
                .noneMatch(header::hasAll);
    return KNOWN.stream()
        .filter(layout -> layout.marks(header))
        .findFirst()
        .orElse(accounts ? ACCOUNTS : PLAIN);
  }

  private boolean marks(Header header) {
    return header.hasAll(signature.split(" "));
  }

  /**
   * Where each field stands in a table of this layout, after the user's own {@code --column} pairs.
   */
  Columns bind(Header header, Map<String, String> asked) {
    Map<Field, Header.Column> columns = new EnumMap<>(Field.class);
    if (names.isEmpty()) {
      // A column that the user gave one meaning must not also keep its usual one.
      Set<String> taken = asked.values().stream().map(Header::normal).collect(Collectors.toSet());
      Stream.of(Field.values())
          .forEach(
              field ->
                  columns.put(
                      field,
                      header.find(
                          field.usualNames().stream()
                              .filter(name -> !taken.contains(name))
                              .toList())));
    } else {
      for (String pair : names.split("\\s+", -1)) {
        String[] sides = pair.split("=", -1);
        columns.put(Field.named(sides[0]), header.find(List.of(sides[1].split("\\|"))));
      }
    }
    asked.forEach(
        (ours, theirs) -> {
          Header.Column column = header.find(List.of(Header.normal(theirs)));
          if (column.present()) {
            columns.put(Field.named(ours), column);
          }
        });
    return new Columns(this, columns);
  }
}
