package org.ripplegraph.core.cascade;

/**
 * p_ij^q as a sum of terms that each look like a channel. One channel can be raised to any power;
 * the square of several has a term for each pair.
 */
final class Powers {
  private static final int[] NONE = {};

  final int count;
  private final Channels channels;
  private final double power;
  private final int[] pairs;

  Powers(Channels channels, double power) {
    this.channels = channels;
    this.power = power;
    pairs = channels.count > 1 && power == 2 ? channels.overlapping() : NONE;
    count = pairs.length > 0 ? pairs.length / 2 : channels.count;
  }

  double share(int tweet, int term) {
    return raise(channels.share, tweet, term);
  }

  double keep(int tweet, int term) {
    return raise(channels.keep, tweet, term);
  }

  double draw(int tweet, int term) {
    if (channels.draw == null) {
      return 1;
    }
    boolean mixed = pairs.length > 0 && pairs[2 * term] != pairs[2 * term + 1];
    return (mixed ? 2 : 1) * raise(channels.draw, tweet, term);
  }

  private double raise(double[] values, int tweet, int term) {
    int at = tweet * channels.count;
    if (pairs.length > 0) {
      return values[at + pairs[2 * term]] * values[at + pairs[2 * term + 1]];
    }
    return raise(values[at + term], power);
  }

  static double raise(double value, double power) {
    return power == 2 ? value * value : power == 1 ? value : Math.pow(value, power);
  }
}
