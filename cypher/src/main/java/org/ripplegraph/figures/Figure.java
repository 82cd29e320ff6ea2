package org.ripplegraph.figures;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.NamedQuery;

/** A named query with values for its parameters. */
record Figure(NamedQuery query, Map<String, Object> values) {
  /** What reads properties without naming them. */
  private static final Pattern UNNAMED_READS =
      Pattern.compile(
          "CALL (?!ripplegraph\\.(?:tally|top|where|hashtags)\\b)\\w+\\.|properties\\(|keys\\(|\\.\\*");

  private static final String PERCENTILE = "influencePercentile";
  private static final String STALE = "stalePercentiles";

  /**
   * While the stored percentiles are stale, figures compute them. So settling those changes none.
   */
  private static final Set<String> SETTLING = Set.of(PERCENTILE, STALE);

  /** Here, so that a command which shows no figure does not read the catalog. */
  static final List<Figure> ALL = Figures.REQUESTS.stream().map(Figure::of).toList();

  /** Takes name?parameter=value. */
  static Figure of(String request) {
    NamedQuery query = Catalog.get(request.replaceFirst("\\?.*", ""));
    return new Figure(
        query,
        query.bind(
            Stream.of(request.split("[?&]"))
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))));
  }

  /** It changes with the query's text, so that no result outlives an upgrade. */
  String fileName() {
    return "-" + query.name() + "-" + FigureFiles.digest(query.source() + values) + ".json";
  }

  /** A query can read a property only by spelling out its name, or taking it as a parameter. */
  boolean mayRead(Set<String> properties) {
    Set<String> words = Set.copyOf(List.of((query.cypher() + " " + values.values()).split("\\W+")));
    if (properties.isEmpty()) {
      return false;
    } else if (SETTLING.equals(properties)) {
      return words.contains(STALE);
    }
    return UNNAMED_READS.matcher(query.cypher()).find()
        || !Collections.disjoint(words, properties)
        || (words.contains(PERCENTILE)
            && (properties.contains("influence") || properties.contains(STALE)));
  }
}
