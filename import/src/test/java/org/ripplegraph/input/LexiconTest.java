package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;

class LexiconTest {
  private static final Lexicon EXPECTED =
      new Lexicon(List.of("leave", "remain"), Map.of("out", "leave", "null", "remain"));

  @TempDir Path folder;

  private Lexicon read(String table, String... sides) {
    return Lexicon.read(
        Read.write(folder.resolve("sides.csv"), table), List.of(sides), ReadOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hashtag,side\nnull,remain\n#OUT,Leave\nx,\ny,Neutral\nz\nout,ｌｅａｖｅ",
        "My list\nTag\tfreq\tBias\nＯＵＴ\t3\tLEAVE\nNULL\t1\tremain",
        "#out;leave\r\n#null;remain"
      })
  void spellingsAgree(String table) {
    assertThat(read(table)).isEqualTo(EXPECTED);
  }

  @Test
  void aWorkbookLoads() throws IOException {
    Path file = folder.resolve("sides");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("tags");
      List<String> cells = List.of("tag", "bias", "Out", "leave", "null", "remain", "unsorted");
      for (int i = 0; i < cells.size(); i++) {
        sheet.value(2 + i / 2, i % 2, cells.get(i));
      }
    }
    assertThat(Lexicon.read(file, List.of(), ReadOptions.DEFAULT)).isEqualTo(EXPECTED);
  }

  @Test
  void sidesCanBeOrdered() {
    assertThat(read("a,leave\nb,remain", "remain", "leave").sides())
        .containsExactly("remain", "leave");
    assertThat(read("a,z\nb,x\nc,y", "z", "x").sides()).containsExactly("x", "y", "z");
  }

  private Lexicon readWarningTo(List<String> warnings, String rows) {
    Path file = Read.write(folder.resolve("sides.csv"), "hashtag,side\n" + rows);
    return Lexicon.read(file, List.of(), ReadOptions.DEFAULT.warningTo(warnings::add));
  }

  @Test
  void aSideThatLooksLikeASlipIsNamed() {
    List<String> warnings = new ArrayList<>();
    assertThat(readWarningTo(warnings, "a,democrat\nb,party 1\nc,party 2\nd,democrats").sides())
        .hasSize(4);
    assertThat(warnings).singleElement().asString().contains("line 5", "Was 'democrat' meant?");
  }

  @Test
  void soIsOneRowWithANoteAroundItsSide() {
    List<String> warnings = new ArrayList<>();
    readWarningTo(
        warnings, "a,left\nb,left\nc,far left\nd,far left\ne,right\nf,right\ng,right (unsure)");
    assertThat(warnings).singleElement().asString().contains("line 8", "Was 'right' meant?");
  }

  @Test
  void faultsNameTheirRow() {
    assertThatThrownBy(() -> read("hashtag,side\na,x\nb,y\n#A,y"))
        .hasMessageContainingAll("sides.csv, line 4", "both sides", "row 2");
    assertThatThrownBy(
            () ->
                read(
                    IntStream.range(0, 13)
                        .mapToObj(k -> "t" + k + ",s" + k)
                        .collect(Collectors.joining("\n", "hashtag,side\n\n", ""))))
        .hasMessageContainingAll("line 15", "13th side, 's12'");
    assertThatThrownBy(() -> read("hashtag,side\na,x\nb,y", "x", "z"))
        .hasMessageContainingAll("line 3", "'y' is not one of --sides x,z");
    assertThatThrownBy(() -> read("hashtag,side\na,\n"))
        .hasMessageContaining("no hashtag has a side");
    assertThatThrownBy(() -> read("hashtag,uses\na,3\n"))
        .hasMessageContaining("columns hashtag and side");
  }
}
