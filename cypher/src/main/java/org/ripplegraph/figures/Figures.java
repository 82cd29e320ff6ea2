package org.ripplegraph.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.Row;

/** The results behind the dashboard's figures, each computed when it is first asked for. */
public final class Figures {
  /**
   * The queries that pages ask for, as name?parameter=value with parameters in order of name. The
   * overview's come first, and slow ones before quick ones.
   */
  public static final List<String> REQUESTS =
      List.of(
          "summary",
          "robustness",
          "spreaders",
          "top-cascades",
          "populations",
          "comparisons",
          "bot-leaning",
          "activity?period=main",
          "coverage",
          "top-spread",
          "most-answered",
          "top-answered-posts",
          "top-links",
          "coordinated-groups",
          "network-groups",
          "top-users",
          "group-flow",
          "overlapping-groups",
          "top-network",
          "polarization-map",
          "least-influence",
          "polarization-density",
          "neutral-by-threshold",
          "botness-density",
          "distributions",
          "leaning-conditional?on=botness",
          "leaning-conditional?bins=20&on=influencePercentile",
          "influence-against?measure=followers",
          "influence-against?measure=meanCascadeSize",
          "top-hashtags",
          "top-hashtags?limit=100&of=sides",
          "typical-hashtags",
          "tweets-by-side",
          "mixed-tweets",
          "lexicon-use",
          "user-ranks",
          "network-trust",
          "answers-across-sides");

  /** The overview asks for the next four only if a study has replies, quotes or links. */
  private static final int FINDINGS = REQUESTS.indexOf("top-spread");

  private final Graph graph;
  private final @Nullable FigureFiles files;
  private final Memo<String> memo = new Memo<>(2 * REQUESTS.size());

  /**
   * With a folder, results outlive the process, and those that a write does not touch outlive it.
   */
  public Figures(Graph graph, @Nullable Path folder) {
    this.graph = graph;
    files = folder == null ? null : new FigureFiles(folder, graph);
  }

  /** Computes every figure that is not kept yet, for as long as {@code wanted} holds. */
  public void prepare(BooleanSupplier wanted) {
    // The rest must not take a core from the findings.
    prepareFindings(wanted);
    prepareOthers(wanted);
  }

  /** The overview's alone. */
  public void prepareFindings(BooleanSupplier wanted) {
    prepare(Figure.ALL.subList(0, FINDINGS), wanted);
  }

  /** All but the overview's. */
  public void prepareOthers(BooleanSupplier wanted) {
    prepare(Figure.ALL.subList(FINDINGS, Figure.ALL.size()), wanted);
  }

  private void prepare(List<Figure> some, BooleanSupplier wanted) {
    Threads.share(
        "figures", some.stream().<Runnable>map(figure -> () -> json(figure)).toList(), wanted);
  }

  /** Has Neo4j plan a figure's query ahead. On a small graph, that is most of its time. */
  public void plan(String request) {
    Figure figure = Figure.of(request);
    graph.read("EXPLAIN " + figure.query().cypher(), figure.values());
  }

  public List<Map<String, Object>> rows(String request) {
    return ((List<?>)
            requireNonNull(JsonText.readObject(json(request).getBytes(UTF_8)).get("rows")))
        .stream().map(JsonText::toMap).toList();
  }

  /** The kept answer, if this is one of the figures' requests. */
  public Optional<String> find(NamedQuery query, Map<String, Object> values) {
    return Optional.of(new Figure(query, values)).filter(Figure.ALL::contains).map(this::json);
  }

  public String json(String request) {
    return json(Figure.of(request));
  }

  private String json(Figure figure) {
    String revision = graph.revision();
    return memo.get(
        revision + figure.fileName(),
        () -> {
          String kept = files == null ? null : files.read(revision, figure);
          if (kept != null) {
            return kept;
          }
          String json = compute(figure);
          if (files != null && revision.equals(graph.revision())) {
            files.keep(revision, figure, json);
          }
          return json;
        });
  }

  private String compute(Figure figure) {
    List<Row> rows = graph.read(figure.query().cypher(), figure.values());
    return Answer.of(
        figure.query().sourceWith(figure.values()),
        new Graph.Page(
            rows.isEmpty() ? List.of() : rows.get(0).columns(),
            rows.stream().map(Row::values).toList(),
            false));
  }
}
