package org.ripplegraph.input.botness;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.json.Chunk;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.JsonFields;
import org.ripplegraph.input.json.JsonRecords;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** Reads bot scores, and puts them on the scale 0 to 1. */
public final class ScoreFiles {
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
  private static final Pattern FAILED =
      Pattern.compile("(?i).*(error|fail|not found|not auth|unknown|no tweets|timeout).*|-");
  private static final Set<String> NO_STATUS =
      Set.of("active", "ok", "public", "unknown", "deleted", "not found", "not_found");
  private static final JsonFields FIELDS =
      new JsonFields(
          "user user_data id id_str user_id screen_name username scores raw_scores display_scores"
              + " english universal overall botscore bot_score botness status error");

  /**
   * On the scale of 5, at least this share of any real set of scores is above 1. Fewer look like
   * typing errors.
   */
  private static final double ABOVE_ONE = 0.1;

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
        options.encoding(),
        source -> {
          try {
            switch (source.kind()) {
              case JSON -> readJson(source, asked, scores);
              case TABLE, WORKBOOK -> readTable(source, asked, options, scores);
              case EMPTY, BINARY -> throw new NotTweets("an empty or binary file");
            }
          } catch (NotTweets e) {
            throw new Problem(
                source.name()
                    + ": bot scores are a table with the columns user_id, botness and status, or"
                    + " Botometer's output, but this looks like "
                    + e.looksLike()
                    + ". --botness-column names a score column.",
                e);
          }
        });
    if (scores.isEmpty()) {
      throw new Problem(path + ": it holds no scores.");
    }
    return scores;
  }

  private static void readJson(Source source, Options asked, List<Score> scores)
      throws IOException {
    JsonRecords records = JsonRecords.of(source.bytes());
    String language = "english".equals(asked.column()) ? "english" : "universal";
    for (Chunk chunk = records.next(); chunk != null; chunk = records.next()) {
      for (int i = 0; i < chunk.size(); i++) {
        try {
          chunk.parse(
              i,
              FIELDS,
              result ->
                  scores.add(
                      fromJson(result, language, asked.scale() == null ? 1 : asked.scale())));
        } catch (BadRecord e) {
          throw e.at(source.name(), chunk.line(i));
        }
      }
    }
  }

  private static Score fromJson(Json result, String language, int plainScale) {
    Json user =
        result.object("user").has("user_data")
            ? result.object("user").object("user_data")
            : result.has("user") ? result.object("user") : result;
    String id =
        Stream.of("id_str", "user_id", "id")
            .map(user::rawId)
            .filter(Objects::nonNull)
            .findFirst()
            .map(IdText::exact)
            .orElse(null);
    Double botness = null;
    boolean recognised = result.has("error") || result.has("status") || result.has("user_id");
    for (String key :
        List.of("raw_scores", "scores", "display_scores", "botness", "bot_score", "botscore")) {
      Object value = result.get(key);
      recognised |= value != null;
      value =
          value instanceof Json byLanguage
              ? byLanguage.get(
                  byLanguage.has(language)
                      ? language
                      : language.equals("english") ? "universal" : "english")
              : value;
      value = value instanceof Json parts ? parts.get("overall") : value;
      if (botness == null && value instanceof Number number && number.doubleValue() >= 0) {
        botness =
            scaled(
                number.doubleValue(),
                key.equals("display_scores") ? 5 : key.endsWith("scores") ? 1 : plainScale);
      }
    }
    if (!recognised) {
      throw new BadRecord("the record is not a Botometer result: it has no scores and no error");
    }
    return new Score(
        id, name(user.text("screen_name", "username")), botness, status(result.text("status")));
  }

  private static void readTable(
      Source source, Options asked, ReadOptions options, List<Score> scores) throws IOException {
    List<String> wanted = scoreColumns(asked.column());
    Table table =
        Table.open(
            source,
            options,
            header ->
                (header.find(wanted).present()
                        || (header.hasAll("status") && header.names().size() == 2))
                    && (header.find(ID).present() || header.find(NAME).present()),
            ScoreFiles::unnamedColumns);
    Header.Column id = table.header().find(ID);
    Header.Column name = table.header().find(NAME);
    Header.Column score =
        table.header().find(Stream.concat(wanted.stream(), Stream.of("unnamed")).toList());
    Header.Column status = table.header().find(List.of("status"));
    List<Score> raw = new ArrayList<>();
    LongArrayList lines = new LongArrayList();
    table.forEachOrStop(
        source.name(),
        row -> {
          String written = row.text(id);
          if (written == null && row.text(name) == null && row.text(score) != null) {
            throw new BadRecord("the row has a score but no account");
          }
          raw.add(
              new Score(
                  written == null ? null : IdText.exact(written),
                  name(row.text(name)),
                  value(row.text(score)),
                  status(row.text(status))));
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
                : new Score(s.id(), s.screenName(), scaled(s.botness(), scale), s.status()));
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

  private static double scaled(double value, int scale) {
    if (value > scale) {
      throw new BadRecord(
          "the score "
              + value
              + " is outside the scale 0 to "
              + scale
              + (scale == 1 ? "; for the scale 0 to 5, pass --botness-scale 5" : ""));
    }
    // In decimal, so that 3.0 of 5 is exactly the threshold 0.6.
    return scale == 1
        ? value
        : BigDecimal.valueOf(value).multiply(new BigDecimal("0.2")).doubleValue();
  }

  private static @Nullable Double value(@Nullable String text) {
    BigDecimal number = text == null ? null : Numbers.small(text);
    if (text == null
        || (number == null ? FAILED.matcher(text).matches() : number.doubleValue() == -1)) {
      return null;
    }
    if (number == null || number.signum() < 0) {
      throw new BadRecord(
          BadRecord.quote(text) + " is not a score; leave the cell empty if it is unknown");
    }
    return number.doubleValue();
  }

  private static @Nullable String status(@Nullable String text) {
    String status = text == null ? "" : text.strip().toLowerCase(Locale.ROOT);
    if (status.equals("protected") || status.equals("suspended")) {
      return status.intern();
    }
    if (status.isEmpty() || NO_STATUS.contains(status) || FAILED.matcher(status).matches()) {
      return null;
    }
    throw new BadRecord(
        "the status " + BadRecord.quote(status) + " is not blank, protected or suspended");
  }

  private static @Nullable String name(@Nullable String written) {
    return written == null
        ? null
        : Profile.idByName(written.replaceFirst("^'(?=@)", "")).substring(1);
  }
}
