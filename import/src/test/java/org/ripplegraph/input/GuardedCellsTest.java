package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;

/** The apostrophe that keeps a spreadsheet from running a cell is no part of what is read back. */
class GuardedCellsTest {
  @TempDir Path folder;

  private Path written(String... rows) throws IOException {
    Path file = folder.resolve("written.csv");
    try (CsvOutput csv =
        new CsvOutput(Files.newBufferedWriter(file), List.of(rows[0].split(",")))) {
      List.of(rows).subList(1, rows.length).forEach(row -> csv.row(List.of(row.split(",", -1))));
    }
    return file;
  }

  @Test
  void scores() throws IOException {
    Path file = written("user_id,screen_name,botness", "@ann,,0.9", "-5,=b,0.8", ",nan,0.7");
    assertThat(ScoreFiles.read(file, ScoreFiles.Options.DEFAULT, ReadOptions.DEFAULT))
        .containsExactly(
            new Score("@ann", null, 0.9, null),
            new Score("-5", "=b", 0.8, null),
            new Score(null, "nan", 0.7, null));
  }

  @Test
  void aLexicon() throws IOException {
    Path file = written("hashtag,side", "+1,-left", "-ism,+right");
    assertThat(Lexicon.read(file, List.of(), ReadOptions.DEFAULT).sideOf())
        .isEqualTo(Map.of("+1", "-left", "-ism", "+right"));
  }

  @Test
  void theIdsAndNamesOfTweets() throws IOException {
    Path file = written("tweet_id,user_id,screen_name,time", "-1,@ann,,1", "2,,@bob,2");
    Read read = Read.of(ReadOptions.DEFAULT, file);
    assertThat(read.tweet("-1").userId()).isEqualTo("@ann");
    assertThat(read.tweet("2").userId()).isEqualTo("@bob");
  }

  @Test
  void theFilesOfRejects() throws IOException {
    Path file = written("file,line,reason", "@ann.csv,1,wrong", "@bob.csv,2,-5 is wrong");
    StringWriter copy = new StringWriter();
    Rejects.copyWithout(file, "@ann.csv"::equals, Removed.NONE, copy);
    assertThat(copy).hasToString("file,line,reason\n'@bob.csv,2,'-5 is wrong\n");
  }
}
