package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;

/** What each format says that a post points to, and how many retweets its platform counted. */
class PointersTest {
  @TempDir Path folder;

  private Read json(String... lines) {
    return Read.strictly(folder, String.join("\n", lines).replace('\'', '"'));
  }

  private static List<String> pointers(Tweet tweet) {
    return tweet.pointers().stream()
        .map(
            to ->
                Stream.of(
                        to.kind().name(),
                        to.target(),
                        to.userId(),
                        to.screenName(),
                        to.text(),
                        to.time() == Times.UNKNOWN ? null : "" + to.time() / Times.SECOND)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static final String V1 =
      "{'id_str': '1', 'created_at': 1700000000, 'text': '@bo https://t.co/a', 'user': {'id_str':"
          + " '7'}, 'retweet_count': %d, 'in_reply_to_status_id_str': '2',"
          + " 'in_reply_to_user_id_str': '8', 'in_reply_to_screen_name': 'bo',"
          + " 'quoted_status_id_str': '3', 'quoted_status': {'id_str': '3', 'created_at':"
          + " 1600000000, 'text': 'said', 'user': {'id_str': '9', 'screen_name': 'cy'}},"
          + " 'entities': {'urls': [{'url': 'https://t.co/a', 'expanded_url':"
          + " 'https://a.example/x?utm_source=t'}, {'expanded_url':"
          + " 'https://twitter.com/i/web/status/1'}], 'user_mentions': [{'id_str': '8',"
          + " 'screen_name': 'bo'}]}}";

  private static final List<String> ALL_FOUR =
      List.of(
          "REPLIES_TO 2 8 bo",
          "QUOTES 3 9 cy said 1600000000",
          "LINKS_TO https://a.example/x",
          "MENTIONS 8 8 bo");

  @Test
  void theHighestCountOfAnyRecordStays() {
    String retweet =
        "{'id_str': '%d', 'created_at': 1700000009, 'user': {'id_str': '5'}, 'retweeted_status':"
            + " %s}";
    Read read =
        json(
            retweet.formatted(4, V1.formatted(12)),
            V1.formatted(0),
            retweet.formatted(5, V1.formatted(30)),
            retweet.formatted(6, V1.formatted(20)));
    assertThat(pointers(read.tweet("1"))).isEqualTo(ALL_FOUR);
    assertThat(read.tweet("1").reportedRetweets()).isEqualTo(30);
    assertThat(read.tweet("4").pointers()).isEmpty();
    assertThat(read.ids()).containsExactly("1", "4", "5", "6");
    assertThat(read.cascades().profiles())
        .extracting(Profile::id)
        .containsExactlyInAnyOrder("5", "7");
  }

  @Test
  void twitterV2() {
    Tweet tweet =
        json("{'data': [{'id': '1', 'text': 'x', 'author_id': '7', 'created_at': 1700000000,"
                + " 'in_reply_to_user_id': '8', 'public_metrics': {'retweet_count': 4},"
                + " 'referenced_tweets': [{'type': 'replied_to', 'id': '2'}, {'type': 'quoted',"
                + " 'id': '3'}], 'entities': {'urls': [{'expanded_url': 'https://s.example/1',"
                + " 'unwound_url': 'https://a.example/x'}, {'expanded_url': 'https://p.example/',"
                + " 'media_key': '3_1'}], 'mentions': [{'id': '8', 'username': 'bo'}]}}],"
                + " 'includes': {'users': [{'id': '8', 'username': 'bo'}, {'id': '9', 'username':"
                + " 'cy'}], 'tweets': [{'id': '3', 'text': 'said', 'author_id': '9', 'created_at':"
                + " 1600000000}]}}")
            .tweet("1");
    assertThat(pointers(tweet)).isEqualTo(ALL_FOUR);
    assertThat(tweet.reportedRetweets()).isEqualTo(4);
  }

  @Test
  void graphQl() {
    Tweet tweet =
        json("{'rest_id': '1', 'legacy': "
                + V1.formatted(4)
                    .replace("'text': '@bo", "'full_text': '@bo")
                    .replace("'quoted_status':", "'other':")
                + ", 'quoted_status_result': {'result': {'rest_id': '3', 'legacy': {'full_text':"
                + " 'said', 'created_at': 1600000000, 'user_id_str': '9'}, 'core': {'user_results':"
                + " {'result': {'legacy': {'screen_name': 'cy'}}}}}}}")
            .tweet("1");
    assertThat(pointers(tweet)).isEqualTo(ALL_FOUR);
    assertThat(tweet.reportedRetweets()).isEqualTo(4);
  }

  @Test
  void gnip() {
    Tweet tweet =
        json("{'verb': 'post', 'id': '1', 'postedTime': 1700000000, 'body': 'x', 'actor': {'id':"
                + " '7'}, 'retweetCount': 4, 'inReplyTo': {'link':"
                + " 'http://twitter.com/bo/statuses/2'}, 'twitter_entities': {'urls':"
                + " [{'expanded_url': 'https://s.example/1'}], 'user_mentions': [{'id_str': '8',"
                + " 'screen_name': 'bo'}]}, 'gnip': {'urls': [{'expanded_url':"
                + " 'https://a.example/x'}]}, 'twitter_quoted_status': {'id': '3', 'postedTime':"
                + " 1600000000, 'body': 'said', 'actor': {'id': '9', 'preferredUsername': 'cy'}}}")
            .tweet("1");
    assertThat(pointers(tweet))
        .containsExactly("REPLIES_TO 2 bo", ALL_FOUR.get(1), ALL_FOUR.get(2), ALL_FOUR.get(3));
    assertThat(tweet.reportedRetweets()).isEqualTo(4);
  }

  @Test
  void mastodon() {
    Tweet tweet =
        json("{'id': '1', 'uri': 'https://m.example/s/1', 'created_at': 1700000000, 'account':"
                + " {'acct': 'ann@m.example'}, 'reblogs_count': 4, 'content': '<p>@bo"
                + " <a><span>https://</span><span>a.example/x</span></a></p>', 'in_reply_to_id':"
                + " '2', 'in_reply_to_account_id': '8', 'mentions': [{'id': '8', 'acct': 'bo',"
                + " 'url': 'https://m.example/@bo'}]}")
            .tweet("https://m.example/s/1");
    assertThat(pointers(tweet))
        .containsExactly(
            "REPLIES_TO 2 bo@m.example bo@m.example",
            ALL_FOUR.get(2),
            "MENTIONS bo@m.example bo@m.example bo@m.example");
    assertThat(tweet.reportedRetweets()).isEqualTo(4);
  }

  @Test
  void bluesky() {
    String post = "at://did:plc:%s/app.bsky.feed.post/k";
    Tweet tweet =
        json(("{'uri': '%s', 'author': {'did': 'did:plc:a'}, 'repostCount': 4, 'record': {'text':"
                  + " 'a.example/x...', 'createdAt': 1700000000, 'reply': {'parent': {'uri':"
                  + " '%s'}}, 'embed': {'record': {'record': {'uri': '%3$s'}}, 'media':"
                  + " {'external': {'uri': 'https://b.example/'}}}, 'facets': [{'features':"
                  + " [{'uri': 'https://a.example/x'}, {'did': 'did:plc:d'}]}]}, 'embed':"
                  + " {'record': {'record': {'uri': '%3$s', 'author': {'did': 'did:plc:c',"
                  + " 'handle': 'cy.test'}, 'value': {'text': 'said', 'createdAt': 1690000000}}}}}")
                .formatted(post.formatted("a"), post.formatted("b"), post.formatted("c")))
            .tweet(post.formatted("a"));
    assertThat(pointers(tweet))
        .containsExactly(
            "REPLIES_TO " + post.formatted("b") + " did:plc:b",
            "QUOTES " + post.formatted("c") + " did:plc:c cy.test said 1690000000",
            ALL_FOUR.get(2),
            "LINKS_TO https://b.example/",
            "MENTIONS did:plc:d did:plc:d");
    assertThat(tweet.reportedRetweets()).isEqualTo(4);
  }

  @Test
  void aToolsTable() {
    Read read =
        Read.strictly(
            folder,
            """
            status_id,user_id,created_at,text,is_retweet,retweet_status_id,retweet_count,reply_to_status_id,reply_to_user_id,reply_to_screen_name,quoted_status_id,quoted_user_id,quoted_screen_name,quoted_text,quoted_created_at,urls_expanded_url,mentions_user_id,mentions_screen_name
            x1,x7,1700000000,words,FALSE,NA,4,x2,x8,bo,x3,x9,cy,said,1600000000,https://a.example/x,x8,bo
            x5,x7,1700000005,RT @di: more @cy,TRUE,x4,70,NA,NA,NA,NA,NA,NA,NA,NA,"c(""https://b.example/1"", ""https://b.example/2"")",NA,NA
            """);
    assertThat(pointers(read.tweet("1"))).isEqualTo(ALL_FOUR);
    assertThat(pointers(read.tweet("4")))
        .containsExactly(
            "LINKS_TO https://b.example/1", "LINKS_TO https://b.example/2", "MENTIONS @cy cy");
    assertThat(read.tweet("4").reportedRetweets()).isEqualTo(70);
  }

  @Test
  void aCellOfEntities() {
    Read read =
        Read.strictly(
            folder,
            """
            id_str,from_user,text,created_at,entities_str
            1,ann,@bo,1700000000,"{'hashtags': [], 'urls': [{'expanded_url': 'https://a.example/x'}], 'user_mentions': [{'id_str': '8', 'screen_name': 'bo'}]}"
            """);
    assertThat(pointers(read.tweet("1"))).isEqualTo(ALL_FOUR.subList(2, 4));
  }

  @Test
  void anUnknownTableLosesNoPostOverThem() {
    Read read =
        Read.of(
            folder,
            """
            tweet_id,user_id,time,text,reply_to_id,retweetCount,links,mentionedUsers
            1,7,1700000000,see https://c.example/z,1.824079668791714e+18,1.2K,"[{'expanded_url': 'https://a.example/x'}]","[{'id_str': '8', 'screen_name': 'bo'}]"
            2,7,1700000001,see https://c.example/z,1.82408E+18,many,"[{'expanded_url': 'https://a.exa",[]
            """);
    assertThat(pointers(read.tweet("1")))
        .containsExactly(
            "REPLIES_TO rounded:1.824079668791714e+18", ALL_FOUR.get(2), ALL_FOUR.get(3));
    assertThat(read.tweet("1").replyToId()).isNull();
    // Six digits could be any of a million posts.
    assertThat(pointers(read.tweet("2"))).containsExactly("LINKS_TO https://c.example/z");
    assertThat(read.tweet("2").reportedRetweets()).isEqualTo(Profile.UNKNOWN);
    assertThat(read.messages()).contains("known by its rounded number: 1");
  }
}
