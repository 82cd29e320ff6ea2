package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.schema.Values;
import org.ripplegraph.study.Study;

/** What an import or an analysis did, as sentences or as one JSON object. */
public final class Summary {

  private static final int TOP_USERS = 5;

  private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();
  private List<Map<String, Object>> topUsers = List.of();
  private boolean foundParents;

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

  void count(Intake intake, Cascades cascades) {
    facts.put("read", intake.read());
    facts.put("imported", intake.imported());
    facts.put("duplicate", intake.duplicates());
    facts.put("notices", intake.noticeCount());
    facts.put("rejected", intake.rejects().count());
    facts.put("formats", intake.formats());
    facts.put("coverage", cascades.coverage());
    facts.put("unlinkedRetweets", cascades.unlinked());
    facts.put("warnings", intake.warnings());
    lines.add(records(intake));
    if (!intake.formats().isEmpty()) {
      lines.add(
          intake.formats().entrySet().stream()
              .map(format -> format.getKey() + " (" + Terminal.count(format.getValue()) + ")")
              .collect(Collectors.joining(", ", "Read as: ", ".")));
      lines.add(cascades.coverage().describe());
    }
    describeParents(cascades);
    facts.put("gaps", List.copyOf(intake.gaps()));
    facts.put("losses", Losses.sentences(intake.losses()));
    if (intake.withdrawals() > 0) {
      hints.add(
          "The input has "
              + Terminal.count(intake.withdrawals(), "deletion notice")
              + ", which an import does not apply. `ripplegraph remove --deleted PATH` does.");
    }
    if (cascades.unlinked() > 0) {
      lines.add(
          "Texts that begin with \"RT @\" but count as originals: "
              + Terminal.count(cascades.unlinked())
              + ".");
    }
  }

