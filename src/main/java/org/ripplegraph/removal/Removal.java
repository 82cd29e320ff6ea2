package org.ripplegraph.removal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.analysis.Checkup;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.botness.WaitingScores;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.importing.Input;
import org.ripplegraph.importing.MergingWriter;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Accounts;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * Takes people's data out of a store. Every step can be repeated, and the store says so until the
 * last is done.
 */
final class Removal {
  private final RemoveRequest request;
  private final Job job;
  private final RemovalPlan plan;
  private final RemovalMark mark;
  private final @Nullable Withdrawals notices;

  /** Makes the plan, and writes nothing. */
  Removal(RemoveRequest request, Job job) throws IOException {
    this(request, job, null);
  }

  /** Takes notices that have been read already, for a request that names none. */
  Removal(RemoveRequest request, Job job, @Nullable Withdrawals given) throws IOException {
    this.request = request;
    this.job = job;
    StoreState state = StoreNode.read(job.graph());
    plan = new RemovalPlan(job.graph(), state.get(StoreState.REMOVED));
    mark = new RemovalMark(job.graph(), state);
    List<Path> leaveOut = Stream.ofNullable(job.folder()).map(StoreFolder::path).toList();
    ReadOptions options = request.tweetsIn().options().warningTo(job::warn);
    plan.addNamed(
        Stream.concat(
                request.userIds().stream()
                    .map(id -> new Accounts.Entry(new Seed(id.strip(), "", ""), false)),
                request.users().stream().flatMap(file -> Accounts.read(file, options).stream()))
            .toList());
    if (request.finish()) {
      addUnfinished();
    }
    notices =
        request.deleted().isEmpty()
            ? given
            : new Withdrawals(new Input(request.deleted(), options, false, null), leaveOut, job);
    if (notices != null) {
      plan.add(notices);
    }
    if (hasWrongFiles()) {
      addTweetsIn(leaveOut);
    }
  }

  private boolean hasWrongFiles() {
    return !request.tweetsIn().paths().isEmpty();
  }

  /** Adds what removals that were cut short have left. */
  private void addUnfinished() {
    if (!mark.wasSet()) {
      job.note("No removal is unfinished.");
    } else if (mark.isUnrecorded()) {
      job.warn(
          "the store does not say whether that removal had --tweets-in. If it had, run"
              + " that again too.");
    }
    mark.trustTheGraph();
    plan.add(mark.leftovers());
  }

  private void addTweetsIn(List<Path> leaveOut) throws IOException {
    TweetSet set = new TweetSet(true);
    try (Rejects rejects = new Rejects(false)) {
      Intake intake = new Intake(set, rejects);
      request.tweetsIn().read(intake, leaveOut, job.graph(), job);
      plan.idle.addAll(intake.accounts());
    }
    List<String> ids = new ArrayList<>();
    // Under the same id the store may have another tweet, which is not this file's.
    new MergingWriter(job.graph(), job.progress())
        .forEachKnown(
            new Cascades(set),
            (id, contradicts) -> {
              if (!contradicts) {
                ids.add(id);
              }
            });
    plan.addTweets(ids);
  }

  void describe() {
    plan.describe().forEach(job::print);
    for (String subset : StoreNode.read(job.graph()).get(StoreState.SUBSETS)) {
      job.print(
          "The study "
              + subset
              + " was made from this one, and is not changed. Remove them there too"
              + (StoreFolder.isMarked(Path.of(subset))
                  ? "."
                  : ", if it was moved and not deleted."));
    }
  }

  /** Shows what would go, asks, and takes it out. */
  void run(Summary summary) throws IOException {
    describe();
    if (!request.yes() && !job.confirm("Remove them?")) {
      throw new Problem("Nothing was removed. Answer y, or pass --yes.");
    }
    Checkup.run(job, false);
    takeOut(summary, Duration.ZERO);
    Analysis analysis = new Analysis(AnalyzeRequest.NO_CHANGE, job);
    summary.recomputed(analysis.update(job.graph()));
    finish();
    analysis.settle(job.graph());
    StoreSummary.add(summary, job);
  }

