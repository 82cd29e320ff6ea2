package org.ripplegraph.input.botness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;

/** Reads bot scores, and puts them on the scale 0 to 1. */
public final class ScoreFiles {

  /**
   * What the user says of a file.
   *
   * @param scale 1 or 5; null to tell from the file
   * @param column which score to take: english, universal, or any column's name; null for the usual
   */
  public record Options(@Nullable Integer scale, @Nullable String column) {
    public static final Options DEFAULT = new Options(null, null);
  }

  private ScoreFiles() {}

  public static List<Score> read(Path path, Options asked, ReadOptions options) {
    List<Score> scores = new ArrayList<>();
    Sources.visitAll(
        path,
        options,
        source -> {
          try {
            if (source.kind() == Source.Kind.JSON) {
              BotometerResults.read(source, asked, scores);
            } else {
              ScoreTable.read(source, asked, options, scores);
            }
          } catch (NotTweets e) {
            throw e.instead(
                source.name(),
                "bot scores are Botometer's output, or a table of user_id, status and botness (or"
                    + " the column that --botness-column names)");
          }
        });
    if (scores.isEmpty()) {
      throw new Problem(path + ": it holds no scores.");
    }
    return scores;
  }
}
