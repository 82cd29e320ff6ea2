package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where seeds put each user, and how far to trust that. */
public final class Placement {
  /** How many seeds were placed by the others alone, and how many of those on their own side. */
  public record HeldOut(long seeds, long right) {}

  public static final long SEED = 1;

  private static final int FOLDS = 5;

  /**
   * Up to this many ties, seeds that were picked from the network's own halves fit its noise too.
   * So each shuffle may use its own halves.
   */
  private static final int SWAYED_BY_SEEDS = 500_000;

  /** No further fold is tried once this many seeds have been. */
  private static final int ENOUGH = 1000;

  /** Each fold costs ties times sides, so a very large network tries as few as two. */
  private static final long WORK_FOR_FOLDS = 50_000_000;

  /** A side with under this share of the largest's weight may have taken in a wing of that one, */
  private static final double MUCH_SMALLER = 0.4;

  /** unless it has this share of its weight inside itself. */
  private static final double WELL_APART = 0.75;

  private final Network network;
  private final Division seeds;
  private final Runnable checkpoint;
  private final Communities groups;
  private final int[] unnamed;

  /** The seeds, and after their sides the unnamed groups with all their members. */
  private final Division starters;

  private final Spreading.Start start;
  private final Division placed;
  private final long setAside;

  /**
   * With {@code neither}, the members of a group that has no seed and keeps to itself get no side.
   */
  public Placement(Division seeds, boolean neither, Runnable checkpoint) {
    this(seeds, Communities.of(seeds.network(), SEED, checkpoint), neither, checkpoint);
  }

  /** For one who has the network's own {@code groups} already, from {@link #SEED}. */
  public Placement(Division seeds, Communities groups, boolean neither, Runnable checkpoint) {
    this.seeds = seeds;
    this.checkpoint = checkpoint;
    network = seeds.network();
    this.groups = groups;
    unnamed = neither ? groups.apartFrom(seeds) : new int[0];
    starters = new Division(network, seeds.sides().clone(), seeds.count() + unnamed.length);
    for (int k = 0; k < unnamed.length; k++) {
      for (int user : groups.division().members(unnamed[k])) {
        starters.sides()[user] = (byte) (seeds.count() + k);
      }
    }
    Spreading spreading = new Spreading(starters, groups, checkpoint);
    start = spreading.bestStart();
    Division all = spreading.from(start);
    placed = named(all);
    setAside = (long) placed.members(NONE).length - all.members(NONE).length;
  }

  private Division named(Division all) {
    return all.renumbered(
        IntStream.range(0, all.count()).map(side -> side < seeds.count() ? side : NONE).toArray(),
        seeds.count());
  }

  /** The weight of a user's ties to each side. All are 0 for one who is not placed. */
  public Affinities affinities(int user) {
    return affinities(placed, user);
  }

  private static Affinities affinities(Division division, int user) {
    Affinities ties = new Affinities(new double[division.count()]);
    if (division.sideOf(user) != NONE) {
      division.addTies(user, ties.amounts());
      // A seed may have no ties.
      ties.amounts()[division.sideOf(user)] += ties.total() == 0 ? 1 : 0;
    }
    return ties;
  }

  public long placed() {
    return (long) network.size - placed.members(NONE).length;
  }

  /**
   * The numbers, among the network's {@link Communities}, of those that were left without a side.
   */
  public int[] unnamed() {
    return unnamed;
  }

  /** How many users those have. */
  public long setAside() {
    return setAside;
  }

  /** How many users, seeds apart, are placed by a single retweet. */
  public long onOneRetweet() {
    return network.onOneRetweet().stream()
        .filter(user -> placed.sideOf(user) != NONE && seeds.sideOf(user) == NONE)
        .count();
  }

  /** The sides that are much smaller than the largest, and not well apart from the others. */
  public int[] doubtful() {
    double[] volumes = placed.volumes();
    double[] inside = placed.insideShares();
    double largest = Arrays.stream(volumes).max().orElse(0);
    return IntStream.range(0, volumes.length)
        .filter(side -> volumes[side] < MUCH_SMALLER * largest && inside[side] < WELL_APART)
        .toArray();
  }

  public HeldOut heldOut() {
    List<int[]> folds = new ArrayList<>();
    for (int[] hidden : folds()) {
      if (hidden.length > 0 && folds.stream().mapToInt(fold -> fold.length).sum() < ENOUGH) {
        folds.add(hidden);
      }
    }
    return folds.stream()
        .limit(Math.max(2, WORK_FOR_FOLDS / (1 + (long) network.ties() * starters.count())))
        .toList()
        .parallelStream()
        .map(this::heldOut)
        .reduce(new HeldOut(0, 0), (a, b) -> new HeldOut(a.seeds + b.seeds, a.right + b.right));
  }

  private HeldOut heldOut(int[] hidden) {
    Division others = starters.copy();
    Arrays.stream(hidden).forEach(user -> others.sides()[user] = NONE);
    Division without = named(new Spreading(others, groups, checkpoint).from(start));
    long tried = 0;
    long right = 0;
    for (int user : hidden) {
      int side = affinities(without, user).leaning(Double.MIN_NORMAL);
      tried += side == NONE ? 0 : 1;
      right += side == seeds.sideOf(user) ? 1 : 0;
    }
    return new HeldOut(tried, right);
  }

  /** Deals each side's seeds into folds. A side's only seed cannot be held out. */
  private List<int[]> folds() {
    List<IntArrayList> folds = Stream.generate(IntArrayList::new).limit(FOLDS).toList();
    for (int side = 0; side < seeds.count(); side++) {
      int[] members =
          Arrays.stream(seeds.members(side)).filter(user -> network.ties(user) > 0).toArray();
      for (int k = 0; members.length > 1 && k < members.length; k++) {
        folds.get(k % FOLDS).add(members[k]);
      }
    }
    return folds.stream().map(IntArrayList::toIntArray).toList();
  }

  public Contrast contrast() {
    Network among = network.among(user -> placed.sideOf(user) != NONE);
    Function<Network, Division> bySeeds =
        shuffled -> new Spreading(seeds.in(shuffled), null, checkpoint).from(Spreading.Start.PLAIN);
    Function<Network, Division> byItself = shuffled -> Halves.divide(shuffled, 1, checkpoint);
    return Contrast.of(
        placed.in(among),
        among.ties() > SWAYED_BY_SEEDS ? List.of(bySeeds) : List.of(bySeeds, byItself),
        1,
        false);
  }
}