  /** Whether it would change nothing, since all that it names was removed before. */
  boolean isDone() {
    Removed removed = StoreNode.read(job.graph()).get(StoreState.REMOVED);
    return !mark.wasSet()
        && plan.barredTweets.stream().allMatch(removed::hasTweet)
        && plan.barredAccounts.stream().allMatch(removed::hasAccount);
  }

  /**
   * An analysis and {@link #finish} must follow. Downloads that are younger than {@code grace}
   * stay.
   */
  void takeOut(Summary summary, Duration grace) throws IOException {
    Removed removed = mark.set(plan, hasWrongFiles());
    Map<String, Map<String, Object>> successors = successors(removed);
    // Before the graph: a second try could no longer tell who was meant.
    cleanFolder(removed, grace);
    try (Progress.Step step = job.progress().start("Removing", plan.tweets.size(), "tweets")) {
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
    long forgotten =
        job.progress()
            .during(
                "Removing what other tweets say of them",
                () -> job.graph().write("CALL ripplegraph.forget([])", Map.of()))
            .get(0)
            .whole("changed", 0);
    if (forgotten > 0) {
      summary
          .lines()
          .add(
              "Mentions, replies and quotes that no longer name them, or hold their words: "
                  + Terminal.count(forgotten)
                  + ".");
    }
    // What has gone cannot be imported again.
    StoreNode.update(
        job.graph(),
        state ->
            state.with(
                StoreState.OLDER_TWEETS, state.get(StoreState.OLDER_TWEETS) - plan.tweets.size()));
  }

  void finish() {
    forgetFigures();
    if (!mark.clearIfDone()) {
      job.warn(
          "this removal is done, but an earlier one is not. Run that again, or"
              + " `ripplegraph remove --finish`.");
    }
  }

  private void remove(
      List<String> tweets, List<String> accounts, Map<String, Map<String, Object>> successors) {
    job.graph()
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
        : notices.repostsThatStand(undone.keySet(), removed, job).entrySet().stream()
            .filter(each -> !plan.tweets.containsKey(each.getValue().id()))
            .collect(
                Collectors.toMap(
                    each -> requireNonNull(undone.get(each.getKey())),
                    each -> TweetProperties.toRow(each.getValue())));
  }

  private void cleanFolder(Removed removed, Duration grace) throws IOException {
    StoreFolder folder = job.folder();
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
          out -> Rejects.copyWithout(folder.rejectsFile(), this::isWrongFile, removed, out));
    }
    if (hasWrongFiles()) {
      Files.deleteIfExists(StoreFolder.wholeFiles(folder.path()));
    }
    for (File output :
        requireNonNullElse(StoreFolder.outputs(folder.path()).toFile().listFiles(), new File[0])) {
      if (grace.isZero() || FileUtils.isFileOlder(output, Instant.now().minus(grace))) {
        FileUtils.forceDelete(output);
      }
    }
    Path uploads = StoreFolder.uploads(folder.path());
    if (Files.isDirectory(uploads) && !Sources.files(uploads, List.of()).isEmpty()) {
      job.warn(
          "the files that were uploaded to this study are as they were, and may still hold what is"
              + " removed. The Data page deletes them.");
    }
    forgetFigures();
  }

  /** A server lists rejects under whole paths, and a command under those that it was given. */
  private boolean isWrongFile(String file) {
    Input wrong = request.tweetsIn();
    return Stream.concat(
            wrong.typed().stream(),
            wrong.paths().stream().map(path -> path.toAbsolutePath().toString()))
        .anyMatch(
            path ->
                file.equals(path)
                    || file.startsWith(path + File.separator)
                    || file.startsWith(path + "!"));
  }

  private void forgetFigures() {
    // The dashboard may be writing and deleting them too.
    StoreFolder folder = job.folder();
    File[] files = folder == null ? null : folder.figures().toFile().listFiles();
    Stream.ofNullable(files).flatMap(Stream::of).forEach(FileUtils::deleteQuietly);
  }
}
