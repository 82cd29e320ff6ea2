package org.ripplegraph.botness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.Schema;

/** Puts scores on the users of a graph. An imported score always wins over an estimate. */
public final class BotnessWriter {
  private static final int BATCH = 20_000;

  private final Graph graph;

  public BotnessWriter(Graph graph) {
    this.graph = graph;
  }

  public static Map<String, @Nullable Object> properties(Score score) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put("botness", score.botness());
    properties.put("botnessSource", score.botness() == null ? null : Schema.IMPORTED);
    properties.put("status", score.status());
    return properties;
  }

  /** Users that the scores do not name keep what they have. */
  public void importScores(ScoreJoin join) {
    List<String> ids = new ArrayList<>();
    List<@Nullable String> names = new ArrayList<>();
    List<Score> current = new ArrayList<>();
    graph.forEach(
        Steps.get("imported-scores"),
        Map.of(),
        row -> {
          ids.add(row.text("id"));
          names.add(row.optionalText("name"));
          current.add(
              new Score(
                  null,
                  null,
                  row.get("botness") == null ? null : row.number("botness"),
                  row.optionalText("status")));
        });
    Score[] matched = join.match(ids.size(), ids::get, names::get);
    write(
        IntStream.range(0, matched.length)
            .filter(
                i ->
                    matched[i] != null
                        && !properties(matched[i]).equals(properties(current.get(i))))
            .mapToObj(i -> Map.of("id", ids.get(i), "set", properties(matched[i]))));
  }

  /** Gives a score of 1 to the users who call themselves bots and have no imported one. */
  public void scoreDeclaredBots() {
    graph.write("CALL ripplegraph.declaredBots()", Map.of());
  }

  /** Estimates botness for every user with no other score. Returns how many got one. */
  public long estimate(Function<Profile, @Nullable Double> model) {
    List<Map<String, ?>> changes = new ArrayList<>();
    AtomicLong estimated = new AtomicLong();
    graph.forEach(
        Steps.get("users-to-estimate"),
        Map.of(),
        row -> {
          Map<String, Object> user = row.map("user");
          Profile profile = ProfileProperties.fromRow(user);
          Double botness = model.apply(profile);
          estimated.addAndGet(botness == null ? 0 : 1);
          if (!Objects.equals(botness, user.get("botness"))) {
            Map<String, @Nullable Object> set = new HashMap<>(4);
            set.put("botness", botness);
            set.put("botnessSource", botness == null ? null : Schema.ESTIMATED);
            changes.add(Map.of("id", profile.id(), "set", set));
          }
        });
    write(changes.stream());
    return estimated.get();
  }

  /** Removes every score and status. */
  public void forget() {
    graph.writeInBatches(Steps.get("forget-scores"), Map.of("batch", 250_000L));
  }

  private void write(Stream<? extends Map<String, ?>> changes) {
    List<Map<String, ?>> batch = new ArrayList<>();
    for (Iterator<? extends Map<String, ?>> rows = changes.iterator(); rows.hasNext(); ) {
      batch.add(rows.next());
      if (batch.size() == BATCH || !rows.hasNext()) {
        graph.write(Steps.get("set-scores"), Map.of("rows", batch));
        batch = new ArrayList<>();
      }
    }
  }
}
