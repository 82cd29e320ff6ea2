package org.ripplegraph.core.tweet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.cascade.UserInfluence;

class TweetRulesTest {
  private static long[] seconds(long... values) {
    return Arrays.stream(values).map(v -> v * Times.SECOND).toArray();
  }

  @Test
  void idsSortNumericallyAndRowsInFileOrder() {
    List<String> sorted =
        List.of("9", "10", "0011", "99999999999999999999", "a10", "a9", "f", "f:2", "f:10");
    List<String> shuffled = new ArrayList<>(sorted);
    Collections.shuffle(shuffled, new Random(1));
    shuffled.sort(Ids::compare);
    assertThat(shuffled).isEqualTo(sorted);
  }

  @Test
  void anEarlyRetweetTakesTheOriginalsTimeAndTiesGoById() {
    List<String> ids = List.of("50", "100", "99", "7");
    OrderedCascade ordered =
        OrderedCascade.of(
            seconds(10, 3, 10, 12),
            new long[] {1, 2, 3, 4},
            (a, b) -> Ids.compare(ids.get(a), ids.get(b)));
    assertThat(ordered.order()).containsExactly(0, 2, 1, 3);
    assertThat(ordered.cascade().times()).containsExactly(0, 0, 0, 2);
  }

  @Test
  void anUnknownCountTakesTheMedian() {
    OrderedCascade ordered =
        OrderedCascade.of(seconds(0, 1, 2), new long[] {-1, 10, 30}, Integer::compare);
    assertThat(ordered.cascade().followers()).containsExactly(20, 10, 30);
    assertThat(ordered.unknownFollowers()).isEqualTo(1);
    assertThat(
            OrderedCascade.of(seconds(0), new long[] {-1}, Integer::compare).cascade().followers())
        .containsExactly(1);
  }

  @Test
  void collectedBeatsTheEarliestCopyWhichBeatsAStub() {
    Tweet.Builder tweet = new Tweet.Builder("1");
    List<Tweet> worstFirst =
        List.of(
            tweet.rebuilt(new Rebuilt(Rebuilt.Kind.STUB, 1, "2")).build(),
            tweet.rebuilt(new Rebuilt(Rebuilt.Kind.COPY, 9, "4")).build(),
            tweet.rebuilt(new Rebuilt(Rebuilt.Kind.COPY, 5, "3")).build(),
            tweet.rebuilt(null).build());
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4; b++) {
        assertThat(worstFirst.get(a).replaces(worstFirst.get(b))).isEqualTo(a > b);
      }
    }
  }

  @Test
  void hashtagsFoldByNfkcAndCase() {
    assertThat(Hashtags.distinct(List.of("#Straße", "STRASSE", "＃ＶＯＴＥ", "ΟΔΟΣ", "οδος", "ı")))
        .containsExactly("strasse", "vote", "ı", "οδοσ");
    assertThat(Hashtags.inText("#One a#b #2 &#39; x.org/#top #Dös #cut…"))
        .containsExactly("One", "Dös");
  }

  @Test
  void aSnowflakeCarriesItsTime() {
    String id = Long.toString((1_500_000_000_123L - 1_288_834_974_657L) << 22);
    assertThat(Ids.snowflakeTime(id)).isEqualTo(1_500_000_000_123_000_000L);
    assertThat(Ids.snowflakeTime("20")).isEqualTo(Times.UNKNOWN);
  }

  @Test
  void percentileTiesShareTheLowerPlace() {
    assertThat(UserInfluence.percentiles(new double[] {5, 0, 0, 2, 5}))
        .containsExactly(1, 0, 0, 2 / 3.0, 1);
    assertThat(UserInfluence.percentiles(new double[] {3, 3})).containsExactly(0, 0);
  }
}
