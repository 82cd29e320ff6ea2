package org.ripplegraph.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Accounts;
import org.ripplegraph.job.Input;
import org.ripplegraph.job.RemovalJob;
import org.ripplegraph.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph remove}. */
@Command(
    name = "remove",
    description =
        "Take accounts or tweets out of a store, and bring its results up to date. It shows what"
            + " would go, and asks.",
    footer = {
      "  ripplegraph remove --user-id 12345",
      "  ripplegraph remove --deleted collected/ --yes --purge",
      "  ripplegraph remove --tweets-in wrong-file.csv"
    })
final class RemoveCommand implements Action {
  @Option(
      names = "--user-id",
      paramLabel = "ID",
      description = "An account with all its tweets, for good. A screen name needs its @.")
  private List<String> userIds = new ArrayList<>();

  @Option(
      names = "--users",
      paramLabel = "FILE",
      description =
          "The same for a list of accounts: one a line, or a table with user_id or screen_name.")
  private List<Path> users = new ArrayList<>();

  @Option(
      names = "--tweets-in",
      paramLabel = "PATH",
      description =
          "The tweets of a file or folder, read with the flags that imported it. Importing it again"
              + " undoes this.")
  private List<Path> tweetsIn = new ArrayList<>();

  @Option(
      names = "--deleted",
      paramLabel = "PATH",
      description = "Apply the deletion and compliance notices in a file or folder, for good.")
  private List<Path> deleted = new ArrayList<>();

  @Option(names = "--finish", description = "Take out what a removal that was cut short has left.")
  private boolean finish;

  @Option(
      names = "--purge",
      description =
          "Then write the store anew, so that nothing lingers in Neo4j's freed pages and logs. It"
              + " can be given alone.")
  private boolean purge;

  @Option(
      names = {"-y", "--yes"},
      description = "Do not ask.")
  private boolean yes;

  @Mixin private StoreOptions store;
  @Mixin private TweetOptions files;

  @Override
  public void run(Terminal terminal) throws IOException {
    boolean removing =
        finish || Stream.of(userIds, users, tweetsIn, deleted).anyMatch(given -> !given.isEmpty());
    if (!removing && !purge) {
      throw new InvalidSetting("Say what to remove: --user-id, --users, --tweets-in or --deleted.");
    }
    if (userIds.stream().anyMatch(String::isBlank)) {
      throw new InvalidSetting("--user-id must not be empty.");
    }
    ReadOptions options = files.options(terminal);
    List<Accounts.Entry> accounts =
        Stream.concat(
                userIds.stream().map(id -> new Accounts.Entry(new Seed(id.strip(), "", ""), false)),
                users.stream().flatMap(file -> Accounts.read(file, options).stream()))
            .toList();
    try (Study study = store.openToWrite(terminal)) {
      study.requireData();
      if (purge && (study.folder() == null || !study.folder().isHeld())) {
        throw new Problem(
            "--purge needs a store's folder to itself. Stop `serve` first; on a Neo4j server,"
                + " docs/privacy.md says what to do.");
      }
      RemovalJob job = new RemovalJob(study, terminal);
      if (removing) {
        job.addAccounts(accounts);
        if (finish) {
          job.addUnfinished();
        }
        if (!deleted.isEmpty()) {
          job.addDeleted(new Input(deleted, options, false, null));
        }
        if (!tweetsIn.isEmpty()) {
          job.addTweetsIn(new Input(tweetsIn, options, false, null));
        }
        job.preview().forEach(terminal::print);
        confirm(terminal);
        job.run().printCounts(terminal);
      } else {
        study.caveats().forEach(caveat -> terminal.note("Warning: " + caveat));
      }
      if (purge) {
        job.purge();
        terminal.print("Wrote the store anew, without its freed pages and logs.");
      }
    }
  }

  private void confirm(Terminal terminal) throws IOException {
    if (!yes) {
      terminal.note("Remove them? [y/N]");
      String answer = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
      if (answer == null || !answer.strip().matches("(?i)y|yes")) {
        throw new Problem("Nothing was removed. Answer y, or pass --yes.");
      }
    }
  }
}
