package org.ripplegraph.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Pairwise;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;

/** The influence kernel under JMH, on distinct times so that every tweet costs an exponential. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
public class Kernel {
  private final Cascade thousand = cascade(1000);
  private final Cascade million = cascade(1_000_000);

  private static Cascade cascade(int size) {
    SplittableRandom random = new SplittableRandom(1);
    double[] times = random.doubles(size, 0.01, 10).toArray();
    Arrays.parallelPrefix(times, Double::sum);
    return new Cascade(times, random.doubles(size, 0, 12).map(Math::exp).toArray());
  }

  private final Cascade tenth = cascade(100_000);
  private final Cascade fallingTenth = falling(tenth);
  private final Cascade fallingMillion = falling(million);

  /** No retweet is outweighed by a later one, which is the worst case for finding parents. */
  private static Cascade falling(Cascade cascade) {
    int size = cascade.size();
    return new Cascade(
        cascade.times(),
        IntStream.range(0, size).mapToDouble(i -> Math.exp(16.0 * (size - i) / size)).toArray());
  }

  private static Parents parents(Cascade cascade) {
    return Parents.likeliest(new Attention(cascade, Model.BURST), Pruning.DEFAULT);
  }

  private static double bareLoop(double[] times) {
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      sum += Math.exp(-Model.PAPER.decay() * (times[i] - times[i - 1]));
    }
    return sum;
  }

  @Benchmark
  public double bareThousand() {
    return bareLoop(thousand.times());
  }

  @Benchmark
  public double bareMillion() {
    return bareLoop(million.times());
  }

  @Benchmark
  public double[] linearThousand() {
    return new Attention(thousand, Model.PAPER).influence();
  }

  @Benchmark
  public double[] linearMillion() {
    return new Attention(million, Model.PAPER).influence();
  }

  @Benchmark
  public double[] burstThousand() {
    return new Attention(thousand, Model.BURST).influence();
  }

  @Benchmark
  public double[] burstMillion() {
    return new Attention(million, Model.BURST).influence();
  }

  @Benchmark
  public Parents randomParentsTenth() {
    return parents(tenth);
  }

  @Benchmark
  public Parents randomParentsMillion() {
    return parents(million);
  }

  @Benchmark
  public Parents fallingParentsTenth() {
    return parents(fallingTenth);
  }

  @Benchmark
  public Parents fallingParentsMillion() {
    return parents(fallingMillion);
  }

  @Benchmark
  public double[] cubicThousand() {
    return Pairwise.of(thousand, Model.PAPER, () -> {}).rowSums(false);
  }
}
