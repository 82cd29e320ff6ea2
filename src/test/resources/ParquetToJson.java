import org.apache.spark.sql.SparkSession;

/** Run as a source file on Spark's class path: copies each Parquet table to TABLE.json, as Spark reads it. */
class ParquetToJson {
  public static void main(String[] tables) {
    SparkSession spark =
        SparkSession.builder().master("local").config("spark.ui.enabled", false).getOrCreate();
    for (String table : tables) {
      spark.read().parquet(table).coalesce(1).write().json(table + ".json");
    }
    spark.stop();
  }
}
