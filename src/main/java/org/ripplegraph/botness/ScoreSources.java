package org.ripplegraph.botness;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;

/**
 * What a request says about bot scores.
 *
 * @param model see {@link BotnessModels#locate}
 * @param forget whether to remove every score, estimate and status first
 */
public record ScoreSources(
    List<Path> files, ScoreFiles.Options options, @Nullable String model, boolean forget) {
  public static final ScoreSources NONE = of(List.of());

  public static ScoreSources of(List<Path> files) {
    return new ScoreSources(files, ScoreFiles.Options.DEFAULT, null, false);
  }

  public List<Score> read(ReadOptions how) {
    return files.stream().flatMap(file -> ScoreFiles.read(file, options, how).stream()).toList();
  }
}
