package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.store.StoreFolder;

/**
 * Keeps scores that matched nobody, so that it does not matter whether they or their users came
 * first.
 */
final class WaitingScores {
  private WaitingScores() {}

  static List<Score> read(StoreFolder folder) {
    return Files.exists(folder.waitingScores())
        ? ScoreFiles.read(folder.waitingScores(), ScoreFiles.Options.DEFAULT, ReadOptions.DEFAULT)
        : List.of();
  }

  static void write(StoreFolder folder, List<Score> scores) throws IOException {
    if (scores.isEmpty()) {
      Files.deleteIfExists(folder.waitingScores());
      return;
    }
    OutFile.write(
        folder.waitingScores(),
        out -> {
          CsvOutput csv =
              new CsvOutput(out, List.of("user_id", "screen_name", "botness", "status"));
          scores.forEach(
              score ->
                  csv.row(
                      Arrays.asList(
                          score.id(), score.screenName(), score.botness(), score.status())));
          csv.flush();
        });
  }
}
