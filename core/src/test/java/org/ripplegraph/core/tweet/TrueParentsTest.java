package org.ripplegraph.core.tweet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.tweet.TrueParents.Name;

class TrueParentsTest {
  private static final String POST = "at://did:plc:ann/app.bsky.feed.post/1";

  private static String repost(String account, int key) {
    return "at://did:plc:" + account + "/app.bsky.feed.repost/" + key;
  }

  private static int[] parents(List<String> ids, String... named) {
    return TrueParents.of(
        ids.size(), j -> Name.orNull(Arrays.asList(named).get(j)), j -> Name.of(ids.get(j)));
  }

  @Test
  void aParentMustBeAnEarlierTweetOfTheCascade() {
    assertThat(parents(List.of("0", "7", "x", "07", "9"), null, "0", "9", "7", "8"))
        .containsExactly(-1, 0, -1, 1, -1);
    assertThat(parents(List.of("0", "7"), null, null)).isNull();
  }

  @Test
  void aRepostStandsForItsAccountsOtherReposts() {
    String madeUp = AtUris.repostId("did:plc:cat", POST);
    assertThat(
            parents(
                List.of(
                    POST,
                    repost("bob", 2),
                    madeUp,
                    repost("dan", 1),
                    repost("eve", 1),
                    repost("fay", 1),
                    repost("gus", 1)),
                null,
                POST,
                repost("bob", 1),
                repost("cat", 5),
                AtUris.repostId("did:plc:dan", POST),
                repost("ann", 1),
                repost("bo", 2)))
        .containsExactly(-1, 0, 1, 2, 3, -1, -1);
  }
}
