package org.ripplegraph.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.input.ModelFile;
import org.ripplegraph.schema.Values;
import picocli.CommandLine.Option;

/** The model's keys as flags. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description =
          "paper (the default), casin, burst, or a file from `calibrate`. It resets the model's"
              + " other keys.")
  private @Nullable String model;

  @Option(
      names = "--decay",
      paramLabel = "R",
      description = "How fast attention fades, per second. paper: 6.8e-4; casin: 6.8e-5")
  private @Nullable Double decay;

  @Option(
      names = "--power",
      paramLabel = "Q",
      description = "The power of edge probabilities in the sum. paper: 2; the others: 1")
  private @Nullable Double power;

  @Option(
      names = "--include-self",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "Whether a tweet counts itself. casin: true; the others: false")
  private @Nullable Boolean includeSelf;

  @Option(
      names = "--follower-exponent",
      paramLabel = "X",
      description = "A tweet's weight is followers to this power. burst: 0.553; the others: 1")
  private @Nullable Double followerExponent;

  @Option(
      names = "--root-weight",
      paramLabel = "X",
      description = "Multiplies the original's weight. burst: 73; the others: 1")
  private @Nullable Double rootWeight;

  @Option(
      names = "--known-parents",
      arity = "0..1",
      paramLabel = "BOOL",
      description =
          "Whether to use a parent that the platform names. burst: true; the others: false")
  private @Nullable Boolean knownParents;

  @Option(
      names = "--burst-exponent",
      paramLabel = "X",
      description = "In burst, a large account's credit for the retweets that follow it.")
  private @Nullable Double burstExponent;

  @Option(
      names = "--kernel-weights",
      split = ",",
      paramLabel = "A,B,C,D",
      hideParamSyntax = true,
      description = "In burst, the weights of four time scales, from minutes to months.")
  private @Nullable List<Double> kernelWeights;

  @Option(
      names = "--root-follower-exponent",
      paramLabel = "X",
      description = "In burst, how the original's weight grows with its followers.")
  private @Nullable Double rootFollowerExponent;

  @Option(names = "--root-age-exponent", paramLabel = "X", description = "The same for its age.")
  private @Nullable Double rootAgeExponent;

  @Option(
      names = "--root-rate-exponent",
      paramLabel = "X",
      description = "The same for the rate of retweets.")
  private @Nullable Double rootRateExponent;

  @Option(
      names = "--follow-boost",
      paramLabel = "X",
      description =
          "With follows, a followed parent is this times its followers to a power likelier."
              + " Default: 27000")
  private @Nullable Double followBoost;

  @Option(
      names = "--follow-boost-exponent",
      paramLabel = "X",
      description = "That power. Default: -0.56")
  private @Nullable Double followBoostExponent;

  /** The keys that were given, with a model file's under them. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new HashMap<>();
    if (model != null) {
      keys.putAll(ModelFile.keys(model));
    }
    BiConsumer<String, @Nullable Object> given = Values.into(keys);
    given.accept("decay", decay);
    given.accept("power", power);
    given.accept("includeSelf", includeSelf);
    given.accept("followerExponent", followerExponent);
    given.accept("rootWeight", rootWeight);
    given.accept("knownParents", knownParents);
    given.accept("burstExponent", burstExponent);
    given.accept("kernelWeights", kernelWeights);
    given.accept("rootFollowerExponent", rootFollowerExponent);
    given.accept("rootAgeExponent", rootAgeExponent);
    given.accept("rootRateExponent", rootRateExponent);
    given.accept("followBoost", followBoost);
    given.accept("followBoostExponent", followBoostExponent);
    return keys;
  }

  Model model() {
    return Settings.DEFAULT.with(keys()).model();
  }

  /** What to call the model in a result: its file, or its description. */
  String label() {
    return model == null || Model.NAMES.contains(model) ? model().describe() : model;
  }
}
