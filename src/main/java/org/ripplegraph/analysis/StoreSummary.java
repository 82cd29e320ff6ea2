package org.ripplegraph.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.Values;
import org.ripplegraph.sides.NetworkTrust;
import org.ripplegraph.store.StoreNode;

/** The part of a summary that says what a store holds. */
public final class StoreSummary {
  private static final int TOP_USERS = 5;

  private StoreSummary() {}

  /** Takes the rows of the query lexicon-use: one for each side. */
  public static void addLexicon(Summary summary, List<Map<String, Object>> sides) {
    summary.facts().put("lexicon", sides);
    List<String> parts = new ArrayList<>();
    for (Map<String, Object> side : sides) {
      long occurring = Values.toCount(side.get("occurring"));
      parts.add(
          Terminal.count(occurring)
              + " of "
              + Terminal.count(Values.toCount(side.get("hashtags")))
              + " for "
              + side.get("side")
              + (sides.size() > 2 ? "" : parts.isEmpty() ? " (-1)" : " (+1)"));
      if (occurring == 0) {
        summary
            .hints()
            .add("Warning: no tweet has a hashtag of the side " + side.get("side") + ".");
      }
    }
    summary.lines().add("Hashtags of the lexicon that occur: " + Messages.listed(parts) + ".");
  }

  /** Adds what the store now holds. No other figure is computed until someone opens it. */
  public static void add(Summary summary, Job job) {
    add(summary, job.graph(), job.figures());
  }

  /** The same for a database that is being built. */
  public static void add(Summary summary, Graph graph, Figures figures) {
    StoreState state = StoreNode.read(graph);
    CompletableFuture<List<Map<String, Object>>> top =
        CompletableFuture.supplyAsync(
            () -> {
              if (state.hasLexicon()) {
                figures.json("lexicon-use");
              }
              return figures.rows("top-users");
            },
            Threads.named("top-users"));
    try {
      summary.facts().putAll(figures.rows("summary").get(0));
    } finally {
      top.exceptionally(failure -> List.of()).join();
    }
    // Influence says little where most is said in answers.
    boolean bySpread =
        summary.number("replies") + summary.number("quotes") > summary.number("retweets");
    (bySpread ? figures.rows("top-spread") : top.join())
        .stream().limit(TOP_USERS).forEach(summary.topUsers()::add);
    addCounts(summary);
    Settings settings =
        Settings.from(JsonText.toMap(requireNonNull(summary.facts().get("settings"))));
    addModel(summary, settings.model());
    addSides(summary, figures, settings);
    addBots(summary);
    summary.warnOf(state);
  }

  private static void addCounts(Summary summary) {
    summary
        .lines()
        .add(
            (Boolean.TRUE.equals(summary.facts().get("synthetic"))
                    ? "Synthetic store: "
                    : "Store: ")
                + sizes(summary)
                + ", "
                + Terminal.count(summary.number("users"), "user")
                + ", "
                + Terminal.count(summary.number("hashtags"), "hashtag")
                + ".");
    if (summary.number("replies") + summary.number("quotes") + summary.number("links") > 0) {
      summary
          .lines()
          .add(
              String.format(
                  Locale.ROOT,
                  "Replies: %,d. Quotes: %,d. Different links: %,d.",
                  summary.number("replies"),
                  summary.number("quotes"),
                  summary.number("links")));
    }
    if (summary.number("rebuiltOriginals") > 0) {
      summary
          .lines()
          .add(
              "Originals rebuilt from their retweets: "
                  + Terminal.count(summary.number("rebuiltOriginals"))
                  + ".");
    }
    if (summary.number("unknownFollowers") > 0) {
      summary.lines().add(Messages.medianFollowers(summary.number("unknownFollowers")));
    }
  }

  private static void addModel(Summary summary, Model model) {
    summary.lines().add("Model: " + model.describe() + ".");
    if (summary.number("follows") > 0) {
      summary
          .lines()
          .add(
              String.format(
                  Locale.ROOT,
                  "Follows: %,d. Retweeters who follow an earlier participant of their cascade: %,d"
                      + " of %,d (%s).",
                  summary.number("follows"),
                  summary.number("followingRetweets"),
                  summary.number("retweets"),
                  Coverage.percent(
                      (double) summary.number("followingRetweets")
                          / Math.max(1, summary.number("retweets")))));
    }
    if (summary.number("trueParents") > 0 && !model.knownParents()) {
      summary
          .hints()
          .add(
              "This model guesses every parent. To use the true ones, run `ripplegraph analyze"
                  + " --model burst`.");
    }
  }

  private static void addBots(Summary summary) {
    if (summary.number("selfDeclaredBots") > 0) {
      summary
          .lines()
          .add(
              "Accounts that label themselves bots, and count as such: "
                  + Terminal.count(summary.number("selfDeclaredBots"))
                  + ". An account without the label is not known to be human.");
    }
    if (summary.number("scoredUsers") == 0) {
      summary
          .hints()
          .add(
              "There are no "
                  + (summary.number("selfDeclaredBots") > 0 ? "other " : "")
                  + "bot scores. Add them with `ripplegraph analyze --botness FILE`. For"
                  + " Twitter's profiles alone, `--botness-model builtin` estimates them.");
    }
  }

  private static void addSides(Summary summary, Figures figures, Settings settings) {
    if (summary.facts().get("negativeSide") == null) {
      summary
          .hints()
          .add(
              "There is no lexicon, so no polarization. Add one with `ripplegraph analyze"
                  + " --hashtags FILE`. Or take sides from the retweets: `ripplegraph query --name"
                  + " seeds-template --format csv > seeds.csv` suggests groups to name and"
                  + " correct, and `ripplegraph analyze --seeds seeds.csv` applies them.");
    } else if (Boolean.TRUE.equals(summary.facts().get("hasLexicon"))) {
      addLexicon(summary, figures.rows("lexicon-use"));
    }
    if (summary.number("placedUsers") > 0) {
      summary
          .lines()
          .add(
              String.format(
                  Locale.ROOT,
                  "Left neutral by the threshold of %s: %,d of %,d placed users (%s).",
                  settings.leaningThreshold(),
                  summary.number("neutralUsers"),
                  summary.number("placedUsers"),
                  Coverage.percent(
                      (double) summary.number("neutralUsers") / summary.number("placedUsers"))));
    }
    if (summary.facts().get("sides") instanceof List<?> sides && sides.size() > 2) {
      summary
          .lines()
          .add(
              String.format(
                  Locale.ROOT,
                  "Polarization and the map are about %s (-1) and %s (+1); `--sides A,B` chooses"
                      + " another pair.",
                  summary.facts().get("negativeSide"),
                  summary.facts().get("positiveSide")));
    }
    if (summary.facts().get("networkFrom") != null) {
      NetworkTrust trust = new NetworkTrust(figures.rows("network-trust").get(0));
      summary.facts().put("network", trust.row());
      summary.lines().addAll(trust.lines());
      summary.hints().addAll(trust.warnings());
      summary
          .lines()
          .add(
              settings.leansByNetwork()
                  ? "Leanings come from the network."
                  : "Leanings come from hashtags; `--leaning-from network` takes them from the"
                      + " network.");
    }
  }

  public static String sizes(Summary summary) {
    return Terminal.count(summary.number("tweets"), "tweet")
        + ", "
        + Terminal.count(summary.number("retweets"), "retweet")
        + ", "
        + Terminal.count(summary.number("cascades"), "cascade");
  }
}
