package org.ripplegraph.web;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.figures.Memo;

/**
 * Every user's sortable measures, each taken from the projection and sorted when it is first
 * needed. Indexes would slow each import, and could not search inside names or combine filters in a
 * few milliseconds for a million users.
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

  /** Some of the users who match, by their nodes, and how many do. */
  record Found(int total, List<Long> nodes) {}

  /** By user, with NaN for none; and the users from the least up, of whom so many have one. */
  private record Measure(double[] values, int[] ascending, int known) {}

  /** Each user's screen name, name and id in lower case, one user after another. */
  private record Names(String text, IntArrayList starts, IntArrayList users) {}

  private final Graph graph;

  /** Ascending. A user's number is their place here. */
  private final long[] nodes;

  private final Memo<Measure> measures = new Memo<>(MEASURES.size());
  private final Memo<Map<String, BitSet>> groups = new Memo<>(2);
  private final Memo<Names> names = new Memo<>(1);

  UserDirectory(Graph graph) {
    this.graph = graph;
    nodes =
        tally(List.of(), List.of("node")).stream()
            .flatMap(row -> list(row, 0).stream())
            .mapToLong(node -> ((Number) node).longValue())
            .toArray();
  }

  private List<Row> tally(List<String> by, List<String> listed) {
    return graph.read(
        "CALL ripplegraph.tally('User', $by, $listed)", Map.of("by", by, "listed", listed));
  }

  private static List<?> list(Row row, int place) {
    return (List<?>) ((List<?>) requireNonNull(row.get("values"))).get(place);
  }

  private static @Nullable Object key(Row row) {
    return ((List<?>) requireNonNull(row.get("key"))).get(0);
  }

  /** Negative for one who has come since. */
  private int userAt(Object node) {
    long number = ((Number) node).longValue();
    // The users of a first import lie together.
    long guess = nodes.length == 0 ? -1 : number - nodes[0];
    return guess >= 0 && guess < nodes.length && nodes[(int) guess] == number
        ? (int) guess
        : Arrays.binarySearch(nodes, number);
  }

  private Measure measure(String name) {
    return measures.get(
        name, () -> readMeasure(name.equals("totalInfluence") ? "influence * tweets" : name));
  }

  private Measure readMeasure(String field) {
    double[] values = new double[nodes.length];
    Arrays.fill(values, Double.NaN);
    int known = 0;
    for (Row row : tally(List.of(field + " IS NOT NULL"), List.of("node", field))) {
      List<?> those = list(row, 0);
      List<?> numbers = list(row, 1);
      for (int k = 0; k < numbers.size(); k++) {
        int user = userAt(those.get(k));
        if (user >= 0) {
          values[user] = ((Number) numbers.get(k)).doubleValue();
          known++;
        }
      }
    }
    return new Measure(values, Ranks.order(values), known);
  }

  private Map<String, BitSet> groupsBy(String field) {
    return groups.get(
        field,
        () -> {
          Map<String, BitSet> found = new HashMap<>();
          for (Row row : tally(List.of(field), List.of("node"))) {
            BitSet members =
                found.computeIfAbsent(Objects.toString(key(row), "none"), first -> new BitSet());
            list(row, 0).stream()
                .mapToInt(this::userAt)
                .filter(user -> user >= 0)
                .forEach(members::set);
          }
          return found;
        });
  }

  private Names readNames() {
    StringBuilder text = new StringBuilder();
    IntArrayList starts = new IntArrayList();
    IntArrayList users = new IntArrayList();
    graph.forEach(
        "CALL ripplegraph.names()",
        Map.of(),
        row -> {
          List<?> those = (List<?>) requireNonNull(row.get("nodes"));
          List<?> theirs = (List<?>) requireNonNull(row.get("names"));
          for (int k = 0; k < those.size(); k++) {
            int user = userAt(those.get(k));
            if (user >= 0) {
              users.add(user);
              starts.add(text.length());
              text.append(theirs.get(k).toString().toLowerCase(Locale.ROOT)).append('\0');
            }
          }
        });
    return new Names(text.toString(), starts, users);
  }

  void prepareNames() {
    // Everybody matches. After that Java has compiled the search, which is then five times as
    // quick.
    named(" ");
  }

  /** The steps that read all else that a request could need. */
  List<Runnable> preparations() {
    List<Runnable> steps =
        new ArrayList<>(List.of(() -> groupsBy("population"), () -> groupsBy("leaning")));
    MEASURES.forEach(name -> steps.add(() -> measure(name)));
    return steps;
  }

  BitSet named(String search) {
    String wanted = search.toLowerCase(Locale.ROOT);
    Names all = names.get("", this::readNames);
    BitSet found = new BitSet(nodes.length);
    int count = all.users.size();
    int place = 0;
    for (int at = count == 0 ? -1 : all.text.indexOf(wanted);
        at >= 0;
        at = ++place < count ? all.text.indexOf(wanted, all.starts.getInt(place)) : -1) {
      while (place + 1 < count && all.starts.getInt(place + 1) <= at) {
        place++;
      }
      found.set(all.users.getInt(place));
    }
    return found;
  }

  /** Null for one who has come since. */
  @Nullable Double percentile(long node) {
    int user = userAt(node);
    return user < 0 ? null : Ratio.finite(measure("influencePercentile").values[user]);
  }

  BitSet inPopulation(String population) {
    return groupsBy("population").getOrDefault(population, new BitSet());
  }

  /** Takes a side, neutral, none, or {@code either} for any side. */
  BitSet leaning(String wanted) {
    BitSet found = new BitSet();
    groupsBy("leaning")
        .forEach(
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
    double[] column = measure(measure).values;
    long[] words = new long[column.length / 64 + 1];
    for (int user = 0; user < column.length; user++) {
      words[user >> 6] |= (column[user] >= from && column[user] <= to ? 1L : 0L) << user;
    }
    return BitSet.valueOf(words);
  }

  /** Users who lack the measure come last in either order. */
  Found find(List<BitSet> filters, String sort, boolean descending, long skip, int limit) {
    BitSet kept = new BitSet(nodes.length);
    kept.set(0, nodes.length);
    filters.forEach(kept::and);
    int[] order = measure(sort).ascending;
    int measured = measure(sort).known;
    int total = kept.cardinality();
    List<Long> page = new ArrayList<>();
    long passed = 0;
    for (int k = 0; passed < Math.min(total, skip + limit); k++) {
      int user = order[descending && k < measured ? measured - 1 - k : k];
      if (kept.get(user) && passed++ >= skip) {
        page.add(nodes[user]);
      }
    }
    return new Found(total, page);
  }
}
