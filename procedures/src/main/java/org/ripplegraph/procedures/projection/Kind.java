package org.ripplegraph.procedures.projection;

import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.TrueParents;
import org.ripplegraph.schema.Values;

/** How a value becomes a cell. An absent one, or one of another type, is always 0. */
public enum Kind {
  /** Only that the label or the property is there. */
  MARK(2),
  FLAG(2),
  /** One of few texts, by its place in a list. */
  WORD(32),
  /** The node at the other end of an edge. */
  NODE(32),
  /** The nodes at the other ends of several: the first link of a chain. */
  NODES(32),
  COUNT(64),
  TIME(64),
  NUMBER(64),
  /** The number that an id spells. Any other id is a negative digest, and is read when needed. */
  ID(64),
  /** Of a Bluesky record's id, the account. */
  ACCOUNT(64),
  /** A digest of a list of numbers, which tells whether it has changed. */
  DIGEST(64),
  /** Of a list of shares, how far the largest is ahead of the next. */
  LEAD(64);

  final int bits;

  Kind(int bits) {
    this.bits = bits;
  }

  /** Words and edges are left to {@link Columns}. */
  public long cell(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    return switch (this) {
      case MARK -> 1;
      case FLAG -> value instanceof Boolean on ? ofFlag(on) : 0;
      case COUNT -> value instanceof Number count ? ofWhole(count.longValue()) : 0;
      case TIME -> ofWhole(timeOf(value));
      case NUMBER -> value instanceof Number number ? ofNumber(number.doubleValue()) : 0;
      case ID -> Ids.key(value.toString());
      case ACCOUNT -> TrueParents.accountKey(value.toString());
      case DIGEST -> value instanceof double[] list ? digest(list) : 1;
      case LEAD -> value instanceof double[] shares ? ofNumber(new Affinities(shares).lead()) : 0;
      case WORD, NODE, NODES -> throw new IllegalArgumentException(name());
    };
  }

  /** One date beyond our range, set by hand, must not make the whole graph unreadable. */
  private static long timeOf(Object value) {
    try {
      return Values.toTime(value);
    } catch (ArithmeticException | NumberFormatException outOfRange) {
      return Times.UNKNOWN;
    }
  }

  private static long digest(double[] list) {
    long digest = list.length;
    for (double value : list) {
      digest = HashCommon.murmurHash3(digest + Double.doubleToLongBits(value));
    }
    return digest | 2;
  }

  public static long ofFlag(boolean on) {
    return on ? 2 : 1;
  }

  public static long ofWhole(long value) {
    return value ^ Long.MIN_VALUE;
  }

  public static long toWhole(long cell) {
    return cell ^ Long.MIN_VALUE;
  }

  public static long ofNumber(double value) {
    // Adding 0 turns -0, whose cell would be that of no value, into 0.
    return Double.isNaN(value) ? 0 : ofWhole(Double.doubleToRawLongBits(value + 0.0));
  }

  public static double toNumber(long cell) {
    return cell == 0 ? Double.NaN : Double.longBitsToDouble(toWhole(cell));
  }
}
