package org.ripplegraph.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.sides.NetworkSides;

/**
 * The steps that bring a graph's results up to date. Each can be repeated, and the store stays
 * marked as stale from {@link #begin} until {@link #computePolitics} ends.
 */
public final class Analysis {
  private final Graph graph;

  public Analysis(Graph graph) {
    this.graph = graph;
  }

  /** The properties of the store's own node; empty if the graph has none. */
  public Map<String, Object> state() {
    return graph.read(Steps.get("state"), Map.of()).stream()
        .map(row -> row.map("s"))
        .findFirst()
        .orElse(Map.of());
  }

  /**
   * The step of {@link #install} that no analysis waits for, so that a first import can run it
   * beside them.
   */
  public void indexTweets() {
    graph.write(Schema.TWEET_CONSTRAINT, Map.of());
  }

  /**
   * Gives a graph its own node and its constraints, but for {@link #indexTweets}, where it lacks
   * them.
   */
  public void install() {
    Schema.OTHER_CONSTRAINTS.forEach(constraint -> graph.write(constraint, Map.of()));
    graph.write(
        Steps.get("install"), Map.of("properties", Schema.storeProperties(Settings.DEFAULT)));
  }

  /**
   * For a graph that Ripplegraph did not build itself: an empty server, or one that neo4j-admin
   * loaded.
   */
  public void installIfNeeded() {
    // The tweets' constraint is made last, so it stands for all.
    if (graph
            .read("SHOW CONSTRAINTS YIELD name WHERE name = 'tweet_id' RETURN name", Map.of())
            .isEmpty()
        || state().isEmpty()) {
      install();
      indexTweets();
    }
  }

  public void begin() {
    remember("stalePolitics", true);
  }

  /** Sets or removes a property of the store's own node. */
  public void remember(String key, @Nullable Object value) {
    remember(Collections.singletonMap(key, value));
  }

  public void remember(Map<String, ? extends @Nullable Object> change) {
    graph.write(Steps.get("remember"), Map.of("change", change));
  }

  /** Adds to a sorted list on the store's own node. */
  public void addTo(String key, Collection<String> names) {
    Set<String> all = new TreeSet<>(names);
    List<?> known = state().get(key) instanceof List<?> listed ? listed : List.of();
    known.forEach(name -> all.add(name.toString()));
    if (all.size() > known.size()) {
      remember(key, List.copyOf(all));
    }
  }

  /** Computes the cascades that changed, or all if the settings did. Returns how many. */
  public long computeInfluence(Settings settings) {
    Map<String, Object> config = settings.toMap();
    config.put("changedOnly", true);
    // That is settled with the sides.
    config.remove("leaningFrom");
    return graph
        .write("CALL influence.all($config)", Map.of("config", config))
        .get(0)
        .whole("cascades", 0);
  }

  /** Changes the store's own node, and replaces the lexicon if there is one, in one transaction. */
  public void setSides(@Nullable Lexicon lexicon, Map<String, @Nullable Object> change) {
    if (lexicon == null) {
      remember(change);
    } else {
      graph.write(Steps.get("use-lexicon"), Map.of("change", change, "sideOf", lexicon.sideOf()));
    }
  }

  /**
   * Carries the hashtags' sides and the store's own properties over to a graph that was built
   * again.
   */
  public void restore(Map<String, String> sideOf, Map<String, Object> state) {
    graph.write(Steps.get("set-sides"), Map.of("sideOf", sideOf));
    Map<String, Object> kept = new HashMap<>(state);
    kept.keySet().removeAll(Schema.storeProperties(Settings.DEFAULT).keySet());
    // The new graph has its own settings, and the default model lacks some of their keys.
    kept.keySet().removeAll(Settings.KEYS);
    kept.remove("computing");
    remember(kept);
  }

  /** Lists an import as unfinished, or takes it off that list. */
  public void listImport(String what, boolean unfinished) {
    graph.write(Steps.get("list-import"), Map.of("what", what, "unfinished", unfinished));
  }

  public void computePolitics() {
    // Side by side, since each takes one core. They may get in each other's way over users' locks
    // or memory, and whichever fails is then run alone.
    CompletableFuture<Boolean> populations =
        CompletableFuture.supplyAsync(
            () -> tryToCompute("compute-populations"), Threads.named("populations"));
    boolean polarization = tryToCompute("compute-polarization");
    if (!populations.exceptionally(failure -> false).join()) {
      compute("compute-populations");
    }
    if (!polarization) {
      compute("compute-polarization");
    }
    new NetworkSides(graph, this).update();
    remember("stalePolitics", false);
  }

  private boolean tryToCompute(String name) {
    try {
      compute(name);
      return true;
    } catch (QueryFailed e) {
      return false;
    }
  }

  private void compute(String name) {
    NamedQuery step = Catalog.get(name);
    untilDone(graph, step.cypher(), step.bind(Map.of()));
  }

  /** Repeats a statement until it changes fewer than its parameter {@code batch}. */
  public static void untilDone(Graph graph, String cypher, Map<String, Object> parameters) {
    long changed;
    do {
      changed = graph.write(cypher, parameters).get(0).whole("changed", 0);
    } while (Long.valueOf(changed).equals(parameters.get("batch")));
  }
}
