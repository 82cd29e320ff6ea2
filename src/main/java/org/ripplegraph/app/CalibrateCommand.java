package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.validation.Calibration;
import org.ripplegraph.core.validation.DecaySearch;
import org.ripplegraph.core.validation.TrueTree;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.pairs.Pairs;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.schema.TweetProperties;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Fit a model to true parents: decay, followerExponent and rootWeight, or the nine numbers"
            + " of burst. With --follows, search for the decay that best predicts who follows"
            + " whom.",
    footer = {
      "  ripplegraph calibrate reposts.csv --model burst --out fitted.json",
      "  ripplegraph calibrate tweets.jsonl --follows follows.csv --out fitted.json",
      "  ripplegraph analyze --model fitted.json"
    })
final class CalibrateCommand implements Action {
  @Parameters(
      paramLabel = "PATH",
      description = "Files of cascades. With none, the store's are used.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--follows",
      paramLabel = "FILE",
      description = "A table of follower and followee.")
  private @Nullable Path follows;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the fitted model here, for --model.")
  private @Nullable Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides which cascades are held out together. Default: 1")
  private long seed = 1;

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table")
  private Format format = Format.TABLE;

  @Mixin private ModelOptions base;
  @Mixin private TweetOptions files;
  @Mixin private StoreOptions store;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (out != null) {
      OutFile.check(out);
    }
    Model start = base.model();
    if (follows != null && start.burst() != null) {
      throw new InvalidSetting(
          "--follows searches for decay, which has no part in the model burst.");
    }
    Map<String, Object> fitted =
        follows == null
            ? fitToParents(start, terminal)
            : searchDecay(start, Pairs.follows(follows, files.options(terminal)), terminal);
    if (out != null) {
      OutFile.write(out, terminal, writer -> writer.write(JsonText.of(fitted) + "\n"));
    }
  }

  private Cascades cascades(Terminal terminal) throws IOException {
    if (!paths.isEmpty()) {
      return new Input(paths, files.options(terminal), false, null).readAlone(terminal);
    }
    TweetSet set = new TweetSet(false);
    store
        .address()
        .readSteadily(
            terminal,
            view ->
                view.graph()
                    .forEach(Steps.get("all-cascades"), Map.of(), row -> set.add(post(row))));
    return new Cascades(set);
  }

  /** A stored tweet, as if it had been read from a file. */
  private static Item.Post post(Row row) {
    Draft draft = new Draft(TweetProperties.fromRow(row.map("tweet")).toBuilder(), null);
    return draft.tweet().id().equals(row.text("original"))
        ? draft.post()
        : draft.retweetOf(Draft.trace(row.text("original"), null, null, List.of()));
  }

  private Map<String, Object> fitToParents(Model start, Terminal terminal) throws IOException {
    List<TrueTree> trees = TrueTrees.of(cascades(terminal), terminal);
    Calibration fit =
        terminal.progress().during("Fitting", () -> Calibration.of(trees, start, seed));
    Map<String, @Nullable Object> scores = new LinkedHashMap<>();
    scores.put("heldOutLogLikelihood", fit.heldOut());
    scores.put("inSampleLogLikelihood", fit.inSample());
    Map<String, @Nullable Object> row = new LinkedHashMap<>(fit.model().toMap());
    row.putAll(scores);
    format.printOne(terminal.out(), row);
    terminal.note(
        fit.heldOut() == null
            ? "With one cascade nothing can be held out, and the score flatters the fit."
            : "The held-out score is from "
                + fit.folds()
                + "-fold cross-validation over whole cascades. The model itself is fitted on all of"
                + " them.");
    Map<String, Object> file = fit.model().toMap();
    file.put("fit", scores);
    return file;
  }

  private Map<String, Object> searchDecay(
      Model start, Map<String, Set<String>> edges, Terminal terminal) throws IOException {
    Cascades cascades = cascades(terminal);
    DecaySearch search = new DecaySearch();
    cascades
        .originalsById(3)
        .mapToObj(cascades::cascade)
        .forEach(
            ordered ->
                search.add(
                    ordered.cascade(),
                    cascades.tweetsOf(ordered).stream().map(Tweet::userId).toList(),
                    edges));
    if (search.predictions() == 0) {
      throw new Problem(
          "No retweeter follows some, but not all, of the users before them in a cascade. Check"
              + " that "
              + follows
              + " has the tweets' user ids, with the follower first.");
    }
    List<DecaySearch.Point> curve =
        terminal.progress().during("Searching", () -> search.curve(start));
    DecaySearch.Point best =
        Collections.max(curve, Comparator.comparingDouble(DecaySearch.Point::meanAuc));
    format.print(terminal.out(), curve.stream().map(JsonText::toMap).toList());
    boolean atAnEnd =
        Stream.of(curve.get(0), curve.get(curve.size() - 1))
            .anyMatch(end -> end.meanAuc() == best.meanAuc());
    terminal.note(
        String.format(
                Locale.ROOT,
                "The best decay is %.3g, with a mean AUC of %.3f over %,d retweets.",
                best.decay(),
                best.meanAuc(),
                search.predictions())
            + (atAnEnd
                ? " An end of the range scores as well, so these data do not pin the decay down."
                : ""));
    Map<String, Object> file = start.toMap();
    file.put("decay", best.decay());
    file.put("fit", Map.of("meanAuc", best.meanAuc()));
    return file;
  }
}
