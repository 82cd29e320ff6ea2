package org.ripplegraph.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick parser against Jackson: it may give up, but never differ. */
class SkimmerTest {
  private static final WantedFields WANTED =
      new WantedFields("a b é same_head_1_same_tail", name -> name.equals("x") ? 1 : 0, null);
  private static final List<String> NAMES =
      List.of(
          "a",
          "b",
          "é",
          "x",
          "y",
          "",
          "a\\u0062",
          "same_head_1_same_tail",
          "same_head_2_same_tail");
  private static final List<String> PLAIN =
      List.of(
          "0",
          "-7",
          "1.50",
          "2e3",
          "9223372036854775807",
          "9223372036854775808",
          "true",
          "false",
          "null",
          "\"\"",
          "{\"$numberLong\": \"5\"}");
  private static final List<String> LETTERS =
      List.of(
          "x",
          "long run of text",
          "é",
          "😌",
          "\\\"",
          "\\\\",
          "\\n",
          "\\/",
          "\\ud83d\\ude0c",
          "}",
          ",");

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static String several(Random random, Supplier<String> each, String between) {
    return Stream.generate(each).limit(random.nextInt(5)).collect(Collectors.joining(between));
  }

  private static String value(Random random, int depth) {
    return switch (depth == 0 ? 3 : random.nextInt(depth > 3 ? 2 : 4)) {
      case 0 -> pick(random, PLAIN);
      case 1 -> '"' + several(random, () -> pick(random, LETTERS), "") + '"';
      case 2 -> "[" + several(random, () -> value(random, depth + 1), ",") + "]";
      default ->
          "{ "
              + several(
                  random,
                  () -> '"' + pick(random, NAMES) + "\" :" + value(random, depth + 1),
                  ",\n")
              + "}";
    };
  }

  private static Object wanted(Object value) {
    if (value instanceof Json object) {
      List<Object> fields = new ArrayList<>();
      object.forEach(
          (key, inner) ->
              fields.addAll(
                  inner != null && WANTED.fields.keeps(key)
                      ? List.of(key, wanted(inner))
                      : List.of()));
      return Map.of("object", fields);
    }
    return value instanceof List<?> list ? list.stream().map(SkimmerTest::wanted).toList() : value;
  }

  @Test
  void agreesOnSoundAndDamagedRecords() {
    int skimmed = 0;
    for (int seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed);
      String text = value(random, 0);
      int place = random.nextInt(text.length());
      // Half lose one bracket, quote, colon or comma, or their end.
      if (seed % 2 == 1 && "{}[]\":,".indexOf(text.charAt(place)) >= 0) {
        text = text.substring(0, place) + (seed % 4 == 1 ? "" : text.substring(place + 1));
      }
      byte[] bytes = text.getBytes(UTF_8);
      WantedFields.Skimmed quick = Skimmer.skim(WANTED, bytes, 0, bytes.length);
      if (quick != null) {
        List<Object> whole = new ArrayList<>();
        JsonFields.ALL.parse(bytes, 0, bytes.length, whole::add);
        assertThat(List.of(wanted(quick.object())))
            .as("seed %d: %s", seed, text)
            .isEqualTo(wanted(whole));
        skimmed++;
      }
    }
    // It gives up on the damaged, on escaped names and on numbers beyond a long.
    assertThat(skimmed).isGreaterThan(5_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"y\": {\"x\": 1}} | 1",
        "{\"x\": null, \"a\": {\"x\": false}} | 0",
        "{\"y\": [{\"x\": 1}]} | 0"
      })
  void hintsComeFromFilledFieldsThatCouldBeColumns(String text, int hints) {
    assertThat(Skimmer.skim(WANTED, text.getBytes(UTF_8), 0, text.length()).hints())
        .isEqualTo(hints);
  }
}
