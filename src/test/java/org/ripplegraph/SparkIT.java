package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.study.Study;

/** The job on a stock standalone master and two workers, all on loopback. */
@Order(1)
class SparkIT {
  private static final Path SPARK_HOME = Child.ROOT.resolve("spark/cluster/target");

  private static final Path JOB = Child.ROOT.resolve("spark/target/ripplegraph-spark.jar");

  @TempDir Path folder;

  private Child spark(Object main, Object... arguments) throws IOException {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            SPARK_HOME.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "127.0.0.1",
            "SPARK_LOCAL_DIRS",
            folder.toString());
    // What Spark's own scripts pass on Java 17.
    List<String> opens =
        Stream.of(
                "java.lang",
                "java.lang.invoke",
                "java.nio",
                "java.net",
                "java.util",
                "sun.nio.ch",
                "sun.util.calendar")
            .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
            .toList();
    return Child.start(
        folder,
        environment,
        Child.JAVA,
        "-Xmx1g",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        Child.UNVERIFIED,
        "-Dspark.master.rest.enabled=false",
        opens,
        "-cp",
        SPARK_HOME + "/jars/*" + File.pathSeparator + folder.resolve("classes"),
        main,
        Cli.words(arguments));
  }

  private Child worker(String master, String name) throws IOException {
    return spark(
        "org.apache.spark.deploy.worker.Worker",
        "--host",
        "127.0.0.1",
        "--webui-port",
        0,
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        folder.resolve(name),
        master);
  }

  private static Map<Object, Map<String, Object>> rowsOf(Path table) throws IOException {
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(Path.of(table + ".json"), "part-*")) {
      return Files.readAllLines(parts.iterator().next()).stream()
          .map(line -> JsonText.readObject(line.getBytes(UTF_8)))
          .collect(Collectors.toMap(row -> row.get("id"), row -> row));
    }
  }

  private static void assertSame(Graph graph, String label, Path table, String measure)
      throws IOException {
    Map<Object, Map<String, Object>> rows = rowsOf(table);
    assertThat(
            graph.read(
                "MATCH (n:" + label + ") RETURN n.id AS id, n[$measure] AS value",
                Map.of("measure", measure)))
        .hasSize(rows.size())
        .allSatisfy(
            row ->
                assertThat(Stores.number(rows.get(row.get("id")), measure))
                    .isCloseTo(row.number("value"), within(1e-9)));
  }

  @Test
  void resultsEqualTheEmbeddedOnesThoughAWorkerIsKilled() throws Exception {
    assumeTrue(Boolean.getBoolean("ripplegraph.spark"), "needs the Maven profile spark");
    List<String> lines = Stores.debate(folder.resolve("debate"), 9000);
    Collections.shuffle(lines, new Random(1));
    Stores.write(folder, "in/a.jsonl", String.join("\n", lines.subList(0, 5000)) + "\n{broken");
    Stores.write(folder, "in/b.jsonl", String.join("\n", lines.subList(4000, 9000)));
    Stores.write(
        folder,
        "in/c.csv",
        "tweet_id,user_id,time,retweet_of,text\n"
            + "x,u,1,,\"two\n"
            + " \"\"lines\"\", a \\ and #Tag\"\n"
            + "y,u,2.000000001,x,\n"
            + "z,v,3,y,\n");
    for (int part = 0; part < 3; part++) {
      Stores.write(folder, "in/texts" + part, ImportOrderTest.overruled().get(part).get(0));
      Stores.write(folder, "in/reposts" + part, ImportOrderTest.overruled().get(part).get(1));
    }
    org.apache.commons.io.FileUtils.copyDirectory(
        new File("../import/src/test/resources/cases/academictwitter"),
        folder.resolve("in").toFile());
    Cli.ok(
        "export", "cascades", "--store", Stores.hostile(), "--out", folder.resolve("in/d.parquet"));
    Stores.write(folder, "in/labels.jsonl", aBotAndAWishNotToBeShown());
    new Talk(40, 3).write(folder, "in/talk.jsonl", post -> true);
    Path in = folder.resolve("in");
    List<String> flags =
        Cli.words("--link-by-text", "--model", "burst", "--kernel-weights", "1,0.3,0.1,0.01");
    runOnACluster(in, flags);
    runOnAFileWhoseFirstReadFails(in.resolve("b.jsonl"));
    try (Child reader =
        spark(
            Path.of("test/resources/ParquetToJson.java").toAbsolutePath(),
            folder.resolve("out/tweets"),
            folder.resolve("out/users"))) {
      reader.finish().succeeded();
    }
    compareWithAnEmbeddedImport(in, flags);
  }

  private static String aBotAndAWishNotToBeShown() {
    BlueskyScript script = new BlueskyScript();
    String post = script.post("poster");
    script.repost("shy", post);
    // Last, since an import dates a profile by the last record that showed it, kept or not.
    script.repost("robot", post);
    script.repost("robot", script.post("shy"));
    Map.of("robot", "bot", "shy", "!no-unauthenticated")
        .forEach(
            (name, label) ->
                script.events.add(
                    Map.of(
                        "did",
                        "did:plc:" + name,
                        "handle",
                        name + ".test",
                        "followersCount",
                        7,
                        "askedOnDay",
                        20_000,
                        "labels",
                        List.of(BlueskyScript.label(name, label)))));
    return String.join("\n", script.events.stream().map(JsonText::of).toList());
  }

  private void runOnACluster(Path in, List<String> flags) throws Exception {

    try (Child master =
        spark(
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            Child.freePort(),
            "--webui-port",
            0)) {
      String address = master.awaitText("Starting Spark master at (\\S+)\n");
      List<String> submit =
          Cli.words(
              "--master",
              address,
              "--conf",
              "spark.ui.enabled=false",
              "--conf",
              "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
                  + String.join(" ", Child.UNVERIFIED),
              "--conf",
              "spark.shuffle.io.maxRetries=0",
              "--conf",
              "spark.locality.wait=0");
      try (Child lasting = worker(address, "lasting");
          Child doomed = worker(address, "doomed");
          Child driver =
              spark(
                  "org.apache.spark.deploy.SparkSubmit",
                  submit,
                  JOB,
                  in,
                  flags,
                  "--graph",
                  "--out",
                  folder.resolve("out"))) {
        lasting.awaitText("(Successfully registered)");
        // Both hold cached records and shuffle output by now, so the loss has to be recomputed.
        driver.awaitText("(?s)(Job 2 finished)");
        driver.await(
            () ->
                Stream.of(0, 1)
                    .allMatch(
                        executor ->
                            printedBy(driver)
                                .matches(
                                    "(?s).*Finished task[^\n]*\\(executor " + executor + "\\).*")));
        doomed.close();
        assertThat(driver.finish().succeeded().err()).contains("Lost executor");
      }
    }
  }

  private void runOnAFileWhoseFirstReadFails(Path file) throws Exception {
    Child.run(
            folder,
            Map.of(),
            Child.JAVA.resolveSibling("javac"),
            "-proc:none",
            "-cp",
            SPARK_HOME + "/jars/*",
            "-d",
            "classes",
            Path.of("test/resources/FlakyFiles.java").toAbsolutePath())
        .succeeded();
    try (Child driver =
        spark(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[2,2]",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.hadoop.fs.flaky.impl=FlakyFiles",
            JOB,
            "flaky://" + file,
            "--model",
            "casin",
            "--decay",
            0.002,
            "--min-size",
            20,
            "--out",
            folder.resolve("large"))) {
      assertThat(driver.finish().succeeded().err()).contains("Lost task", "Connection reset");
    }
    assertThat(folder.resolve("large/summary.txt"))
        .content()
        .contains("tweets=5000", "decay=0.002")
        .doesNotContain("rejected");
  }

  private void compareWithAnEmbeddedImport(Path in, List<String> flags) throws IOException {
    assertThat(folder.resolve("out/summary.txt"))
        .content()
        .contains("rejected=1", "tweets=10098", "not to be shown=3");
    List<String> tables = Stores.tablesOf(folder.resolve("debate"));
    Cli.ok("import", in, flags, tables, "--store", folder.resolve("embedded"));
    Cli.ok("load", folder.resolve("out/graph"), tables, "--store", folder.resolve("loaded"));
    try (Study embedded = Stores.open(folder.resolve("embedded"));
        Served loaded = Served.of(folder.resolve("loaded"), null)) {
      assertSame(embedded.graph(), "Tweet", folder.resolve("out/tweets"), "influence");
      assertSame(embedded.graph(), "User", folder.resolve("out/users"), "influence");
      assertSame(embedded.graph(), "User", folder.resolve("out/users"), "influencePercentile");
      assertThat(Stores.dump(loaded.study().graph()))
          .containsExactlyElementsOf(Stores.dump(embedded.graph()));
      assertThat(loaded.list("/api/queries/polarization-map", "rows")).hasSize(1600);
    }
    Cli.ok("load", folder.resolve("large/graph"), "--store", folder.resolve("subset"));
    assertThat(
            Stores.<List<Object>>with(
                folder.resolve("subset"),
                graph ->
                    Stores.column(
                        graph,
                        "MATCH (c:Cascade) RETURN min(c.size) >= 20 AND sum(c.size) = COUNT {"
                            + " (:Tweet) }")))
        .containsExactly(true);
  }

  private static String printedBy(Child child) {
    try {
      return child.printed();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
