package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.importing.MergingWriter;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.sides.Accounts;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;

/**
 * Takes people's data out of a store. Every step can be repeated, and the store says so until the
 * last is done.
 */
public final class RemovalJob {
  private final Study study;
  private final Terminal terminal;
  private final RemovalPlan plan;
  private final RemovalMark mark;
  private final List<Path> leaveOut;
  private List<Path> wrongFiles = List.of();
  private @Nullable Withdrawals notices;

  public RemovalJob(Study study, Terminal terminal) {
    this.study = study;
    this.terminal = terminal;
    Map<String, Object> state = study.state();
    plan = new RemovalPlan(study.graph(), Removed.in(state));
    mark = new RemovalMark(study.graph(), state);
    leaveOut = Stream.ofNullable(study.folder()).map(StoreFolder::path).toList();
  }

  public void addAccounts(List<Accounts.Entry> accounts) {
    plan.addNamed(accounts);
  }

  /** Adds what removals that were cut short have left. */
  public void addUnfinished() {
    if (!mark.wasSet()) {
      terminal.note("No removal is unfinished.");
    } else if (mark.isUnrecorded()) {
      terminal.note(
          "Warning: the store does not say whether that removal had --tweets-in. If it had, run"
              + " that again too.");
    }
    mark.trustTheGraph();
    plan.add(mark.leftovers());
  }

  public void addDeleted(Input input) {
    notices = new Withdrawals(input, leaveOut, terminal);
    plan.add(notices);
  }

  public void addTweetsIn(Input input) throws IOException {
    wrongFiles = input.paths();
    TweetSet set = new TweetSet(true);
    MergingWriter stored = new MergingWriter(study.graph(), terminal.progress());
    try (Rejects rejects = new Rejects(false)) {
      Intake intake = new Intake(set, rejects);
      input.read(intake, leaveOut, stored.cascadeNames(), true, terminal);
      plan.idle.addAll(intake.accounts());
    }
    List<String> ids = new ArrayList<>();
    // Under the same id the store may have another tweet, which is not this file's.
    stored.forEachKnown(
        new Cascades(set),
        (id, contradicts) -> {
          if (!contradicts) {
            ids.add(id);
          }
        });
    plan.addTweets(ids);
  }

  /** What would go, in sentences. */
  public List<String> preview() {
    return plan.describe();
  }

  public Summary run() throws IOException {
    Checkup.run(study, false, terminal);
    Removed removed = mark.set(plan, !wrongFiles.isEmpty());
    Map<String, Map<String, Object>> successors = successors(removed);
    // Before the graph: a second try could no longer tell who was meant.
    cleanFolder(removed);
    try (Progress.Step step = terminal.progress().start("Removing", plan.tweets.size(), "tweets")) {
      // Retweets first, so that no original is made a stub only to go later.
      for (List<String> batch :
          RemovalPlan.batches(
              plan.tweets.keySet().stream()
                  .sorted(
                      Comparator.comparing(
                          id -> requireNonNull(plan.tweets.get(id)).get("original") == null))
                  .toList())) {
        remove(
            batch,
            List.of(),
            batch.stream()
                .filter(successors::containsKey)
                .collect(Collectors.toMap(id -> id, id -> requireNonNull(successors.get(id)))));
        step.advance(batch.size());
      }
    }
    RemovalPlan.batches(Stream.concat(plan.accounts.keySet().stream(), plan.idle.stream()).toList())
        .forEach(batch -> remove(List.of(), batch, Map.of()));
    Summary summary = new Summary();
    summary.recomputed(
        new AnalysisJob(study.graph(), Request.NO_CHANGE, terminal).run(study.folder()));
    forgetFigures();
    if (!mark.clearIfDone()) {
      terminal.note(
          "Warning: this removal is done, but an earlier one is not. Run that again, or"
              + " `ripplegraph remove --finish`.");
    }
    summary.describe(study.figures());
    return summary;
  }

  /** Writes the store anew, so that nothing deleted lingers in its files. Closes its graph. */
  public void purge() throws IOException {
    new StoreBuilder(Request.NO_CHANGE, terminal, new Summary())
        .again(study, Rebuild.of(study, terminal), analysis -> {});
  }

  private void remove(
      List<String> tweets, List<String> accounts, Map<String, Map<String, Object>> successors) {
    study
        .graph()
        .write(
            "CALL ripplegraph.remove($tweets, $accounts, $successors)",
            Map.of("tweets", tweets, "accounts", accounts, "successors", successors));
  }

  /** For some of the reposts that go, the one that takes their place. */
  private Map<String, Map<String, Object>> successors(Removed removed) {
    Map<String, String> undone = new HashMap<>();
    plan.tweets.forEach(
        (id, row) -> {
          if (String.valueOf(row.get("original")).startsWith("at://")
              && row.get("userId") != null) {
            undone.put(AtUris.repostId(row.text("userId"), row.text("original")), id);
          }
        });
    return notices == null
        ? Map.of()
        : notices.repostsThatStand(undone.keySet(), removed, terminal).entrySet().stream()
            .filter(each -> !plan.tweets.containsKey(each.getValue().id()))
            .collect(
                Collectors.toMap(
                    each -> requireNonNull(undone.get(each.getKey())),
                    each -> TweetProperties.toRow(each.getValue())));
  }

  private void cleanFolder(Removed removed) throws IOException {
    StoreFolder folder = study.folder();
    if (folder == null) {
      return;
    }
    // Importing a file again undoes --tweets-in, so its users' scores wait for that.
    List<Score> freed =
        plan.usersLeftEmpty().stream()
            .filter(
                user ->
                    !plan.barredTweets.contains(user.text("id"))
                        && (user.get("botness") != null || user.get("status") != null))
            .map(
                user ->
                    new Score(
                        user.text("userId"),
                        null,
                        Ratio.finite(user.number("botness")),
                        user.optionalText("status")))
            .toList();
    WaitingScores.write(folder, WaitingScores.and(freed, folder), removed);
    if (Files.exists(folder.rejectsFile())) {
      OutFile.write(
          folder.rejectsFile(),
          out ->
              Rejects.copyWithout(
                  folder.rejectsFile(),
                  file ->
                      wrongFiles.stream()
                          .anyMatch(
                              path ->
                                  file.equals(path.toString())
                                      || file.startsWith(path + File.separator)
                                      || file.startsWith(path + "!")),
                  removed,
                  out));
    }
    if (!wrongFiles.isEmpty()) {
      WholeFiles.forget(folder);
    }
    forgetFigures();
  }

  private void forgetFigures() {
    // A server may be writing and deleting them too.
    File[] files = study.folder() == null ? null : study.folder().figures().toFile().listFiles();
    Stream.ofNullable(files)
        .flatMap(Stream::of)
        .forEach(org.apache.commons.io.FileUtils::deleteQuietly);
  }
}
