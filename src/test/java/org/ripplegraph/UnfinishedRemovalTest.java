package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store says that a removal was cut short until nothing of that removal is left. */
class UnfinishedRemovalTest {
  private static final String HEAD = "tweet_id,user_id,time\n";
  private static final String MARK = "removal did not finish";

  @TempDir static Path folder;

  private static Path store;
  private static Path wrong;

  /** Each test takes accounts of its own, and ends with no mark. */
  @BeforeAll
  static void importTweets() {
    store = folder.resolve("store");
    wrong = Stores.write(folder, "in/wrong.csv", HEAD + "9,zed,1");
    Stores.write(folder, "in/old.csv", HEAD + "7,xi,1");
    Stores.write(folder, "in/lost.csv", HEAD + "8,yan,1");
    Stores.write(folder, "in/right.csv", HEAD + "1,ann,1\n2,bob,1\n3,cy,1\n4,di,1\n5,eve,1");
    Cli.ok("import", folder.resolve("in"), "--store", store);
  }

  /** Returns what it printed last, which holds the store's caveats. */
  private String remove(Object... flags) {
    return Cli.ok("remove", Cli.words(flags), "--yes", "--store", store).out();
  }

  /** A list of rejects that cannot be read stops it after the mark, and before the graph. */
  private void interrupt(Object... flags) throws IOException {
    Path rejects = store.resolve("rejects.csv");
    Files.deleteIfExists(rejects);
    Files.createDirectory(rejects);
    assertThat(Cli.run("remove", Cli.words(flags), "--yes", "--store", store).code()).isNotZero();
    Files.delete(rejects);
  }

  @Test
  void anotherRemovalLeavesTheMark() throws IOException {
    interrupt("--user-id", "ann");
    interrupt("--tweets-in", wrong);
    assertThat(remove("--users", Stores.write(folder, "ann.txt", "ann"))).contains(MARK);
    assertThat(remove("--tweets-in", wrong)).doesNotContain(MARK);
  }

  @Test
  void itCanBeFinishedWithoutItsFiles() throws IOException {
    interrupt("--user-id", "cy", "--tweets-in", folder.resolve("in/lost.csv"));
    assertThat(remove("--finish")).contains("1 account, 2 originals").doesNotContain(MARK);
  }

  @Test
  void aMarkThatDoesNotSayWhatWasMeantOutlastsWhatCannotBeItsRepeat() {
    Cli.ok("query", "MATCH (s:Ripplegraph) SET s.unfinishedRemoval = true", "--store", store);
    assertThat(remove("--user-id", "di")).contains(MARK);
    assertThat(remove("--user-id", "di")).contains(MARK);
    assertThat(remove("--tweets-in", folder.resolve("in/old.csv"))).doesNotContain(MARK);
  }
}
