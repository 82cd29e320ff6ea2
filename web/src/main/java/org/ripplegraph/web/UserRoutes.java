package org.ripplegraph.web;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.figures.Memo;

/** Searching users, and one user's page. */
final class UserRoutes {
  private static final List<String> KEYS =
      List.of(
          "search",
          "sort",
          "order",
          "page",
          "size",
          "population",
          "leaning",
          "orLeaning",
          "percentileFrom",
          "percentileBelow",
          "botnessFrom",
          "botnessTo");

  private final Graph graph;
  private final Memo<UserDirectory> directory = new Memo<>(1);

  UserRoutes(Graph graph) {
    this.graph = graph;
  }

  UserDirectory directory() {
    return directory.get(graph.revision(), () -> new UserDirectory(graph));
  }

  String search(Map<String, String> arguments) {
    Config keys = StudyAnswers.config(arguments, KEYS, "search", "leaning", "orLeaning");
    UserDirectory users = directory();
    List<BitSet> filters = new ArrayList<>();
    String search = arguments.getOrDefault("search", "").strip().replaceFirst("^@", "");
    if (!search.isEmpty()) {
      filters.add(users.named(search));
    }
    if (keys.has("population")) {
      filters.add(
          users.inPopulation(
              keys.choice(
                  "population",
                  "",
                  List.of("Bot", "Human", "Suspended", "Protected", "Unclassified"))));
    }
    if (keys.has("leaning")) {
      BitSet leaning = users.leaning(arguments.getOrDefault("leaning", ""));
      leaning.or(users.leaning(arguments.getOrDefault("orLeaning", "")));
      filters.add(leaning);
    }
    if (keys.has("percentileFrom") || keys.has("percentileBelow")) {
      double from = keys.number("percentileFrom", 0, 0, 1);
      double below = keys.number("percentileBelow", 2, 0, 2);
      filters.add(users.between("influencePercentile", from, Math.nextDown(below)));
    }
    if (keys.has("botnessFrom") || keys.has("botnessTo")) {
      double from = keys.number("botnessFrom", 0, 0, 1);
      double to = keys.number("botnessTo", 1, 0, 1);
      filters.add(users.between("botness", from, to));
    }
    long page = keys.whole("page", 1, 1, Integer.MAX_VALUE);
    int size = (int) keys.whole("size", 25, 1, 1000);
    UserDirectory.Found found =
        users.find(
            filters,
            keys.choice("sort", "influence", UserDirectory.MEASURES),
            keys.choice("order", "desc", List.of("asc", "desc")).equals("desc"),
            (page - 1) * size,
            size);
    return JsonText.of(
        Map.of(
            "total", found.total(), "page", page, "size", size, "rows", properties(found.nodes())));
  }

  String user(String id) {
    List<Map<String, Object>> found =
        properties(
            graph.read(Steps.get("user-node"), Map.of("id", id)).stream()
                .map(row -> row.whole("node", 0))
                .toList());
    if (found.isEmpty()) {
      throw new Refusal(404, "No user has the id '" + id + "'.");
    }
    return JsonText.of(
        Map.of(
            "user",
            found.get(0),
            "tweets",
            graph.read(Catalog.get("user-tweets"), Map.of("id", id)).stream()
                .map(Row::toMap)
                .toList()));
  }

  private List<Map<String, Object>> properties(List<Long> nodes) {
    return graph.read(Steps.get("users-by-node"), Map.of("nodes", nodes)).stream()
        .map(this::properties)
        .toList();
  }

  private Map<String, Object> properties(Row row) {
    Map<String, Object> user = row.map("user");
    user.remove("follows");
    if (row.is("stalePercentiles")) {
      user.compute(
          "influencePercentile", (key, stored) -> directory().percentile(row.whole("node", 0)));
    }
    return user;
  }
}
