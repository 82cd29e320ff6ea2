package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.app.Main;
import org.ripplegraph.export.Export;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Study;

class CommandLineTest {
  private static final String CASCADE = "time,magnitude,user_id\n0,10,a\n100,30,b\n100,0,c\n";

  @TempDir Path folder;

  private Map<Path, FileTime> everything() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.collect(
          Collectors.toMap(
              file -> file, file -> FileTime.fromMillis(file.toFile().lastModified())));
    }
  }

  @Test
  void influenceNeedsNoStore() {
    assertThat(Cli.ok("influence", Stores.write(folder, "c.csv", CASCADE), "--decay", 0).out())
        .isEqualTo(
            "cascade_id,tweet_id,user_id,time,magnitude,influence\n"
                + "c,c,a,0,10,1.625\n"
                + "c,c:1,b,100,30,0.5625\n"
                + "c,c:2,c,100,0,0.0\n");
  }

  @Test
  void everyCommandsHelpShowsAnExample() {
    assertThat(Main.commands().subcommands().keySet())
        .filteredOn(name -> !name.equals("help"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            name ->
                assertThat(Cli.ok(name, "--help").out())
                    .containsPattern("Examples:\n .*ripplegraph " + name));
  }

  @Test
  void aWrongCallExitsWithTwo() {
    Cli.run().failed(2, "Usage");
    Cli.run("imprt").failed(2, "import");
    Cli.run("influence", "x", "--decay", "-0.000068").failed(2, "minus sign");
    Cli.run("influence", "x", "--model", "papr").failed(2, "paper, casin");
    Cli.run("query", "--name", "top-user").failed(2, "Did you mean 'top-users'");
    Cli.run("export", "network", "--out", "x.png").failed(2, "gexf");
    Cli.run("demo", "--host", "0.0.0.0", "--store", folder).failed(2, "needs a token");
  }

  @Test
  void inputThatFailsLeavesNoStore() {
    Path store = folder.resolve("new/store");
    Cli.run("import", Stores.write(folder, "n.json", "{\"limit\": {}}"), "--store", store)
        .failed(1, "No tweets", "limit notices");
    Cli.run(
            "import",
            Stores.write(folder, "c.csv", CASCADE + "x,1,d"),
            "--strict",
            "--store",
            store)
        .failed(1, "c.csv, line 5");
    Cli.run("import", folder.resolve("absent"), "--store", store).failed(1, "absent: no such file");
    Cli.run("query", "RETURN 1", "--store", store).failed(1, "no store at");
    assertThat(Cli.ok("import", folder.resolve("c.csv"), "--dry-run", "--store", store).out())
        .contains("4 read, 3 imported", "1 rejected", "3 tweets");
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @Test
  void aFolderOfSomethingElseOrOfANewerFormatStaysUntouched() throws IOException {
    Path tweets = Stores.write(folder, "c.csv", CASCADE);
    Stores.write(folder, "newer/ripplegraph.properties", "formatVersion=99\n");
    Map<Path, FileTime> before = everything();
    Cli.run("import", tweets, "--store", folder).failed(1, "not a Ripplegraph store", "c.csv");
    Cli.run("import", tweets, "--store", tweets).failed(1, "is a file");
    Cli.run("import", tweets, "--store", folder.resolve("newer"))
        .failed(1, "format version 99", "Upgrade");
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aStoreFromImportToQuery() throws IOException {
    Path store = folder.resolve("store");
    Cli first =
        Cli.ok("import", Stores.write(folder, "c.csv", CASCADE + "x,1,d"), "--store", store);
    assertThat(first.out()).contains("--botness-model builtin");
    assertThat(store.resolve("rejects.csv"))
        .content()
        .startsWith("file,line,reason\n" + folder.resolve("c.csv") + ",5,");
    assertThat(
            Cli.ok(
                    "import",
                    Stores.write(folder, "other/c.csv", CASCADE.replace("30", "31")),
                    "--store",
                    store)
                .out())
        .contains("6 tweets", "2 cascades");
    assertThat(
            Cli.ok(
                    "query",
                    "RETURN $id AS id, $n AS n, $t AS t, datetime('2020-01-01T00:00Z') AS d",
                    "--param",
                    "id=5",
                    "--param",
                    "n=[5]",
                    "--param",
                    "t=' OR 1",
                    "--format",
                    "json",
                    "--store",
                    store)
                .rows())
        .containsExactly(
            Map.of("id", "5", "n", List.of(5L), "t", "' OR 1", "d", "2020-01-01T00:00:00Z"));
    Cli.run("query", "CALL influence.cascade('nope')", "--store", store)
        .failed(1, "ripplegraph: No tweet has the id 'nope'.");
    assertThat(Cli.ok("query", "CALL influence.cascade('c', {decay: 1})", "--store", store).err())
        .contains("stale");
    Cli.run("demo", "--no-serve", "--store", store).failed(1, "holds other data");
    try (Study study = Stores.open(store)) {
      StoreNode.update(study.graph(), state -> state.withFormatVersion(99));
    }
    Cli.run("analyze", "--store", store).failed(1, "format version 99");
  }

  @Test
  void usersTextStaysTextInTerminalsAndExports() throws Exception {
    assertThat(Cli.ok("query", "--name", "top-cascades", "--store", Stores.hostile()).out())
        .contains("</script>")
        .doesNotContain("\u001b");
    try (Study study = Stores.open(Stores.hostile())) {
      // Two users make no pair.
      for (Export export : EnumSet.complementOf(EnumSet.of(Export.COORDINATION))) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        export.write(study.graph(), Map.of(), null, "csv", csv);
        assertThat(csv.toString(UTF_8))
            .contains("\"'=1+1")
            .doesNotContain(",=", "\"=1+1</script><img src=x onerror=alert(1)>\"\"");
      }
      for (String format : List.of("gexf", "graphml")) {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        Export.NETWORK.write(study.graph(), Map.of(), null, format, xml);
        org.w3c.dom.Document parsed =
            javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.toByteArray()));
        org.w3c.dom.NodeList nodes = parsed.getElementsByTagName("node");
        assertThat(
                IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getAttributes().getNamedItem("id").getNodeValue()))
            .hasSize(2)
            .contains(
                "2",
                parsed
                    .getElementsByTagName("edge")
                    .item(0)
                    .getAttributes()
                    .getNamedItem("source")
                    .getNodeValue());
        assertThat(parsed.getElementsByTagName("img").getLength()).isZero();
      }
    }
  }
}
