package org.ripplegraph.spark;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Reads tweets with the importer's own readers, and writes results as Parquet and the graph as CSV.
 */
public final class InfluenceJob {
  private InfluenceJob() {}

  public static void main(String[] args) throws IOException {
    try {
      Arguments arguments = Arguments.parse(args);
      try (SparkSession spark = SparkSession.builder().appName("ripplegraph").getOrCreate()) {
        run(spark, arguments);
      }
    } catch (Problem e) {
      System.err.println("ripplegraph: " + e.getMessage());
      System.exit(e instanceof InvalidSetting ? 2 : 1);
    }
  }

  private static Map<String, Long> kinds(JavaRDD<Found> records) {
    return records
        .filter(each -> !(each.item() instanceof Item.Typed))
        .map(Found::kind)
        .countByValue();
  }

  private static void run(SparkSession spark, Arguments arguments) throws IOException {
    Output out = new Output(spark, new Path(arguments.out()));
    CollectionAccumulator<String> found = spark.sparkContext().collectionAccumulator();
    JavaRDD<Found> records =
        Reading.records(spark, arguments, found).persist(StorageLevel.DISK_ONLY());
    Map<String, Long> kinds = kinds(records);
    Set<String> optedOut = new HashSet<>();
    if (kinds.containsKey(Item.OptOut.KIND)) {
      optedOut.addAll(records.flatMap(each -> each.optedOut().iterator()).collect());
      records = records.map(each -> each.unlessOf(optedOut));
      kinds = kinds(records);
    }
    if (!kinds.containsKey(Found.POST)) {
      throw new Problem(
          "No tweets found. The input holds " + (kinds.isEmpty() ? "no records" : kinds) + ".");
    }
    Set<String> formats = new TreeSet<>(found.value());
    out.rejects(records);
    Merged merged =
        new Merged(
            records,
            arguments.partitions() > 0
                ? arguments.partitions()
                : Math.max(
                    records.getNumPartitions(), 2 * spark.sparkContext().defaultParallelism()),
            arguments.switches().contains(ReadOptions.Switch.LINK_BY_TEXT));
    Results results = new Results(merged, arguments.settings());
    results.write(out);
    if (arguments.graphMinSize() > 0) {
      new GraphFiles(results, arguments.graphMinSize()).write(out, formats, optedOut);
    }
    out.text(
        "summary.txt",
        "Records: "
            + new TreeMap<>(kinds)
            + "\nRead as: "
            + String.join(", ", formats)
            + "\nIds shared by different tweets, of which one was kept: "
            + merged.contradictions
            + "\nSettings: "
            + arguments.settings().cascadeKeys()
            + "\n");
    System.out.println(
        "Wrote "
            + arguments.out()
            + ". Records: "
            + new TreeMap<>(kinds)
            + (merged.contradictions == 0
                ? ""
                : ". Warning: " + merged.contradictions + " ids are shared by different tweets."));
  }
}
