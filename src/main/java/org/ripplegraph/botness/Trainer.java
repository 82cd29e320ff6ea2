package org.ripplegraph.botness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.botness.BotnessModel;
import org.ripplegraph.core.botness.Feature;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/** Grows random forests with Tribuo, and keeps only their numbers. */
public final class Trainer {
  /** Of each kind. */
  public static final int MIN_EXAMPLES = 5;

  private static final int TREES = 40;
  private static final int DEPTH = 6;
  private static final float SHARE_OF_FEATURES = 0.3f;
  private static final Label BOT = new Label("bot");
  private static final Label HUMAN = new Label("human");

  /** Held here, since a logger that is collected forgets its level. */
  private static final Logger TRIBUO_LOG = Logger.getLogger("org.tribuo");

  private Trainer() {}

  /**
   * One forest on every feature, and one for profiles without favourites, as far as the examples
   * allow.
   */
  public static BotnessModel train(List<Example> examples, long seed) {
    TRIBUO_LOG.setLevel(Level.SEVERE);
    List<BotnessModel.Forest> forests = new ArrayList<>();
    for (List<Feature> features : List.of(List.of(Feature.values()), Feature.withoutFavourites())) {
      List<Example> usable =
          examples.stream()
              .filter(example -> Feature.of(example.profile(), features) != null)
              .toList();
      long bots = usable.stream().filter(Example::bot).count();
      if (Math.min(bots, usable.size() - bots) >= MIN_EXAMPLES) {
        forests.add(forest(usable, features, (double) bots / usable.size(), seed));
      }
    }
    if (forests.isEmpty()) {
      throw new Problem(
          "Training needs at least "
              + MIN_EXAMPLES
              + " bots and "
              + MIN_EXAMPLES
              + " humans whose profiles have counts, a creation date and the date they were seen.");
    }
    return new BotnessModel(BotnessModel.FORMAT, forests);
  }

  private static BotnessModel.Forest forest(
      List<Example> examples, List<Feature> features, double shareOfBots, long seed) {
    LabelFactory labels = new LabelFactory();
    MutableDataset<Label> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("profiles", labels), labels);
    String[] names = features.stream().map(Feature::name).toArray(String[]::new);
    for (Example example : examples) {
      ArrayExample<Label> row =
          new ArrayExample<>(
              example.bot() ? BOT : HUMAN,
              names,
              requireNonNull(Feature.of(example.profile(), features)));
      // Both kinds weigh the same, so that a score does not reflect how many of each were
      // collected.
      row.setWeight((float) (0.5 / (example.bot() ? shareOfBots : 1 - shareOfBots)));
      data.add(row);
    }
    CARTClassificationTrainer grower =
        new CARTClassificationTrainer(
            DEPTH, 5, 1e-6f, SHARE_OF_FEATURES, false, new GiniIndex(), seed);
    List<BotnessModel.Tree> trees = new ArrayList<>();
    for (org.tribuo.Model<Label> member :
        new RandomForestTrainer<>(grower, new VotingCombiner(), TREES, seed)
            .train(data)
            .getModels()) {
      List<Step> steps = new ArrayList<>();
      flatten(
          ((TreeModel<Label>) member).getRoot(),
          id -> List.of(names).indexOf(member.getFeatureIDMap().get(id).getName()),
          steps);
      float[] values = new float[steps.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) steps.get(i).value;
      }
      trees.add(
          new BotnessModel.Tree(
              steps.stream().mapToInt(Step::feature).toArray(),
              values,
              steps.stream().mapToInt(Step::above).toArray()));
    }
    return new BotnessModel.Forest(features, trees);
  }

  private record Step(int feature, double value, int above) {}

  private static void flatten(Node<Label> node, IntUnaryOperator featureOf, List<Step> steps) {
    int at = steps.size();
    steps.add(new Step(-1, 0, 0));
    if (node instanceof SplitNode<Label> split) {
      flatten(split.getLessThanOrEqual(), featureOf, steps);
      steps.set(
          at,
          new Step(featureOf.applyAsInt(split.getFeatureID()), split.splitValue(), steps.size()));
      flatten(split.getGreaterThan(), featureOf, steps);
    } else {
      Label bots = ((LeafNode<Label>) node).getDistribution().get(BOT.getLabel());
      // Tribuo subtracts weights as floats, so a pure leaf's share can fall just outside 0..1.
      double share = bots == null ? 0 : Math.max(0, Math.min(1, bots.getScore()));
      steps.set(at, new Step(-1, Math.round(share * 1000) / 1000.0, 0));
    }
  }
}
