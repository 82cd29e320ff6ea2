package org.ripplegraph.input.botness;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** Scores in a table, whose scale its column or its values may show. */
final class ScoreTable {
  private static final List<String> ID =
      List.of(
          "user_id",
          "id_str",
          "user.user_data.id_str",
          "user.id_str",
          "user_id_str",
          "userid",
          "account_id",
          "author_id",
          "id");

  private static final List<String> NAME =
      List.of(
          "screen_name",
          "user.user_data.screen_name",
          "user.screen_name",
          "screenname",
          "username",
          "user_screen_name",
          "handle");

  /**
   * On the scale of 5, at least this share of any real set of scores is above 1. Fewer look like
   * typing errors.
   */
  private static final double ABOVE_ONE = 0.1;

  private ScoreTable() {}

  static void read(Source source, ScoreFiles.Options asked, ReadOptions options, List<Score> scores)
      throws IOException {
    List<String> wanted = scoreColumns(asked.column());
    Table table =
        Table.open(
            source,
            options,
            header ->
                (header.find(wanted).present()
                        || (header.hasAll("status") && header.names().size() == 2))
                    && (header.find(ID).present() || header.find(NAME).present()),
            ScoreTable::unnamedColumns);
    Header.Column id = table.header().find(ID);
    Header.Column name = table.header().find(NAME);
    Header.Column score =
        table.header().find(Stream.concat(wanted.stream(), Stream.of("unnamed")).toList());
    Header.Column status = table.header().find(List.of("status"));
    List<Score> raw = new ArrayList<>();
    LongArrayList lines = new LongArrayList();
    table.forEachOrStop(
        row -> {
          String written = row.text(id);
          // Beside an empty id, "null" is someone's name: a missing id would be spelled so too.
          boolean byName =
              id.present() && row.raw(id).isEmpty() && row.raw(name).matches("null|nan");
          String named = byName ? row.raw(name) : row.text(name);
          if (written == null && named == null && row.text(score) != null) {
            throw new BadRecord("the row has a score but no account");
          }
          raw.add(
              new Score(
                  written == null ? null : IdText.exact(written),
                  ScoreValues.name(named),
                  ScoreValues.value(row.text(score)),
                  ScoreValues.status(row.text(status))));
          lines.add(row.line());
        });
    int scale =
        asked.scale() != null ? asked.scale() : scale(source.name(), score.name(), raw, lines);
    for (int i = 0; i < raw.size(); i++) {
      Score s = raw.get(i);
      try {
        scores.add(
            s.botness() == null
                ? s
                : new Score(
                    s.id(), s.screenName(), ScoreValues.scaled(s.botness(), scale), s.status()));
      } catch (BadRecord e) {
        throw e.at(source.name(), lines.getLong(i));
      }
    }
  }

  private static List<String> scoreColumns(@Nullable String asked) {
    if (asked != null && !asked.equals("english") && !asked.equals("universal")) {
      return List.of(Header.normal(asked));
    }
    List<String> names = new ArrayList<>(asked == null ? List.of("botness") : List.of());
    for (String language : asked == null ? List.of("universal", "english") : List.of(asked)) {
      for (String shape :
          List.of(
              "raw_scores.L.overall",
              "scores.L",
              "L",
              "raw_L",
              "L.overall",
              "display_scores.L.overall",
              "display_scores.L",
              "display_L")) {
        names.add(shape.replace("L", language));
        names.add(shape.replace("L", language).replace('.', '_'));
      }
    }
    names.addAll(
        asked == null
            ? List.of("bot_score", "botscore", "score", "overall", "display_score")
            : List.of());
    return names;
  }

  /** With no header, an account comes first and its score second. */
  private static List<String> unnamedColumns(List<String> first) {
    if (first.size() < 2 || Numbers.small(first.get(1)) == null) {
      return List.of();
    }
    List<String> names = new ArrayList<>(Collections.nCopies(first.size(), ""));
    names.set(0, Numbers.small(first.get(0)) == null ? "screen_name" : "user_id");
    names.set(1, "unnamed");
    return names;
  }

  private static int scale(String file, String column, List<Score> scores, LongArrayList lines) {
    if (column.startsWith("display")) {
      return 5;
    }
    if (column.startsWith("raw") || column.startsWith("scores")) {
      return 1;
    }
    double[] values =
        scores.stream()
            .map(Score::botness)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    long above = Arrays.stream(values).filter(v -> v > 1).count();
    if (above > 0
        && above >= ABOVE_ONE * values.length
        && (above > 1 || !column.equals("botness"))) {
      return 5;
    }
    String ask = "; say which scale it has with --botness-scale 1 or --botness-scale 5";
    for (int i = 0; above > 0 && i < scores.size(); i++) {
      Double botness = scores.get(i).botness();
      if (botness != null && botness > 1) {
        throw new BadRecord(
                "the score " + botness + " is above 1, though hardly any other is" + ask)
            .at(file, lines.getLong(i));
      }
    }
    // Botometer shows the scale of 5 with one decimal.
    boolean fine = Arrays.stream(values).anyMatch(v -> Math.abs(v * 10 - Math.rint(v * 10)) > 1e-9);
    if (values.length == 0 || column.equals("botness") || (fine && !column.equals("unnamed"))) {
      return 1;
    }
    throw new Problem(
        file + ": no score is above 1, so they could be on the scale 0 to 1 or 0 to 5" + ask + ".");
  }
}
