package org.ripplegraph.procedures.statistics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserAggregationResult;
import org.neo4j.procedure.UserAggregationUpdate;
import org.neo4j.procedure.UserFunction;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.statistics.Comparison;
import org.ripplegraph.core.statistics.Distribution;
import org.ripplegraph.core.statistics.Fisher;
import org.ripplegraph.core.statistics.Hexbins;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.statistics.Smoothing;
import org.ripplegraph.core.tweet.Hashtags;

/** Statistics that Cypher lacks. Nulls are skipped, as in its own aggregations. */
public class StatisticsFunctions {
  private static final int DENSITY_BINS = 100;
  private static final int MARGIN_BINS = 25;

  @UserAggregationFunction("ripplegraph.distribution")
  @Description(
      "A map of count, mean, min, lowWhisker, q1, median, q3, highWhisker, max, ccdfValues and"
          + " ccdfShares; null without values.")
  public Summarizer distribution() {
    return new Summarizer();
  }

  @UserAggregationFunction("ripplegraph.density")
  @Description(
      "A Gaussian kernel density between two bounds, corrected at the edges, as a list of {x,"
          + " density}.")
  public DensityEstimator density() {
    return new DensityEstimator();
  }

  @UserAggregationFunction("ripplegraph.association")
  @Description(
      "How two measures go together: count, pearson, spearman, and their percentiles in hexagons"
          + " with xMargin and yMargin.")
  public Associator association() {
    return new Associator();
  }

  @UserFunction("ripplegraph.summarize")
  @Description("What ripplegraph.distribution gives, for all the numbers in some lists.")
  public @Nullable Map<String, @Nullable Object> summarize(
      @Name(value = "lists", description = "Lists of numbers.") List<Object> lists) {
    DoubleArrayList values = new DoubleArrayList();
    for (Object list : lists) {
      if (list instanceof double[] numbers) {
        values.addElements(values.size(), numbers);
      } else if (list instanceof List<?> items
          && items.stream().allMatch(Number.class::isInstance)) {
        items.forEach(item -> values.add(((Number) item).doubleValue()));
      } else {
        throw new Problem("ripplegraph.summarize takes lists of numbers.");
      }
    }
    return values.isEmpty() ? null : toMap(Distribution.of(values.toDoubleArray()));
  }

  @UserFunction("ripplegraph.compare")
  @Description(
      "Two groups' sizes and means, the ratio with a 95% interval, Welch's and"
          + " Mann-Whitney's p, and a note where one cannot be had.")
  public Map<String, @Nullable Object> compare(
      @Name(value = "a", description = "The first group's values.") List<Number> a,
      @Name(value = "b", description = "The second group's values.") List<Number> b,
      @Name(value = "seed", defaultValue = "1", description = "Seeds the interval.") long seed) {
    return compareAmong(a, b, seed, 1);
  }

  @UserFunction("ripplegraph.compareAmong")
  @Description(
      "As ripplegraph.compare, with the interval and the p-values corrected for a number of tests.")
  public Map<String, @Nullable Object> compareAmong(
      @Name(value = "a", description = "The first group's values.") List<Number> a,
      @Name(value = "b", description = "The second group's values.") List<Number> b,
      @Name(value = "seed", description = "Seeds the interval.") long seed,
      @Name(value = "tests", description = "How many comparisons this is one of, up to 24.")
          long tests) {
    if (tests < 1 || tests > 24) {
      throw new Problem("tests must be from 1 to 24, not " + tests + ".");
    }
    return toMap(Comparison.of(finite(a), finite(b), seed, (int) tests));
  }

  @UserFunction("ripplegraph.fisher")
  @Description("Fisher's exact, two-sided p-value for whether two groups divide alike.")
  public double fisher(
      @Name(value = "yesA", description = "How many of the first group do.") long yesA,
      @Name(value = "noA", description = "How many of it do not.") long noA,
      @Name(value = "yesB", description = "How many of the second group do.") long yesB,
      @Name(value = "noB", description = "How many of it do not.") long noB) {
    if (LongStream.of(yesA, noA, yesB, noB).anyMatch(n -> n < 0 || n > Integer.MAX_VALUE / 4)) {
      throw new Problem("ripplegraph.fisher takes counts from 0 to " + Integer.MAX_VALUE / 4 + ".");
    }
    return Fisher.pValue((int) yesA, (int) noA, (int) yesB, (int) noB);
  }

