package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplegraph.app.Main;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.study.Study;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What was released keeps working: the list in released/interface.txt may only grow, and old stores
 * open whole.
 */
class PromisesTest {
  private static final Path RELEASED = Path.of("test/resources/released");

  @TempDir Path folder;

  private static Stream<String> flags(CommandSpec command) {
    return Stream.concat(
        command.options().stream()
            .filter(option -> !option.inherited())
            .flatMap(option -> Stream.of(option.names()))
            .map(name -> "flag " + command.qualifiedName() + " " + name),
        command.subcommands().values().stream().flatMap(sub -> flags(sub.getCommandSpec())));
  }

  private static Stream<String> javaApi() {
    return LayoutTest.CLASSES.stream()
        .filter(
            type ->
                type.getPackageName().equals(Model.class.getPackageName())
                    && type.getModifiers().contains(JavaModifier.PUBLIC))
        .flatMap(type -> type.getMembers().stream())
        .filter(
            member ->
                member.getModifiers().contains(JavaModifier.PUBLIC)
                    && !member.getName().matches("equals|hashCode|toString"))
        .map(
            member ->
                "java "
                    + member
                        .reflect()
                        .toString()
                        .replaceAll("(?:org\\.ripplegraph\\.core|java)\\.\\w+\\.|public ", ""));
  }

  private static Stream<String> shapes(Graph graph) {
    return Stream.of(
            "MATCH (n) UNWIND keys(n) AS key RETURN DISTINCT 'property ' + labels(n)[0] + '.' +"
                + " key",
            "MATCH (a)-[e]->(b) UNWIND keys(e) + '' AS key RETURN DISTINCT trim('edge ' +"
                + " labels(a)[0] + ' ' + type(e) + ' ' + labels(b)[0] + ' ' + key)")
        .flatMap(query -> Stores.column(graph, query).stream())
        .map(Object::toString);
  }

  private static List<String> cypher(Graph graph) {
    List<String> lines = new ArrayList<>();
    String ours = " WHERE name =~ '(influence|polarization|coordination|ripplegraph).*' ";
    Stream.of(
            "SHOW PROCEDURES YIELD name, mode, signature"
                + ours
                + "RETURN 'procedure ' + mode + ' ' + split(signature, ') :: (')[0] + ')'",
            "SHOW FUNCTIONS YIELD name, signature" + ours + "RETURN 'function ' + signature")
        .forEach(query -> Stores.column(graph, query).forEach(line -> lines.add(line.toString())));
    graph.forEach(
        "SHOW PROCEDURES YIELD name, returnDescription"
            + ours
            + "RETURN name, [c IN returnDescription | c.name + ' ' + c.type] AS columns",
        Map.of(),
        row ->
            ((List<?>) row.get("columns"))
                .forEach(column -> lines.add("column " + row.text("name") + " " + column)));
    for (NamedQuery query : Catalog.all()) {
      query
          .parameters()
          .forEach(parameter -> lines.add("parameter " + query.name() + " " + parameter.name()));
      graph.run(
          "EXPLAIN " + query.source(),
          Map.of(),
          new Graph.Rows() {
            @Override
            public void columns(List<String> names) {
              lines.add("query " + query.name());
              names.forEach(name -> lines.add("column " + query.name() + " " + name));
            }

            @Override
            public void row(List<Object> values) {
              throw new AssertionError("EXPLAIN returns no rows");
            }
          });
    }
    return lines;
  }

  @Test
  void nothingReleasedIsGoneAndNothingNewIsUnlisted() throws IOException {
    List<String> now;
    try (Served served = Served.of(Stores.demo(), null);
        Study talk = Stores.open(Stores.talk())) {
      now =
          Stream.of(
                  cypher(served.study().graph()).stream(),
                  shapes(served.study().graph()),
                  shapes(talk.graph()),
                  flags(Main.commands()),
                  javaApi(),
                  served.dashboard().routes().stream().map(route -> "route " + route),
                  Settings.KEYS.stream().map(key -> "setting " + key))
              .flatMap(lines -> lines)
              .distinct()
              .sorted()
              .toList();
    }
    Files.write(Path.of("target/interface.txt"), now);
    List<String> released = Files.readAllLines(RELEASED.resolve("interface.txt"));
    assertThat(released)
        .as("released, and now missing")
        .filteredOn(line -> !now.contains(line))
        .isEmpty();
    assertThat(now)
        .as("new: add these to released/interface.txt")
        .filteredOn(line -> !released.contains(line))
        .isEmpty();
  }

  private List<String> assertOpensWhole(String name) throws IOException {
    new org.apache.commons.compress.archivers.examples.Expander()
        .expand(RELEASED.resolve(name + ".zip"), folder);
    List<String> whole = Files.readAllLines(RELEASED.resolve(name + ".txt"));
    List<String> now = Stores.dump(folder);
    assertThat(name.startsWith("store-1") ? asFormat1(now) : now).isEqualTo(whole);
    return now;
  }

