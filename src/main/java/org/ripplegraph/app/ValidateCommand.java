package org.ripplegraph.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.validation.SyntheticNetwork;
import org.ripplegraph.core.validation.TreeScore;
import org.ripplegraph.core.validation.TrueTree;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph validate}. */
@Command(
    name = "validate",
    description = "Check the model against cascades whose true shape is known.",
    subcommands = {ValidateCommand.Synthetic.class, ValidateCommand.Trees.class},
    footer = {
      "  ripplegraph validate synthetic",
      "  ripplegraph validate trees reposts.csv --model fitted.json"
    })
final class ValidateCommand {
  private static final String FOLLOWER_COUNT = "follower count";

  /** The model that was asked for, then the presets. */
  private static Map<String, Model> models(ModelOptions asked) {
    Map<String, Model> models = new LinkedHashMap<>(Map.of(asked.label(), asked.model()));
    Model.NAMES.forEach(name -> models.putIfAbsent(name, Model.named(name)));
    return models;
  }

  /** {@code ripplegraph validate synthetic}. */
  @Command(
      name = "synthetic",
      description =
          "The paper's experiment: Spearman's correlation with the true influence, on random follow"
              + " graphs of several densities.",
      footer = "  ripplegraph validate synthetic --degree 5,20 --cascades 150")
  static final class Synthetic implements Action {
    @Option(names = "--users", paramLabel = "N", description = "Default: 1000")
    private int users = 1000;

    @Option(names = "--cascades", paramLabel = "N", description = "On each graph. Default: 1000")
    private int cascades = 1000;

    @Option(
        names = "--degree",
        split = ",",
        paramLabel = "X",
        description = "Mean numbers of followers. Default: 2,3,5,10,20,50")
    private List<Double> degrees = List.of(2.0, 3.0, 5.0, 10.0, 20.0, 50.0);

    @Option(
        names = "--graphs",
        paramLabel = "N",
        description = "Graphs of each density; the mean and the range are given. Default: 3")
    private int graphs = 3;

    @Option(
        names = "--time-scale",
        paramLabel = "SECONDS",
        description = "How long a delay of 1 is. Default: 1")
    private double timeScale = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1")
    private long seed = 1;

    @Mixin private ModelOptions asked;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table")
    private Format format = Format.TABLE;

    @Override
    public void run(Terminal terminal) {
      if (cascades < 1
          || graphs < 1
          || !(timeScale > 0 && timeScale < 1e9)
          || degrees.stream().anyMatch(degree -> !(degree > 0 && degree <= users - 1))) {
        throw new InvalidSetting(
            "--cascades, --graphs and --time-scale must be above 0, and each --degree above 0 and"
                + " below --users.");
      }
      Map<String, Model> models = models(asked);
      List<Map<String, @Nullable Object>> rows = new ArrayList<>();
      try (Progress.Step step =
          terminal.progress().start("Simulating", (long) degrees.size() * graphs, "")) {
        for (double degree : degrees) {
          List<SyntheticNetwork.Agreement> runs =
              new SplittableRandom(seed)
                  .longs(graphs)
                  .mapToObj(
                      own ->
                          new SyntheticNetwork(users, degree, own)
                              .run(cascades, timeScale, List.copyOf(models.values())))
                  .peek(run -> step.advance(1))
                  .toList();
          List<String> names = List.copyOf(models.keySet());
          names.forEach(
              name ->
                  rows.add(
                      row(
                          degree,
                          name,
                          runs.stream().map(run -> run.models().get(names.indexOf(name))))));
          rows.add(
              row(
                  degree,
                  FOLLOWER_COUNT,
                  runs.stream().map(SyntheticNetwork.Agreement::followerCount)));
        }
      }
      format.print(terminal.out(), rows);
    }

    private static Map<String, @Nullable Object> row(
        double degree, String model, Stream<@Nullable Double> correlations) {
      DoubleSummaryStatistics found =
          correlations
              .filter(Objects::nonNull)
              .mapToDouble(Double::doubleValue)
              .summaryStatistics();
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("degree", degree);
      row.put("model", model);
      row.put("spearman", found.getCount() == 0 ? null : found.getAverage());
      row.put("least", found.getCount() == 0 ? null : found.getMin());
      row.put("most", found.getCount() == 0 ? null : found.getMax());
      return row;
    }
  }

  /** {@code ripplegraph validate trees}. */
  @Command(
      name = "trees",
      description =
          "For data with true parents: how well each model names parents, ranks spreaders, and gets"
              + " depth and the ratio between groups right, beside two baselines.",
      footer = "  ripplegraph validate trees reposts.csv --format json")
  static final class Trees implements Action {
    @Mixin private InputOptions inputs;
    @Mixin private ModelOptions asked;
    @Mixin private FollowsOption follows;
    @Mixin private TweetOptions files;

    @Option(
        names = "--format",
        paramLabel = "table|csv|json",
        description = "json is an array with one object a model. Default: table")
    private Format format = Format.TABLE;

    @Override
    public void run(Terminal terminal) throws IOException {
      Map<String, Model> models = models(asked);
      Cascades cascades = inputs.input(files.options(terminal)).readAlone(terminal);
      boolean hasFollows = follows.addTo(cascades, files.options(terminal), terminal);
      List<TrueTree> followed = TrueTrees.of(cascades, terminal);
      List<TrueTree> trees = followed.stream().map(TrueTree::withoutFollows).toList();
      List<Map<String, Object>> rows = new ArrayList<>();
      models.forEach(
          (name, model) -> {
            rows.add(row(name, TreeScore.of(trees, model)));
            if (hasFollows) {
              rows.add(row(name + ", with follows", TreeScore.of(followed, model)));
            }
          });
      rows.add(row("always the root", TreeScore.alwaysTheRoot(trees)));
      rows.add(row(FOLLOWER_COUNT, TreeScore.followerCount(trees)));
      format.print(terminal.out(), rows);
    }

    private static Map<String, Object> row(String name, TreeScore score) {
      Map<String, Object> row = new LinkedHashMap<>(Map.of("model", name));
      row.putAll(JsonText.toMap(score));
      return row;
    }
  }
}
