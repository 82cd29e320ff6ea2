package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Seeds;

class SeedsTest {
  @TempDir Path folder;

  private Seeds read(String text) throws IOException {
    return Seeds.read(
        Files.writeString(folder.resolve("seeds.csv"), text), List.of(), ReadOptions.DEFAULT);
  }

  @Test
  void idsAndNamesAreReadHoweverTheyAreSpelled() throws IOException {
    Seeds seeds =
        read(
            """
            \ufeffMy seeds

            User ID;Screen Name;Party
            12.0;; Left
            1.03E+18;'@Ann;LEFT
            ;https://x.com/Bob?s=20;right
            ;"@cy, @di";right
            '@ed;;right
            14;fay;
            """);
    assertThat(seeds.sides()).containsExactly("left", "right");
    assertThat(seeds.accounts())
        .containsExactlyInAnyOrder(
            new Seed("12", "", "left"),
            new Seed("", "ann", "left"),
            new Seed("", "bob", "right"),
            new Seed("", "cy", "right"),
            new Seed("", "di", "right"),
            new Seed("@ed", "", "right"));
    assertThat(read("5\t+1\n6\t-1\n").sides()).containsExactly("-1", "+1");
  }

  @Test
  void aFaultNamesItsRow() {
    Map.of(
            "user_id,side\n1,a\n2,b\n1,b",
            "line 4: '1' is on both sides",
            IntStream.range(0, 13)
                .mapToObj(k -> k + ",s" + k)
                .collect(Collectors.joining("\n", "user_id,side\n", "")),
            "line 14: this row has a 13th side",
            "user_id,side\n1.03E+18,a\n2,b",
            "line 2: user_id '1.03E+18' was rounded",
            "user_id,side\n,a\n2,b",
            "line 2: the row has the side 'a' but no account",
            "user_id,side\n1,a\n2,a",
            "every account is on the side 'a'",
            "hashtag,side\nx,a\ny,b",
            "user_id or screen_name, and side")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .hasMessageContaining("seeds.csv")
                    .hasMessageContaining(message));
  }
}
