package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The groups that a network falls into by itself. It is halved, and so is each half, for as long as
 * that does better than in shuffles. Louvain's method would find dozens of groups in any sparse
 * network, such as each large account with its audience.
 *
 * @param division the largest group first. Unless the contrast is clear, only the two halves
 * @param contrast that of the first halves
 */
public record Communities(Division division, Contrast contrast) {
  /** The least share of all weight that makes a group. */
  static final double LEAST = 0.02;

  /** The share of its weight that a group must have inside itself to keep to itself. */
  private static final double INSIDE = 0.6;

  /**
   * A group is a side's wing if the groups with that side's seeds have this share of their ties to
   * it.
   */
  private static final double WING = 0.2;

  public static Communities of(Network network, long seed, Runnable checkpoint) {
    Halves halves = Halves.of(network, seed, checkpoint);
    if (!halves.contrast().clear()) {
      return new Communities(halves.division().in(network), halves.contrast());
    }
    Deque<int[]> open =
        new ArrayDeque<>(List.of(halves.division().members(0), halves.division().members(1)));
    open.addAll(islands(halves.division().in(network)));
    List<int[]> groups = new ArrayList<>();
    while (!open.isEmpty()) {
      int[] users = open.remove();
      List<int[]> parts =
          groups.size() + open.size() + 2 > Affinities.MOST_SIDES
              ? List.of()
              : halve(network, users, seed, checkpoint);
      open.addAll(parts);
      if (parts.isEmpty()) {
        groups.add(users);
      }
    }
    Division found = Division.empty(network, groups.size());
    for (int group = 0; group < groups.size(); group++) {
      for (int user : groups.get(group)) {
        found.sides()[user] = (byte) group;
      }
    }
    found.reachTheRest();
    return new Communities(
        Votes.of(found, Division.empty(network, groups.size()), Votes.ROUNDS, checkpoint)
            .largestFirst(),
        halves.contrast());
  }

  /** What a group is called until it has a name. */
  public static String name(int group) {
    return Character.toString('a' + group);
  }

  /** The parts that no tie joins to the halves, if they are large enough. */
  private static List<int[]> islands(Division halves) {
    Network network = halves.network();
    int[] parts = network.parts();
    double[] volumes = new double[parts.length];
    Arrays.stream(halves.members(NONE))
        .forEach(user -> volumes[parts[user]] += network.degrees[user]);
    return IntStream.range(0, parts.length)
        .filter(part -> volumes[part] >= LEAST * network.volume)
        .limit(Affinities.MOST_SIDES - 2)
        .mapToObj(
            part -> IntStream.range(0, parts.length).filter(user -> parts[user] == part).toArray())
        .toList();
  }

  /** Empty unless the users fall clearly into two groups. */
  private static List<int[]> halve(Network network, int[] users, long seed, Runnable checkpoint) {
    Halves halves = Halves.of(network.part(users), seed, true, checkpoint);
    List<int[]> parts =
        Stream.of(0, 1)
            .map(
                half ->
                    Arrays.stream(halves.division().members(half))
                        .map(place -> users[place])
                        .toArray())
            .toList();
    return halves.contrast().clear()
            && parts.stream()
                .allMatch(
                    part ->
                        Arrays.stream(part).mapToDouble(user -> network.degrees[user]).sum()
                            >= LEAST * network.volume)
        ? parts
        : List.of();
  }

  /** The groups that hold no seed, keep to themselves, and are no wing of a side. */
  int[] apartFrom(Division seeds) {
    double[][] mixing = division.mixing();
    double[] volumes = division.volumes();
    int[] seeded = seededBy(seeds);
    IntPredicate byItself =
        group ->
            seeded[group] == NONE
                && volumes[group] >= LEAST * division.network().volume
                && mixing[group][group] >= INSIDE * volumes[group];
    int[] sides = nearest(seeded, seeds.count());
    Arrays.setAll(sides, group -> byItself.test(group) ? NONE : sides[group]);
    double[] ofSides = bySide(volumes, sides, seeds.count());
    return IntStream.range(0, contrast.clear() ? volumes.length : 0)
        .filter(byItself)
        .filter(
            group -> {
              double[] ties = bySide(mixing[group], sides, seeds.count());
              return IntStream.range(0, ties.length)
                  .noneMatch(side -> ties[side] > WING * Math.min(ofSides[side], volumes[group]));
            })
        .toArray();
  }

  /** Sums an amount of each group by the groups' sides. */
  private static double[] bySide(double[] amounts, int[] sides, int count) {
    double[] sums = new double[count];
    for (int group = 0; group < sides.length; group++) {
      if (sides[group] != NONE) {
        sums[sides[group]] += amounts[group];
      }
    }
    return sums;
  }

  /** A group without a side takes the one whose groups it has most ties to. */
  private int[] nearest(int[] sides, int count) {
    double[][] mixing = division.mixing();
    return IntStream.range(0, sides.length)
        .map(
            group ->
                sides[group] != NONE
                    ? sides[group]
                    : new Affinities(bySide(mixing[group], sides, count)).strongest())
        .toArray();
  }

  /** For each group, the side of whose seeds it holds the largest share, or none. */
  private int[] seededBy(Division seeds) {
    double[][] held = new double[division.count()][seeds.count()];
    for (int side = 0; side < seeds.count(); side++) {
      int[] members = seeds.members(side);
      for (int user : members) {
        if (division.sideOf(user) != NONE) {
          held[division.sideOf(user)][side] += 1.0 / members.length;
        }
      }
    }
    return Stream.of(held).mapToInt(shares -> new Affinities(shares).strongest()).toArray();
  }

  /**
   * Each group whole on one side: that of its seeds, or else of the seeded group that it has most
   * ties to. Null if that leaves a side without any.
   */
  @Nullable Division dealtTo(Division seeds) {
    int[] own = seededBy(seeds);
    return contrast.clear()
            && Arrays.stream(own).filter(side -> side != NONE).distinct().count() == seeds.count()
        ? division.renumbered(nearest(own, seeds.count()), seeds.count())
        : null;
  }
}
