package org.ripplegraph.botness;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.botness.BotnessModel;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.statistics.Ranks;

/**
 * How well scores tell bots from humans.
 *
 * @param unscored accounts whose profiles lack the fields
 * @param botsFound the share of bots at or above the usual threshold
 * @param humansAccused the share of humans at or above it
 */
public record Evaluation(
    String method,
    double auc,
    long bots,
    long humans,
    long unscored,
    double botsFound,
    double humansAccused) {
  private static final int FOLDS = 5;

  public static Evaluation of(BotnessModel model, String name, List<Example> examples) {
    return measure("model " + name, examples, i -> model);
  }

  /** Scores each account by a model that was trained without it. */
  public static Evaluation crossValidated(List<Example> examples, long seed) {
    List<Example> dealt = new ArrayList<>(examples);
    Collections.shuffle(dealt, new Random(seed));
    dealt.sort(Comparator.comparing(Example::bot));
    List<BotnessModel> models =
        IntStream.range(0, FOLDS)
            .mapToObj(
                fold ->
                    Trainer.train(
                        IntStream.range(0, dealt.size())
                            .filter(i -> i % FOLDS != fold)
                            .mapToObj(dealt::get)
                            .toList(),
                        seed))
            .toList();
    return measure(FOLDS + "-fold cross-validation", dealt, i -> models.get(i % FOLDS));
  }

  private static Evaluation measure(
      String method, List<Example> examples, IntFunction<BotnessModel> modelFor) {
    DoubleArrayList bots = new DoubleArrayList();
    DoubleArrayList humans = new DoubleArrayList();
    for (int i = 0; i < examples.size(); i++) {
      Double score = modelFor.apply(i).score(examples.get(i).profile());
      if (score != null) {
        (examples.get(i).bot() ? bots : humans).add(score.doubleValue());
      }
    }
    if (bots.isEmpty() || humans.isEmpty()) {
      throw new Problem(
          "An AUC needs both kinds, and "
              + bots.size()
              + " bots and "
              + humans.size()
              + " humans could be scored.");
    }
    double[] scores = DoubleStream.concat(bots.doubleStream(), humans.doubleStream()).toArray();
    boolean[] isBot = new boolean[scores.length];
    Arrays.fill(isBot, 0, bots.size(), true);
    return new Evaluation(
        method,
        Ranks.auc(scores, isBot),
        bots.size(),
        humans.size(),
        (long) examples.size() - scores.length,
        flagged(bots),
        flagged(humans));
  }

  private static double flagged(DoubleList scores) {
    return (double)
            scores.doubleStream().filter(score -> score >= Settings.DEFAULT.botThreshold()).count()
        / scores.size();
  }
}
