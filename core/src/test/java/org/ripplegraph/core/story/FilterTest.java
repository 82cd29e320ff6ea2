package org.ripplegraph.core.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.tweet.Times;

class FilterTest {
  private static Filter of(String key, Object value) {
    return Filter.of(new Config(Map.of(key, value), Filter.KEYS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "BALLOT|Trump's #ballot.|true",
        "ballot|ballots|false",
        "eleccion strasse|Elección, Straße|true",
        "\"mail ballot\"|by mail, ballot|true",
        "\"mail ballot\"|ballot by mail|false",
        "“mail ballot” x|mail ballot|false",
        "mail ballot|ballot by mail|true",
        "\"mail ballot|ballot by mail|true",
        "cats OR dogs|cats|false",
        "-cats text:dogs*|cats text dogs|true",
        "*|anything|false",
        "amp|this &amp; that|false",
        "疫苗|新冠疫苗接种|true",
        "疫苗|苗疫|false",
        "ワクチン|コロナﾜｸﾁﾝを打つ|true",
        "ハン|パン|false",
        "선거|대통령선거가|true",
        "เลือกตั้ง|การเลือกตั้งครั้งนี้|true",
        "ВЫБОРЫ|выборы|true",
        "мой|мои|false",
        "انتخابات|اِنْتِخَابَات|true",
        "चुनाव|यह चुनाव है|true",
        "चुनाव|चनव|false",
        "❤|I❤️it|true"
      })
  void wordsMatchWholeInAnyScript(String search, String text, boolean found) {
    assertThat(of("search", search).findsWordsIn(text)).isEqualTo(found);
  }

  @Test
  void aDayIsWhole() {
    long day = Times.of(Instant.parse("2024-08-15T00:00:00Z"));
    assertThat(of("from", "2024-08-15").from()).isEqualTo(day);
    assertThat(of("to", "2024-08-15").to()).isEqualTo(day + 86_400 * Times.SECOND - 1);
    assertThat(of("to", "2024-08-15 02:00+02:00").to()).isEqualTo(day);
    assertThat(of("from", "2024-08-15T02:00:00 02:00").from()).isEqualTo(day);
    assertThatThrownBy(() -> of("from", "15/08/2024"))
        .hasMessageContaining("from must be a day or a time");
  }

  @Test
  void aDomainTakesThoseBelowItAndNoLookalike() {
    Filter filter = of("domain", "https://www.Example.org/page");
    assertThat(List.of("example.org", "news.example.org")).allMatch(filter::takesDomain);
    assertThat(List.of("badexample.org", "example.org.evil.example"))
        .noneMatch(filter::takesDomain);
  }
}
