package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.input.record.ReadOptions;

class ScoresTest {
  @TempDir Path folder;

  private List<Score> read(String text) {
    return read(text, null);
  }

  private List<Score> read(String text, Integer scale) {
    return ScoreFiles.read(
        Read.write(folder.resolve("s"), text),
        new ScoreFiles.Options(scale, null),
        ReadOptions.DEFAULT);
  }

  @Test
  void ourOwnTable() {
    assertThat(read("user_id;botness;status\n1;0,25;\n2;;Protected\n3;NA\n4;0;suspended"))
        .containsExactly(
            new Score("1", null, 0.25, null),
            new Score("2", null, null, "protected"),
            new Score("3", null, null, null),
            new Score("4", null, 0.0, "suspended"));
  }

  @Test
  void botometersOwnOutputs() {
    assertThat(
            read(
                """
                {"scores": {"english": 0.1, "universal": 0.2}, "display_scores": {"universal": 1.0}, "user": {"id": 9.0E17, "id_str": "1", "screen_name": "Ann"}}
                {'raw_scores': {'universal': {'overall': 0.3}}, 'user': {'majority_lang': None, 'user_data': {'id_str': '2', 'screen_name': "Bo"}}}
                {"display_scores": {"universal": {"overall": 3.0}}, "user": {"user_data": {"id_str": "3"}}}
                {'error': 'TweepError: Not authorized.'}
                """))
        .containsExactly(
            new Score("1", "ann", 0.2, null),
            new Score("2", "bo", 0.3, null),
            new Score("3", null, 0.6, null),
            new Score(null, null, null, null));
  }

  @Test
  void theScaleIsToldOrAskedFor() {
    assertThat(read("ann\t4.5\tfalse\nbo\t0.5\ttrue"))
        .extracting(Score::botness)
        .containsExactly(0.9, 0.1);
    assertThat(read("id_str,english,universal\n1,0.9,0.123"))
        .extracting(Score::botness)
        .containsExactly(0.123);
    assertThatThrownBy(() -> read("user_id,score\n1,0.5\n2,0.9"))
        .hasMessageContaining("--botness-scale");
    assertThat(read("user_id,score\n1,0.5", 5)).extracting(Score::botness).containsExactly(0.1);
    assertThatThrownBy(() -> read("user_id,botness\n1,0.5\n2,1.5"))
        .hasMessageContainingAll("line 3", "--botness-scale");
    assertThatThrownBy(() -> read("user_id,botness\n1,55\n2,70"))
        .hasMessageContainingAll("line 2", "outside the scale");
    assertThatThrownBy(() -> read("user_id,botness,status\n1,0.5,banned"))
        .hasMessageContainingAll("line 2", "banned");
  }

  @Test
  void namesJoinOnlyWhereIdsCannot() {
    ScoreJoin join =
        new ScoreJoin(
            read(
                "id_str,screen_name,botness\n"
                    + "1,renamed,0.1\n"
                    + "1.03E+18,BO,0.2\n"
                    + "99,cy,0.3\n"
                    + ",twin,0.4\n"
                    + "1,renamed,\n"));
    List<String> names = List.of("ann", "Bo", "cy", "twin", "twin");
    assertThat(join.match(5, i -> String.valueOf(i + 1), names::get))
        .extracting(score -> score == null ? null : score.botness())
        .containsExactly(0.1, 0.2, null, null, null);
    assertThat(join.report())
        .contains("2 of 5 matched", "1 by id, 1 by screen name", "1 have no score");
    assertThat(join.unmatched()).extracting(Score::screenName).containsExactly("cy", "twin");
  }
}