  @UserFunction("ripplegraph.fold")
  @Description("A hashtag as Hashtag.name spells it: NFKC, case folded, and without its #.")
  public @Nullable String fold(
      @Name(value = "hashtag", description = "The hashtag as written.") @Nullable String hashtag) {
    return hashtag == null ? null : Hashtags.fold(hashtag);
  }

  /** The state of {@code ripplegraph.distribution}. */
  public static class Summarizer {
    private final DoubleArrayList values = new DoubleArrayList();

    @UserAggregationUpdate
    public void add(@Name(value = "value", description = "The measure.") @Nullable Number value) {
      if (value != null) {
        values.add(value.doubleValue());
      }
    }

    @UserAggregationResult
    public @Nullable Map<String, @Nullable Object> result() {
      return values.isEmpty() ? null : toMap(Distribution.of(values.toDoubleArray()));
    }
  }

  /** The state of {@code ripplegraph.density}. */
  public static class DensityEstimator {
    private final DoubleArrayList values = new DoubleArrayList();
    private double low;
    private double high;

    @UserAggregationUpdate
    public void add(
        @Name(value = "value", description = "The measure.") @Nullable Number value,
        @Name(value = "low", description = "Its least possible value.") double from,
        @Name(value = "high", description = "Its greatest possible value.") double to) {
      if (!(from < to)) {
        throw new Problem("low must be below high.");
      }
      low = from;
      high = to;
      if (value != null) {
        values.add(value.doubleValue());
      }
    }

    @UserAggregationResult
    public List<Map<String, Object>> result() {
      double[] density =
          values.isEmpty()
              ? new double[0]
              : Smoothing.density(values.toDoubleArray(), low, high, DENSITY_BINS);
      return IntStream.range(0, density.length)
          .mapToObj(
              i ->
                  Map.<String, Object>of(
                      "x", low + (high - low) * (i + 0.5) / DENSITY_BINS, "density", density[i]))
          .toList();
    }
  }

  /** The state of {@code ripplegraph.association}. */
  public static class Associator {
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();

    @UserAggregationUpdate
    public void add(
        @Name(value = "x", description = "The first measure.") @Nullable Number x,
        @Name(value = "y", description = "The second measure.") @Nullable Number y) {
      if (x != null && y != null) {
        xs.add(x.doubleValue());
        ys.add(y.doubleValue());
      }
    }

    @UserAggregationResult
    public Map<String, @Nullable Object> result() {
      double[] x = xs.toDoubleArray();
      double[] y = ys.toDoubleArray();
      double[] across = UserInfluence.percentiles(x);
      double[] up = UserInfluence.percentiles(y);
      Map<String, @Nullable Object> result = new LinkedHashMap<>();
      result.put("count", (long) x.length);
      result.put("pearson", Ranks.pearson(x, y));
      result.put("spearman", Ranks.spearman(x, y));
      result.put("radius", Hexbins.RADIUS);
      result.put(
          "hexagons", Hexbins.of(across, up).stream().map(StatisticsFunctions::toMap).toList());
      result.put("xMargin", histogram(across));
      result.put("yMargin", histogram(up));
      return result;
    }

    private static List<Long> histogram(double[] percentiles) {
      long[] counts = new long[MARGIN_BINS];
      for (double value : percentiles) {
        counts[Smoothing.bin(value, MARGIN_BINS)]++;
      }
      return Arrays.stream(counts).boxed().toList();
    }
  }

  private static double[] finite(List<Number> values) {
    return values.stream()
        .filter(Objects::nonNull)
        .mapToDouble(Number::doubleValue)
        .filter(Double::isFinite)
        .toArray();
  }

  private static Map<String, @Nullable Object> toMap(Record record) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    try {
      for (RecordComponent part : record.getClass().getRecordComponents()) {
        Object value = part.getAccessor().invoke(record);
        map.put(
            part.getName(),
            value instanceof double[] array ? Arrays.stream(array).boxed().toList() : value);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + record.getClass(), e);
    }
    return map;
  }
}