  /** A dump without what format 2 has added. */
  private static List<String> asFormat1(List<String> dump) {
    return dump.stream()
        .filter(line -> !line.matches(".*\"(Cited|REPLIES_TO|QUOTES)\".*"))
        .map(
            line ->
                line.replaceAll(",\"(spread|olderTweets|neither|networkSetAside)\":[^,}]+", "")
                    .replaceAll(
                        "\"(affinities|sides|networkSeeds|networkUnnamed|networkDoubtful)\":\\[[^]]*],",
                        "")
                    .replace("\"formatVersion\":2", "\"formatVersion\":1"))
        .sorted()
        .toList();
  }

  @Test
  void anOlderStoreGetsItsEdgesAndSaysWhatItsFilesWouldAdd() throws IOException {
    assertThat(assertOpensWhole("store-1"))
        .contains(
            "[[\"Tweet\"],\"30\",\"REPLIES_TO\",\"10\",{}]",
            "[[\"Tweet\"],\"30\",\"QUOTES\",\"20\",{}]");
    Cli asked =
        Cli.ok(
            "query",
            "MATCH (t:Tweet) WHERE t.id IN ['10', '20'] RETURN t.spread AS spread ORDER BY t.id",
            "--format",
            "json",
            "--store",
            folder);
    assertThat(asked.rows())
        .extracting(row -> Stores.number(row, "spread"))
        .containsExactly(3.0, 1.0);
    assertThat(asked.err()).contains("Importing its files again would add links");
    assertThat(Cli.ok("import", RELEASED.resolve("tweets.jsonl"), "--store", folder).out())
        .doesNotContain("files again");
  }

  @Test
  void aStoreWithSeedsRemovalsAndBlueskyKeepsThemThroughAPurgeAndAnImport() throws IOException {
    List<String> whole = assertOpensWhole("store-1-531e634");
    Cli.ok("remove", "--purge", "--store", folder);
    assertThat(asFormat1(Stores.dump(folder))).isEqualTo(asFormat1(whole));
    assertThat(Cli.ok("import", RELEASED.resolve("bluesky.jsonl"), "--store", folder).out())
        .contains(" 0 imported", "records of what was removed", "1 seed matched nobody", "a gap");
    // That release did not read the label by which an account calls itself a bot.
    List<String> before = asFormat1(whole);
    assertThat(asFormat1(Stores.dump(folder)))
        .hasSameSizeAs(before)
        .filteredOn(line -> !before.contains(line))
        .singleElement()
        .asString()
        .contains("did:plc:jon", "self-declared");
    assertThat(folder.resolve("unmatched-scores.csv")).content().contains("999");
  }

  /**
   * Its transactions leave the folder marked as format 2, and any part of the edges and the spread
   * written.
   */
  @Test
  void aMigrationThatWasKilledIsFinishedByTheNextCommand() {
    Path store = Stores.talk();
    String measures =
        "MATCH (n:Tweet|User) RETURN [n.id, n.spread, n.influence, COUNT {"
            + " (n)-[:REPLIES_TO|QUOTES]->() }] ORDER BY n.id";
    List<Object> whole =
        Stores.with(
            store,
            graph -> {
              List<Object> before = Stores.column(graph, measures);
              Stream.of(
                      "DROP CONSTRAINT cited_id",
                      "MATCH (t)-[e:REPLIES_TO|QUOTES]->() WHERE toInteger(t.id) > 70 DELETE e",
                      "MATCH (n:Tweet|User) WHERE n:User OR toInteger(n.id) % 2 = 0 REMOVE"
                          + " n.spread",
                      "MATCH (s:Ripplegraph) SET s.formatVersion = 1")
                  .forEach(statement -> graph.write(statement, Map.of()));
              return before;
            });
    assertThat(Stores.<List<Object>>with(store, graph -> Stores.column(graph, measures)))
        .isEqualTo(whole);
  }

  static LongStream versions() {
    return LongStream.rangeClosed(1, Schema.FORMAT_VERSION);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aStoreOfEachFormatOpensWholeAndTakesMore(long version) throws IOException {
    assertOpensWhole("store-" + version);
    assertThat(
            Cli.ok(
                    "import",
                    RELEASED.resolve("tweets.jsonl"),
                    "--store",
                    folder,
                    "--format",
                    "json")
                .object())
        .containsEntry("imported", 0L)
        .containsEntry("rejected", 0L)
        .containsEntry("stale", false);
    assertThat(Cli.ok("analyze", "--model", "casin", "--store", folder).out())
        .contains("Recomputed 2 cascades");
  }
}
