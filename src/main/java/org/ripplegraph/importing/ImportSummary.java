package org.ripplegraph.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;

/** The part of a summary that says what an import read. */
final class ImportSummary {
  private ImportSummary() {}

  static String records(Intake intake) {
    String kinds =
        intake.notices().entrySet().stream()
            .map(e -> e.getKey() + " (" + Terminal.count(e.getValue()) + ")")
            .collect(Collectors.joining(", "));
    return String.format(
            Locale.ROOT,
            "Records: %,d read, %,d imported, %,d duplicate, %,d notices, %,d rejected.",
            intake.read(),
            intake.imported(),
            intake.duplicates(),
            intake.noticeCount(),
            intake.rejects().count())
        + (kinds.isEmpty() ? "" : " The notices are " + kinds + ".");
  }

  static void add(Summary summary, Intake intake, Cascades cascades) {
    summary.facts().put("read", intake.read());
    summary.facts().put("imported", intake.imported());
    summary.facts().put("duplicate", intake.duplicates());
    summary.facts().put("notices", intake.noticeCount());
    summary.facts().put("rejected", intake.rejects().count());
    summary.facts().put("formats", intake.formats());
    summary.facts().put("inferred", intake.inferred().facts());
    summary.facts().put("coverage", cascades.coverage());
    summary.facts().put("unlinkedRetweets", cascades.unlinked());
    summary.facts().put("warnings", intake.warnings());
    summary.lines().add(records(intake));
    if (!intake.formats().isEmpty()) {
      summary
          .lines()
          .add(
              intake.formats().entrySet().stream()
                  .map(format -> format.getKey() + " (" + Terminal.count(format.getValue()) + ")")
                  .collect(Collectors.joining(", ", "Read as: ", ".")));
      summary.lines().addAll(intake.conclusions());
      summary.lines().add(cascades.coverage().describe());
    }
    addParents(summary, cascades);
    summary.facts().put("gaps", List.copyOf(intake.gaps()));
    summary.facts().put("losses", Losses.sentences(intake.losses()));
    summary.facts().put("deletionNotices", intake.withdrawals());
    if (intake.withdrawals() > 0) {
      summary
          .hints()
          .add(
              "The input has "
                  + Terminal.count(intake.withdrawals(), "deletion notice")
                  + ", which an import does not apply. `ripplegraph remove --deleted PATH` does.");
    }
    if (cascades.unlinked() > 0) {
      summary
          .lines()
          .add(
              "Texts that begin with \"RT @\" but count as originals: "
                  + Terminal.count(cascades.unlinked())
                  + ".");
    }
  }

  private static void addParents(Summary summary, Cascades cascades) {
    long known = cascades.knownParents();
    long others = cascades.namingParents() - known;
    summary.facts().put("trueParents", known);
    if (known + others > 0) {
      summary
          .lines()
          .add(
              "True parents are known for "
                  + Terminal.count(known, "retweet")
                  + " ("
                  + Coverage.percent((double) known / cascades.retweetCount())
                  + ")."
                  + (others == 0
                      ? ""
                      : " Another "
                          + Terminal.count(others)
                          + " name one that is not among these tweets, or sorts after them."));
    }
  }

  /** Takes how many files were not read, and how many posts and reposts went from the store. */
  static void addLeftOut(Summary summary, long files, long tweets) {
    summary.facts().put("skippedFiles", files);
    if (files > 0) {
      summary
          .lines()
          .add("Skipped " + Terminal.count(files, "file") + " that the store has whole.");
    }
    if (tweets > 0) {
      summary
          .lines()
          .add(
              "Posts and reposts taken out of the store, as an author has turned out to ask not to"
                  + " be shown: "
                  + Terminal.count(tweets)
                  + ".");
    }
  }

  static void addDryRun(
      Summary summary, Intake intake, Cascades cascades, @Nullable Lexicon lexicon) {
    summary.facts().put("tweets", (long) cascades.tweets().size());
    summary.facts().put("retweets", (long) cascades.retweetCount());
    summary.facts().put("cascades", cascades.originals(2).count());
    summary
        .lines()
        .add(
            "The input holds "
                + StoreSummary.sizes(summary)
                + ". This was a dry run: nothing was written.");
    summary.warnOf(
        StoreState.NONE
            .adding(StoreState.GAPS, intake.gaps())
            .with(StoreState.LOSSES, Losses.sentences(intake.losses())));
    if (lexicon != null) {
      Map<String, Long> occurring =
          cascades.tweets().stream()
              .flatMap(tweet -> tweet.hashtags().stream())
              .filter(lexicon.sideOf()::containsKey)
              .distinct()
              .collect(Collectors.groupingBy(lexicon.sideOf()::get, Collectors.counting()));
      StoreSummary.addLexicon(
          summary,
          lexicon.sides().stream()
              .map(
                  side ->
                      Map.<String, Object>of(
                          "side",
                          side,
                          "hashtags",
                          lexicon.count(side),
                          "occurring",
                          occurring.getOrDefault(side, 0L)))
              .toList());
    }
  }
}
