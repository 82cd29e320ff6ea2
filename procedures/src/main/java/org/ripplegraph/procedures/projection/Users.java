package org.ripplegraph.procedures.projection;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The users, numbered from 0. */
public final class Users {
  private static final Derived<Users> AS_STORED = new Derived<>(Column.USER);
  private static final Derived<Users> BY_ID = new Derived<>(Column.USER, Column.USER_ID);

  private final int[] nodes;
  private final int lowest;

  /** By node, from the lowest on. An import's users lie together, so this mostly fits a cache. */
  private final int[] numbers;

  /** So many are numbered as their nodes lie. Looking them up would slow the check of findings. */
  private final int inOrder;

  private Users(int[] nodes) {
    this.nodes = nodes;
    lowest = Arrays.stream(nodes).min().orElse(0);
    numbers = new int[Arrays.stream(nodes).max().orElse(0) - lowest + 1];
    Arrays.fill(numbers, Projection.NONE);
    for (int user = 0; user < nodes.length; user++) {
      numbers[nodes[user] - lowest] = user;
    }
    int same = 0;
    while (same < numbers.length && numbers[same] == same) {
      same++;
    }
    inOrder = same;
  }

  /** In the store's order. */
  public static Users of(Projection projection) {
    return projection.remember(AS_STORED, () -> new Users(projection.nodes(Column.USER)));
  }

  /** For work whose result depends on their order, which must not be that of imports. */
  public static Users byId(Projection projection) {
    return projection.remember(
        BY_ID, () -> new Users(projection.byId(Column.USER_ID, projection.nodes(Column.USER))));
  }

  public int count() {
    return nodes.length;
  }

  public int node(int user) {
    return nodes[user];
  }

  /** {@link Projection#NONE} for any other node, or for none. */
  public int numberOf(int node) {
    int place = node - lowest;
    if (place < 0 || place >= numbers.length) {
      return Projection.NONE;
    }
    return place < inOrder ? place : numbers[place];
  }

  /** For each tweet's node, its author's number. */
  public IntUnaryOperator authors(Projection projection) {
    Cells authors = projection.get(Column.AUTHOR);
    return tweet -> numberOf(authors.node(tweet));
  }
}
