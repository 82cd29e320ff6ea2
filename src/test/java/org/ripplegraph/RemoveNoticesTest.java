package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of X's notices does what X says that it means, and one that is not understood is told. */
class RemoveNoticesTest {
  /** Tweet N is by account 100 + N. Tweets 1 to 9 are to go. */
  private static final String NOTICES =
      """
      {'id': '1', 'action': 'delete', 'reason': 'deleted', 'redacted_at': null}
      {'id': '2', 'action': 'delete', 'reason': 'bounced'}
      {'id': '3', 'action': 'delete', 'reason': 'protected'}
      {'id': '104', 'action': 'delete', 'reason': 'suspended'}
      {'id': '105', 'action': 'delete', 'reason': 'deactivated'}
      {'id': '6', 'action': 'delete', 'reason': 'public_tweet_unviewable'}
      {'data': {'public_tweet_unviewable': {'tweet': {'id': '7', 'author_id': '107'}, 'application': 'apply', AT1}}}
      {'data': {'withheld': {'tweet': {'id': '8', 'author_id': '108'}, 'withheld_in_countries': ['XY'], AT1}}}
      {'user_withheld': {'user': {'id': 109, 'id_str': '109'}, 'withheld_in_countries': ['XY']}}
      {'id': '10', 'action': 'delete', 'created_at': '2024-05-01T10:01:00Z', 'reason': 'scrub_geo'}
      {'id': '111', 'action': 'delete', 'reason': 'geo_scrubbed'}
      {'id': '12', 'action': 'scrub_geo', 'reason': 'geo_scrubbed'}
      {'id': '13', 'action': 'rehydrate', 'reason': 'tweet_edited'}
      {'data': {'public_tweet_unviewable': {'tweet': {'id': '14'}, 'application': 'remove', AT2}}}
      {'data': {'public_tweet_unviewable': {'tweet': {'id': '14'}, 'application': 'apply', AT1}}}
      {'data': {'public_tweet_notice': {'tweet': {'id': '15', 'author_id': '115'}, 'application': 'apply', AT1}}}
      {'data': {'tweet_edit': {'tweet': {'id': '16'}, 'initial_tweet_id': '15', AT1}}}
      {'data': {'scrub_geo': {'user': {'id': '117'}, 'up_to_tweet_id': '17', AT1}}}
      {'data': {'user_profile_modification': {'user': {'id': '117'}, 'new_value': 'x', AT1}}}
      {'data': {'delete': {'favorite': {'id': '18', 'user_id': '118'}, AT1}}}
      {'tweet_edit': {'id': '19', 'initial_tweet_id': '18', 'timestamp_ms': '1660155761384'}}
      {'verb': 'scrub_geo', 'actor': {'id': 'id:twitter.com:120'}, 'timestampMs': '2014-08-27T23:49:40Z'}
      {'id': '121', 'action': 'delete', 'reason': 'protected', 'redacted_at': '2023-01-01T00:00:00Z'}
      {'data': {'user_unprotect': {'user': {'id': '121'}, AT1}}}
      {'id': '22', 'action': 'delete', 'reason': 'eclipsed'}
      {'id': '23', 'action': 'blur', 'reason': 'deleted'}
      {'data': {'user_vanish': {'user': {'id': '124'}, AT1}}}
      {'data': {'public_tweet_unviewable': {'tweet': {'id': '25'}, 'application': 'pend', AT1}}}
      {'verb': 'user_mute', 'object': {'id': 'tag:search.twitter.com,2012:user/126'}}
      {'user_hide': {'id': 127, 'timestamp_ms': '1700000000000'}}
      {'delete': {'status': {'user_id': 128}}}
      {'id': 'not_an_id', 'error': 'invalid_id'}
      {'id': '29', 'action': 'delete', 'reason': 'eclipsed'}
      {'id': '140', 'action': 'delete', 'reason': 'deleted'}
      """
          .replace("AT1", "'event_at': '2024-05-01T00:00:00.000Z'")
          .replace("AT2", "'event_at': '2024-05-02T00:00:00.000Z'")
          .replace('\'', '"');

  @TempDir static Path folder;

  private static Cli imported;
  private static Cli removal;
  private static List<Object> left;

  /** Tweet 140 has the id of the author of tweet 40. */
  @BeforeAll
  static void removeTwice() {
    Path store = folder.resolve("store");
    Path notices = Stores.write(folder, "notices/all.jsonl", NOTICES);
    Stores.write(folder, "notices/other.json", "{\"gone\": [\"30\"]}");
    Path tweets =
        Stores.write(
            folder,
            "tweets.csv",
            IntStream.concat(IntStream.rangeClosed(1, 40), IntStream.of(140))
                .mapToObj(i -> i + "," + (100 + i) + ",1")
                .collect(Collectors.joining("\n", "tweet_id,user_id,time\n", "")));
    Path liked =
        Stores.write(
            folder,
            "liked.jsonl",
            "{\"tweet_id\": 41, \"user_id\": 141, \"time\": 1, \"favorite\": {\"count\": 3}}");
    imported = Cli.ok("import", tweets, liked, notices, "--store", store);
    removal = Cli.ok("remove", "--deleted", notices.getParent(), "--yes", "--store", store);
    Cli.ok("remove", "--deleted", notices, "--yes", "--store", store);
    left =
        Stores.with(
            store,
            graph -> Stores.column(graph, "MATCH (t:Tweet) RETURN t.id ORDER BY toInteger(t.id)"));
  }

  @Test
  void onlyWhatIsGoneIsRemoved() {
    assertThat(left).isEqualTo(IntStream.rangeClosed(10, 41).mapToObj(i -> "" + i).toList());
  }

  @Test
  void noNoticeIsARejectAndNoTweetANotice() {
    assertThat(imported.out()).contains("42 imported", " 0 rejected");
  }

  @Test
  void whatIsNotUnderstoodIsToldWithItsPlace() {
    assertThat(removal.err().lines().filter(line -> line.startsWith("Warning")))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("all.jsonl, line 25", "'eclipsed'", "2 notices"),
            line -> assertThat(line).contains("all.jsonl, line 26", "'blur'"),
            line -> assertThat(line).contains("all.jsonl, line 27", "'user_vanish'"),
            line -> assertThat(line).contains("all.jsonl, line 28", "'pend'"),
            line -> assertThat(line).contains("all.jsonl, line 29", "'user_mute'"),
            line -> assertThat(line).contains("all.jsonl, line 30", "'user_hide'"),
            line -> assertThat(line).contains("all.jsonl, line 31", "no id"),
            line -> assertThat(line).contains("all.jsonl, line 32", "'invalid_id'"),
            line -> assertThat(line).contains("other.json", "skipped"));
  }

  @Test
  void whatRemovesNothingIsCountedAndAnIdOfTwoThingsIsTold() {
    assertThat(removal.err()).contains("5 about places", "3 about edits");
    assertThat(removal.out()).containsPattern("both a tweet and an account.*140");
  }
}
