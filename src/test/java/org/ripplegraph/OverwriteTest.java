package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output replaces an input, by any name. */
class OverwriteTest {
  private static final String TABLE =
      "tweet_id,user_id,time,magnitude,retweet_of\n1,7,0,5,\n2,8,9,5,1\n";

  @TempDir Path folder;

  @Test
  void everyWayToNameAnInputIsRefused() throws IOException {
    Path input = Stores.write(folder, "in/x.csv", TABLE);
    Path other = Stores.write(folder, "other.csv", TABLE);
    Path linked = Files.createDirectory(folder.resolve("linked"));
    Files.createSymbolicLink(linked.resolve("y.csv"), input);
    Path store = folder.resolve("none");
    for (Path name :
        List.of(
            input,
            folder.resolve("linked/../in/x.csv"),
            linked.resolve("y.csv"),
            Files.createLink(folder.resolve("hard"), input))) {
      Stream.of(
              Cli.run("import", input, "--dry-run", "--rejects", name, "--store", store),
              Cli.run("import", other, "--hashtags", input, "--rejects", name, "--store", store),
              Cli.run("influence", input, "--out", name),
              Cli.run("influence", input.getParent(), "--out", name),
              Cli.run("influence", linked, "--rejects", name),
              Cli.run("influence", other, "--model", input, "--out", name),
              Cli.run("calibrate", other, "--follows", input, "--out", name),
              Cli.run("botness", "train", "--bots", other, "--humans", input, "--out", name))
          .forEach(result -> result.failed(1, "would overwrite", "which is an input"));
    }
    Cli.run(
            "influence",
            input,
            "--out",
            folder.resolve("new"),
            "--rejects",
            folder.resolve("in/../new"))
        .failed(1, "the same file");
    assertThat(input).hasContent(TABLE);
  }

  @Test
  void aStoresOwnFilesAreInputsToo() {
    Path store = Stores.hostile();
    Path marker = store.resolve("ripplegraph.properties");
    Cli.run("export", "users", "--format", "csv", "--out", marker, "--store", store)
        .failed(1, "would overwrite");
    Path rejects = Stores.write(folder, "store/rejects.csv", TABLE);
    Cli.run("import", rejects, "--store", rejects.getParent()).failed(1, "the store's own file");
    assertThat(rejects).hasContent(TABLE);
  }

  @Test
  void whatIsNoInputMayBeWrittenAgain() {
    Path input = Stores.write(folder, "in/out.csv.partial", TABLE);
    for (int run = 0; run < 2; run++) {
      Cli.ok("influence", input.getParent(), "--rejects", folder.resolve("in/rejects.csv"));
    }
    for (int run = 0; run < 2; run++) {
      Cli.ok("influence", input, "--out", folder.resolve("in/out.csv"));
    }
    assertThat(input).hasContent(TABLE);
  }
}
