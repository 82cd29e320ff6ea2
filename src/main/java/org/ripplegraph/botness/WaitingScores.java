package org.ripplegraph.botness;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.store.StoreFolder;

/**
 * Keeps scores that matched nobody, so that it does not matter whether they or their users came
 * first.
 */
public final class WaitingScores {
  private WaitingScores() {}

  /** The scores that wait in the folder, then {@code more}, which overrule them. */
  public static List<Score> and(List<Score> more, @Nullable StoreFolder folder) {
    if (folder == null || !Files.exists(folder.waitingScores())) {
      return more;
    }
    List<Score> scores =
        new ArrayList<>(
            ScoreFiles.read(
                folder.waitingScores(), ScoreFiles.Options.DEFAULT, ReadOptions.DEFAULT));
    scores.addAll(more);
    return scores;
  }

  public static void write(StoreFolder folder, List<Score> all, Removed removed)
      throws IOException {
    List<Score> scores =
        all.stream().filter(score -> !removed.hasAccount(score.id(), score.screenName())).toList();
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
