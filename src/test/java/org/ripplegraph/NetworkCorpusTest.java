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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.coordination.Discoveries;
import org.ripplegraph.core.coordination.Group;
import org.ripplegraph.core.coordination.Shares;

/** The figures of docs/coordination.md on coordination, from real cascades. */
class NetworkCorpusTest {
  private static final Runnable NEVER = () -> {};
  private final Map<String, Integer> numbers = new HashMap<>();

  static List<String[]> rows(String name) throws IOException {
    try (InputStream file = Files.newInputStream(Stores.shared("corpus/" + name))) {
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

  @Test
  void shuffledTimesShowNoGroupAndAPlantedOneIsFound() throws IOException {
    Map<String, List<String[]>> cascades =
        rows("networks/russian-retweets.csv.gz").stream()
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
