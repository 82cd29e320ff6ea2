package org.ripplegraph.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.Item;

/**
 * The job's folder of results. Columns are given as {@code name} or {@code name:type}, between
 * spaces.
 */
final class Output {
  private final SparkSession spark;
  private final Path folder;
  private final FileSystem files;

  Output(SparkSession spark, Path folder) throws IOException {
    this.spark = spark;
    this.folder = folder;
    files = folder.getFileSystem(spark.sparkContext().hadoopConfiguration());
    if (files.exists(folder)) {
      throw new Problem(folder + " exists. Name a new folder with --out.");
    }
  }

  JavaRDD<Map<String, Object>> one(Map<String, Object> row) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(List.of(row), 1);
  }

  void parquet(String name, String columns, JavaRDD<Map<String, Object>> rows) {
    table(columns, rows, false).write().parquet(new Path(folder, name).toString());
  }

  /** Quoted as RFC 4180 has it, with spaces kept. */
  void csv(String name, String columns, JavaRDD<Map<String, Object>> rows, boolean header) {
    table(columns, rows, true)
        .write()
        .option("header", header)
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .csv(new Path(folder, name).toString());
  }

  void rejects(JavaRDD<Found> records) {
    csv(
        "rejects",
        "file line:long reason",
        records
            .filter(found -> found.item() instanceof Item.Rejected)
            .map(
                found ->
                    Map.<String, Object>of(
                        "file",
                        found.file(),
                        "line",
                        found.line(),
                        "reason",
                        ((Item.Rejected) found.item()).reason()))
            .repartition(1),
        true);
  }

  void text(String name, String text) throws IOException {
    try (OutputStream out = files.create(new Path(folder, name))) {
      out.write(text.getBytes(UTF_8));
    }
  }

  /** As text a time keeps its nanoseconds, which Spark's timestamps would drop. */
  private Dataset<Row> table(
      String columns, JavaRDD<Map<String, Object>> rows, boolean timesAsText) {
    StructType schema = new StructType();
    for (String column : columns.split(" ", -1)) {
      String[] parts = (column + ":string").split(":", -1);
      // A list is given as text, with semicolons between its items.
      String type = parts[1].endsWith("[]") ? "string" : parts[1];
      schema =
          schema.add(
              parts[0], !type.equals("datetime") ? type : timesAsText ? "string" : "timestamp");
    }
    String[] names = schema.fieldNames();
    return spark.createDataFrame(
        rows.map(
            row ->
                RowFactory.create(
                    Stream.of(names).map(name -> cell(row.get(name), timesAsText)).toArray())),
        schema);
  }

  private static @Nullable Object cell(@Nullable Object value, boolean timesAsText) {
    if (value instanceof ZonedDateTime time) {
      return timesAsText
          ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
          : java.sql.Timestamp.from(time.toInstant());
    }
    return value instanceof List<?> list
        ? list.stream().map(Object::toString).collect(Collectors.joining(";"))
        : value;
  }
}
