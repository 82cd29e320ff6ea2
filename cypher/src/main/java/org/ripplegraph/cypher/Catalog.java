package org.ripplegraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The named queries: every file in cypher/queries. */
public final class Catalog {
  private static final Map<String, NamedQuery> QUERIES = load();

  private Catalog() {}

  public static Collection<NamedQuery> all() {
    return Collections.unmodifiableCollection(QUERIES.values());
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(QUERIES.keySet());
  }

  public static NamedQuery get(String name) {
    return requireNonNull(QUERIES.get(name), name);
  }

  private static Map<String, NamedQuery> load() {
    Map<String, NamedQuery> queries = new TreeMap<>();
    Resources.read(Catalog.class, "queries")
        .forEach(
            (file, text) -> {
              String name = file.replace(".cypher", "");
              queries.put(name, NamedQuery.parse(name, text));
            });
    return queries;
  }
}
