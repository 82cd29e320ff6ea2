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
import java.util.stream.Stream;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;

/**
 * Every user's sortable measures, in memory and sorted once. Indexes would slow each import, and
 * could not search inside names or combine filters in a few milliseconds for a million users.
 */
final class UserDirectory {
  static final List<String> MEASURES =
      List.of(
          "influence",
          "totalInfluence",
          "spread",
          "followers",
          "tweets",
          "engagement",
          "polarization",
          "networkPolarization",
          "botness",
          "influencePercentile");

  private final List<String> ids = new ArrayList<>();
  private final Map<String, BitSet> populations = new HashMap<>();
  private final Map<String, BitSet> leanings = new HashMap<>();
  private final Map<String, Integer> known = new HashMap<>();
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

    graph.forEach(
        Steps.get("user-directory"),
        Map.of(),
        row -> {
          populations
              .computeIfAbsent(row.text("population"), first -> new BitSet())
              .set(ids.size());
          leanings.computeIfAbsent(row.text("leaning"), first -> new BitSet()).set(ids.size());
          ids.add(row.text("id"));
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
      known.put(
          MEASURES.get(m),
          (int) Arrays.stream(column).filter(value -> !Double.isNaN(value)).count());
      ascending.put(MEASURES.get(m), Ranks.order(column));
    }
  }

  BitSet named(String search) {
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
    return found;
  }

  BitSet inPopulation(String population) {
    return populations.getOrDefault(population, new BitSet());
  }

  /** Takes a side, neutral, none, or {@code either} for any side. */
  BitSet leaning(String wanted) {
    BitSet found = new BitSet();
    leanings.forEach(
        (leaning, users) -> {
          if (wanted.equals("either")
              ? !leaning.equals("none") && !leaning.equals("neutral")
              : leaning.equals(wanted)) {
            found.or(users);
          }
        });
    return found;
  }

  /** Both bounds are included. */
  BitSet between(String measure, double from, double to) {
    double[] column = requireNonNull(values.get(measure));
    long[] words = new long[column.length / 64 + 1];
    for (int user = 0; user < column.length; user++) {
      words[user >> 6] |= (column[user] >= from && column[user] <= to ? 1L : 0L) << user;
    }
    return BitSet.valueOf(words);
  }

  /** Users who lack the measure come last in either order. */
  Found find(List<BitSet> filters, String sort, boolean descending, long skip, int limit) {
    BitSet kept = new BitSet(ids.size());
    kept.set(0, ids.size());
    filters.forEach(kept::and);
    int[] order = requireNonNull(ascending.get(sort));
    int measured = requireNonNull(known.get(sort));
    int total = kept.cardinality();
    List<String> page = new ArrayList<>();
    long passed = 0;
    for (int k = 0; passed < Math.min(total, skip + limit); k++) {
      int user = order[descending && k < measured ? measured - 1 - k : k];
      if (kept.get(user) && passed++ >= skip) {
        page.add(ids.get(user));
      }
    }
    return new Found(total, page);
  }
}
