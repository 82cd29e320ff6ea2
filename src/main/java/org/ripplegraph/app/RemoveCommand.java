package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.importing.Input;
import org.ripplegraph.job.Request;
import org.ripplegraph.removal.RemoveRequest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
final class RemoveCommand implements JobAction {
  @CommandLine.Spec private CommandSpec typed;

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

  @Option(names = "--dry-run", description = "Only show what would go.")
  private boolean dryRun;

  @Mixin private StoreOptions store;
  @Mixin private TweetOptions files;

  @Override
  public Request request(Listener listener) {
    Input wrongFiles = new Input(tweetsIn, files.options(listener), false, null);
    RemoveRequest request =
        new RemoveRequest(userIds, users, wrongFiles, deleted, finish, purge, yes, dryRun);
    if (!request.removes() && (dryRun || !purge)) {
      throw new InvalidSetting("Say what to remove: --user-id, --users, --tweets-in or --deleted.");
    }
    if (userIds.stream().anyMatch(String::isBlank)) {
      throw new InvalidSetting("--user-id must not be empty.");
    }
    return request;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    store.address().run(request(terminal), TypedWords.of(typed), terminal);
  }
}