  private void describeParents(Cascades cascades) {
    long known = cascades.knownParents();
    long others = cascades.namingParents() - known;
    facts.put("trueParents", known);
    if (known + others > 0) {
      foundParents = true;
      lines.add(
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

  /** Takes how many posts and reposts went from the store. */
  void optedOut(long tweets) {
    if (tweets > 0) {
      lines.add(
          "Posts and reposts taken out of the store, as an author has turned out to ask not to be"
              + " shown: "
              + Terminal.count(tweets)
              + ".");
    }
  }

  void skipped(long files) {
    facts.put("skippedFiles", files);
    if (files > 0) {
      lines.add("Skipped " + Terminal.count(files, "file") + " that the store has whole.");
    }
  }

  public void recomputed(long cascades) {
    facts.put("recomputedCascades", cascades);
    lines.add("Recomputed " + Terminal.count(cascades, "cascade") + ".");
  }

  void describeDryRun(Cascades cascades, @Nullable Lexicon lexicon) {
    facts.put("tweets", (long) cascades.tweets().size());
    facts.put("retweets", (long) cascades.retweetCount());
    facts.put("cascades", cascades.originals(2).count());
    lines.add("The input holds " + sizes() + ". This was a dry run: nothing was written.");
    warn();
    if (lexicon != null) {
      Map<String, Long> occurring =
          cascades.tweets().stream()
              .flatMap(tweet -> tweet.hashtags().stream())
              .filter(lexicon.sideOf()::containsKey)
              .distinct()
              .collect(Collectors.groupingBy(lexicon.sideOf()::get, Collectors.counting()));
      describeLexicon(
          Stream.of(lexicon.negative(), lexicon.positive())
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

  /** Takes the rows of the query lexicon-use: the negative side, then the positive. */
  private void describeLexicon(List<Map<String, Object>> sides) {
    facts.put("lexicon", sides);
    List<String> parts = new ArrayList<>();
    for (Map<String, Object> side : sides) {
      long occurring = Values.toCount(side.get("occurring"));
      parts.add(
          Terminal.count(occurring)
              + " of "
              + Terminal.count(Values.toCount(side.get("hashtags")))
              + " for "
              + side.get("side")
              + (parts.isEmpty() ? " (-1)" : " (+1)"));
      if (occurring == 0) {
        hints.add("Warning: no tweet has a hashtag of the side " + side.get("side") + ".");
      }
    }
    lines.add("Hashtags of the lexicon that occur: " + Messages.listed(parts) + ".");
  }

  /** Adds what the store now holds. No other figure is computed until someone opens it. */
  public void describe(Figures figures) {
    CompletableFuture<List<Map<String, Object>>> top =
        CompletableFuture.supplyAsync(
            () -> {
              figures.json("lexicon-use");
              return figures.rows("top-users");
            },
            Threads.named("top-users"));
    try {
      facts.putAll(figures.rows("summary").get(0));
    } finally {
      top.exceptionally(failure -> List.of()).join();
    }
    topUsers = top.join().stream().limit(TOP_USERS).toList();
    lines.add(
        (Boolean.TRUE.equals(facts.get("synthetic")) ? "Synthetic store: " : "Store: ")
            + sizes()
            + ", "
            + Terminal.count(number("users"), "user")
            + ", "
            + Terminal.count(number("hashtags"), "hashtag")
            + ".");
    if (number("rebuiltOriginals") > 0) {
      lines.add(
          "Originals rebuilt from their retweets: "
              + Terminal.count(number("rebuiltOriginals"))
              + ".");
    }
    if (number("unknownFollowers") > 0) {
      lines.add(Messages.medianFollowers(number("unknownFollowers")));
    }
    Settings settings = Settings.from(JsonText.toMap(requireNonNull(facts.get("settings"))));
    Model model = settings.model();
    lines.add("Model: " + model.describe() + ".");
    if (foundParents && !model.knownParents()) {
      hints.add(
          "This model guesses every parent. To use the true ones, run `ripplegraph analyze --model"
              + " burst`.");
    }
    describeSides(figures, settings);
    if (number("selfDeclaredBots") > 0) {
      lines.add(
          "Accounts that label themselves bots, and count as such: "
              + Terminal.count(number("selfDeclaredBots"))
              + ". An account without the label is not known to be human.");
    }
    if (number("scoredUsers") == 0) {
      hints.add(
          "There are no "
              + (number("selfDeclaredBots") > 0 ? "other " : "")
              + "bot scores. Add them with `ripplegraph analyze --botness FILE`. For"
              + " Twitter's profiles alone, `--botness-model builtin` estimates them.");
    }
    warn();
  }

  private void warn() {
    Study.caveats(facts)
        .forEach(
            caveat ->
                hints.add(
                    "Warning: "
                        + caveat.substring(0, 1).toLowerCase(Locale.ROOT)
                        + caveat.substring(1)));
  }

  private void describeSides(Figures figures, Settings settings) {
    if (facts.get("negativeSide") == null) {
      hints.add(
          "There is no lexicon, so no polarization. Add one with `ripplegraph analyze --hashtags"
              + " FILE`. Or take sides from the retweets: `ripplegraph query --name seeds-template"
              + " --format csv > seeds.csv` suggests two halves to name and correct, and"
              + " `ripplegraph analyze --seeds seeds.csv` applies them.");
    } else if (Boolean.TRUE.equals(facts.get("hasLexicon"))) {
      describeLexicon(figures.rows("lexicon-use"));
    }
    if (facts.get("networkFrom") != null) {
      NetworkTrust trust = new NetworkTrust(figures.rows("network-trust").get(0));
      facts.put("network", trust.row());
      lines.addAll(trust.lines());
      hints.addAll(trust.warnings());
      lines.add(
          settings.leansByNetwork()
              ? "Leanings come from the network."
              : "Leanings come from hashtags; `--leaning-from network` takes them from the"
                  + " network.");
    }
  }

  private String sizes() {
    return Terminal.count(number("tweets"), "tweet")
        + ", "
        + Terminal.count(number("retweets"), "retweet")
        + ", "
        + Terminal.count(number("cascades"), "cascade");
  }

  private long number(String key) {
    return Values.toCount(facts.get(key));
  }

  /** Without advice, and without anybody's name. */
  public void printCounts(Terminal terminal) {
    lines.forEach(terminal::print);
    hints.stream().filter(hint -> hint.startsWith("Warning")).forEach(terminal::print);
  }

  public void print(Terminal terminal, boolean json) {
    if (json) {
      terminal.print(JsonText.of(facts));
      hints.forEach(terminal::note);
    } else {
      lines.forEach(terminal::print);
      hints.forEach(terminal::print);
      if (!topUsers.isEmpty()) {
        terminal.print("\nMost influential users:");
        Format.TABLE.print(terminal.out(), topUsers);
      }
    }
  }
}
