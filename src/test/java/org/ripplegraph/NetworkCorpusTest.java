package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.coordination.Discoveries;
import org.ripplegraph.core.coordination.Group;
import org.ripplegraph.core.coordination.Shares;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.core.sides.Placement;

/** The figures of docs/network.md, on real networks. */
class NetworkCorpusTest {
  private static final Runnable NEVER = () -> {};
  private final Map<String, Integer> numbers = new HashMap<>();

  private static List<String[]> rows(String name) throws IOException {
    try (InputStream file = Files.newInputStream(Stores.shared("corpus/networks/" + name))) {
      return new String(
              (name.endsWith(".gz") ? new GZIPInputStream(file) : file).readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("[,\t]"))
          .toList();
    }
  }

  private int number(String id) {
    return numbers.computeIfAbsent(id, first -> numbers.size());
  }

  /**
   * Over 20 draws of 3 seeds a side: the mean and the least share with the right sign, among the
   * placed who are no seeds.
   */
  private double[] politicians(double retweetsKept, double republicansKept) throws IOException {
    List<int[]> retweets =
        rows("politicians-retweets.tsv.gz").stream()
            .flatMap(
                row ->
                    Collections.nCopies(
                        Integer.parseInt(row[2]), new int[] {number(row[0]), number(row[1])})
                        .stream())
            .toList();
    byte[] party = new byte[numbers.size()];
    rows("politicians-parties.csv").stream()
        .filter(row -> numbers.containsKey(row[0]))
        .forEach(row -> party[number(row[0])] = (byte) (row[1].startsWith("rep") ? 1 : -1));
    double[] right = new double[20];
    double leaning = 0;
    for (int draw = 0; draw < right.length; draw++) {
      SplittableRandom random = new SplittableRandom(draw);
      Set<Integer> gone =
          IntStream.range(0, party.length)
              .filter(u -> party[u] > 0 && random.nextDouble() >= republicansKept)
              .boxed()
              .collect(Collectors.toSet());
      List<int[]> kept =
          retweets.stream()
              .filter(
                  r ->
                      random.nextDouble() < retweetsKept
                          && !gone.contains(r[0])
                          && !gone.contains(r[1]))
              .toList();
      Set<Integer> present =
          kept.stream()
              .filter(r -> r[0] != r[1])
              .flatMap(r -> Stream.of(r[0], r[1]))
              .collect(Collectors.toSet());
      byte[] seeds = new byte[party.length];
      for (int side : new int[] {-1, 1}) {
        random
            .ints(0, party.length)
            .filter(u -> party[u] == side && present.contains(u))
            .distinct()
            .limit(3)
            .forEach(u -> seeds[u] = (byte) side);
      }
      Network network =
          Network.of(
              party.length,
              kept.stream().mapToInt(r -> r[0]).toArray(),
              kept.stream().mapToInt(r -> r[1]).toArray());
      double[] found = Placement.of(network, seeds, NEVER).polarization();
      double[] towardsOwn =
          IntStream.range(0, party.length)
              .filter(u -> party[u] != 0 && seeds[u] == 0 && !Double.isNaN(found[u]))
              .mapToDouble(u -> found[u] * party[u])
              .toArray();
      right[draw] =
          (double) Arrays.stream(towardsOwn).filter(value -> value > 0).count() / towardsOwn.length;
      leaning +=
          (double) Arrays.stream(towardsOwn).filter(value -> value >= 0.4).count()
              / towardsOwn.length
              / right.length;
    }
    double[] result = {
      Arrays.stream(right).average().orElseThrow(),
      Arrays.stream(right).min().orElseThrow(),
      leaning
    };
    System.out.println(
        "politicians, " + retweetsKept + " " + republicansKept + ": " + Arrays.toString(result));
    return result;
  }

  @Test
  void threeSeedsASidePlaceThePoliticians() throws IOException {
    assertThat(politicians(1, 1)[0]).isGreaterThanOrEqualTo(0.95);
    assertThat(politicians(0.1, 1)[0]).isGreaterThan(0.9);
    assertThat(politicians(1, 0.25)[0]).isGreaterThan(0.7);
  }

  @Test
  void shuffledTimesShowNoGroupAndAPlantedOneIsFound() throws IOException {
    Map<String, List<String[]>> cascades =
        rows("russian-retweets.csv.gz").stream()
            .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()));
    cascades.values().forEach(cascade -> cascade.forEach(row -> number(row[1])));
    int real = numbers.size();
    int quiet = 0;
    int found = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<String> large =
          new ArrayList<>(
              cascades.keySet().stream().filter(id -> cascades.get(id).size() >= 20).toList());
      Collections.shuffle(large, random);
      Shares.Builder shuffled = new Shares.Builder(real);
      Shares.Builder planted = new Shares.Builder(real + 10);
      cascades.forEach(
          (id, cascade) -> {
            int[] accounts = cascade.stream().mapToInt(row -> number(row[1])).toArray();
            long[] times = cascade.stream().mapToLong(row -> Long.parseLong(row[3])).toArray();
            int[] joining =
                IntStream.range(real, large.subList(0, 12).contains(id) ? real + 10 : real)
                    .filter(u -> random.nextDouble() < 0.7)
                    .toArray();
            long signal = times[random.nextInt(times.length)];
            planted.add(
                Shares.NOBODY,
                0,
                IntStream.concat(Arrays.stream(accounts), Arrays.stream(joining)).toArray(),
                LongStream.concat(
                        Arrays.stream(times), random.longs(joining.length, signal, signal + 45))
                    .toArray());
            shuffled.add(
                Shares.NOBODY,
                0,
                accounts,
                it.unimi.dsi.fastutil.longs.LongArrays.shuffle(times, random));
          });
      quiet += Discoveries.of(shuffled.build(60, 600), 0.05, 1, NEVER).isEmpty() ? 1 : 0;
      Shares shares = planted.build(60, 600);
      long members =
          Arrays.stream(Group.of(shares, Discoveries.of(shares, 0.05, 1, NEVER)).get(0).accounts())
              .filter(u -> u >= real)
              .count();
      assertThat(members).isGreaterThanOrEqualTo(8);
      found += (int) members;
    }
    System.out.println("quiet " + quiet + " of 20, planted accounts found " + found + " of 200");
    assertThat(quiet).isGreaterThanOrEqualTo(18);
  }
}
