package org.ripplegraph.core.tweet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "HTTPS://WWW.Example.org:443/A?utm_source=x&id=7&fbclid=1#top"
            + " https://www.example.org/A?id=7#top",
        "http://a.example/?UTM_Medium=x&amp;gclid=2 http://a.example/",
        "https://x.com/ann/status/5?s=20&t=abc https://x.com/ann/status/5",
        "https://www.youtube.com/watch?v=k&t=20s&si=z https://www.youtube.com/watch?v=k&t=20s",
        "https://a.example/find?s=word&t=3&ref=main https://a.example/find?s=word&t=3&ref=main",
        "https://bank.example@evil.example:8080/ https://evil.example:8080/",
        "https://t.co/abc ",
        "javascript:alert(1) ",
        "https://localhost/ "
      })
  void trackingGoesAndMeaningStays(String written, String clean) {
    assertThat(Urls.clean(written)).isEqualTo(clean);
  }

  @Test
  void aTextsPunctuationIsNoPartOfItsLinks() {
    assertThat(
            Urls.inText(
                "(see https://a.example/x). https://b.example/Tea_(meal), 見て https://c.example/y。あと"
                    + " https://d.example/cut…"))
        .containsExactly(
            "https://a.example/x", "https://b.example/Tea_(meal)", "https://c.example/y");
  }

  @Test
  void anAddressIsNoMention() {
    Tweet tweet =
        new Tweet.Builder("1")
            .text("@Ann, write to bo@a.example or https://a.example/@cy .@di @cu…")
            .build();
    assertThat(tweet.pointers())
        .extracting(Pointer::target)
        .containsExactly("https://a.example/@cy", "@ann", "@di");
  }
}
