package org.ripplegraph.web;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.cypher.Graph;

/**
 * Every user's sortable measures, in memory and sorted once. Indexes would slow each import, and
 * could not search inside names or combine filters in a few milliseconds for a million users.
 */
final class UserDirectory {
  static final List<String> MEASURES =
      List.of(
          "influence",
          "followers",
          "tweets",
          "engagement",
          "polarization",
          "botness",
          "influencePercentile");

  private final List<String> ids = new ArrayList<>();
  private final List<String> populations = new ArrayList<>();
  private final List<String> leanings = new ArrayList<>();
  private final Map<String, double[]> values = new HashMap<>();
  private final Map<String, int[]> ascending = new HashMap<>();

  /** Each user's screen name, name and id in lower case, one user after another. */
  private final String names;

  private final IntArrayList nameStarts = new IntArrayList();

  /** Some of the users who match, and how many do. */
  record Found(int total, List<String> ids) {}

  UserDirectory(Graph graph) {
    List<DoubleArrayList> columns =
        Stream.generate(DoubleArrayList::new).limit(MEASURES.size()).toList();
    StringBuilder text = new StringBuilder();
    Map<String, String> shared = new HashMap<>();
    String measures =
        MEASURES.stream()
            .map(measure -> ", u." + measure + " AS " + measure)
            .collect(Collectors.joining());
    graph.forEach(
        "MATCH (u:User) RETURN u.id AS id, coalesce(u.screenName, '') + ' ' + coalesce(u.name, '')"
            + " AS names, coalesce(u.population, '') AS population, coalesce(u.leaning, 'none') AS"
            + " leaning"
            + measures,
        Map.of(),
        row -> {
          ids.add(row.text("id"));
          populations.add(shared.computeIfAbsent(row.text("population"), same -> same));
          leanings.add(shared.computeIfAbsent(row.text("leaning"), same -> same));
          nameStarts.add(text.length());
          text.append(row.text("names").toLowerCase(Locale.ROOT))
              .append(' ')
              .append(row.text("id").toLowerCase(Locale.ROOT))
              .append('\0');
          for (int m = 0; m < columns.size(); m++) {
            columns.get(m).add(row.number(MEASURES.get(m)));
          }
        });
    names = text.toString();
    for (int m = 0; m < columns.size(); m++) {
      double[] column = columns.get(m).toDoubleArray();
      values.put(MEASURES.get(m), column);
      ascending.put(MEASURES.get(m), Ranks.order(column));
    }
  }

  IntPredicate named(String search) {
    String wanted = search.toLowerCase(Locale.ROOT);
    BitSet found = new BitSet(ids.size());
    int user = 0;
    for (int at = names.indexOf(wanted);
        at >= 0;
        at = ++user < ids.size() ? names.indexOf(wanted, nameStarts.getInt(user)) : -1) {
      while (user + 1 < ids.size() && nameStarts.getInt(user + 1) <= at) {
        user++;
      }
      found.set(user);
    }
    return found::get;
  }

  IntPredicate inPopulation(String population) {
    return user -> populations.get(user).equals(population);
  }

  /** Takes a side, neutral, none, or {@code either} for both sides. */
  IntPredicate leaning(String leaning) {
    return leaning.equals("either")
        ? user -> !leanings.get(user).equals("none") && !leanings.get(user).equals("neutral")
        : user -> leanings.get(user).equals(leaning);
  }

  IntPredicate where(String measure, DoublePredicate wanted) {
    double[] column = requireNonNull(values.get(measure));
    return user -> wanted.test(column[user]);
  }

  /** Users who lack the measure come last in either order. */
  Found find(List<IntPredicate> filters, String sort, boolean descending, long skip, int limit) {
    // Filtered in storage order, which reads memory in sequence; the sorted pass can then stop at
    // the page.
    BitSet kept = new BitSet(ids.size());
    kept.set(0, ids.size());
    for (IntPredicate filter : filters) {
      for (int user = kept.nextSetBit(0); user >= 0; user = kept.nextSetBit(user + 1)) {
        if (!filter.test(user)) {
          kept.clear(user);
        }
      }
    }
    int[] order = requireNonNull(ascending.get(sort));
    int known =
        (int)
            Arrays.stream(requireNonNull(values.get(sort)))
                .filter(value -> !Double.isNaN(value))
                .count();
    List<String> page =
        IntStream.range(0, order.length)
            .map(k -> order[descending && k < known ? known - 1 - k : k])
            .filter(kept::get)
            .skip(skip)
            .limit(limit)
            .mapToObj(ids::get)
            .toList();
    return new Found(kept.cardinality(), page);
  }
}
