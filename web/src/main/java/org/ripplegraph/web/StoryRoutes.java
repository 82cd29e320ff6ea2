package org.ripplegraph.web;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.story.Filter;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.figures.Memo;

/** Searching tweets, a story, and one post's tree. */
final class StoryRoutes {
  private static final String[] TEXTS = Filter.KEYS.toArray(String[]::new);

  private final Graph graph;
  private final Figures figures;
  private final Memo<String> answers = new Memo<>(64);

  StoryRoutes(Graph graph, Figures figures) {
    this.graph = graph;
    this.figures = figures;
  }

  /** Refuses a wrong one before any work. */
  private static Map<String, Object> config(Map<String, String> arguments, List<String> allowed) {
    Map<String, Object> values = StudyAnswers.values(arguments, TEXTS);
    Filter.of(new Config(values, allowed));
    return values;
  }

  private String kept(String route, Map<String, Object> config, Supplier<Object> answer) {
    return answers.get(
        graph.revision() + route + JsonText.of(config), () -> JsonText.of(answer.get()));
  }

  String search(Map<String, String> arguments) {
    Map<String, Object> config = config(arguments, Filter.keysAnd("page", "size", "sort"));
    return kept(
        "search",
        config,
        () ->
            graph
                .read("CALL ripplegraph.search($config)", Map.of("config", config))
                .get(0)
                .toMap());
  }

  String story(Map<String, String> arguments) {
    Map<String, Object> config = config(arguments, Filter.KEYS);
    return kept(
        "story",
        config,
        () ->
            graph
                .read("CALL ripplegraph.outline($config)", Map.of("config", config))
                .get(0)
                .map("value"));
  }

  /** Apart from the rest of a story, since it waits for the search for coordination. */
  String through(Map<String, String> arguments) {
    Map<String, Object> config = config(arguments, Filter.KEYS);
    return kept(
        "through",
        config,
        () -> {
          List<Object> coordinated =
              figures.rows("coordinated-accounts").stream().map(row -> row.get("id")).toList();
          return Map.of(
              "rows",
              graph
                  .read(
                      "CALL ripplegraph.through($config, $ids)",
                      Map.of("config", config, "ids", coordinated))
                  .stream()
                  .map(Row::toMap)
                  .toList());
        });
  }

  String tree(Map<String, String> arguments) {
    long limit =
        StudyAnswers.config(arguments, List.of("id", "limit"), "id").whole("limit", 400, 2, 5000);
    Map<String, Object> given =
        new TreeMap<>(Map.of("id", arguments.getOrDefault("id", ""), "limit", limit));
    return kept(
        "tree",
        given,
        () -> {
          List<Row> rows = graph.read("CALL ripplegraph.tree($id, $limit)", given);
          if (rows.isEmpty()) {
            throw new Refusal(404, "No tweet has the id '" + given.get("id") + "'.");
          }
          return Map.of("rows", rows.stream().map(row -> row.map("value")).toList());
        });
  }

  String report(Map<String, String> arguments) {
    return Report.page(
        Map.of(
            "filter",
            JsonText.of(arguments),
            "story",
            story(arguments),
            "story/through",
            through(arguments),
            "tweets",
            search(arguments),
            "queries/summary",
            figures.json("summary"),
            "queries/populations",
            figures.json("populations"),
            "queries/activity?period=main",
            figures.json("activity?period=main")));
  }
}
