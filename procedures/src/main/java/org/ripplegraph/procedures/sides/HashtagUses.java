package org.ripplegraph.procedures.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Derived;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Users;
import org.ripplegraph.procedures.projection.Written;
import org.ripplegraph.schema.StoreState;

/** How often each user has used the hashtags of each side. */
public final class HashtagUses {
  /** {@code uses} has, for each use, its side's place among the store's sides. */
  public record UsesRow(Node user, List<Long> uses) {}

  /** How many users lean to a side. */
  public record SideRow(String side, long users) {}

  private static final Derived<int[]> COUNTS =
      new Derived<>(Column.USER, Column.AUTHOR, Column.ORIGINAL, Column.HASHTAGS, Column.SIDE);

  private final Projection projection;
  private final StoreState store;
  private final List<String> sides;
  private final Users users;

  /** By user, then side. */
  private final int[] counts;

  HashtagUses(Projection projection, StoreState store) {
    this.projection = projection;
    this.store = store;
    sides = store.sideNames();
    users = Users.of(projection);
    boolean withRetweets = store.settings().countRetweets();
    counts = projection.remember(COUNTS, () -> count(withRetweets), store.sides(), withRetweets);
  }

  private int[] count(boolean withRetweets) {
    int[] found = new int[users.count() * sides.size()];
    if (store.sides().isEmpty() || projection.nodes(Column.SIDE).length == 0) {
      return found;
    }
    IntUnaryOperator sideOf = projection.placeIn(sides, Column.SIDE);
    IntUnaryOperator authors = users.authors(projection);
    Buckets retweets = Buckets.retweets(projection);
    for (int original : projection.nodes(Column.HASHTAGS)) {
      projection.forEachHashtag(
          original,
          hashtag -> {
            int side = sideOf.applyAsInt(hashtag);
            if (side != Projection.NONE) {
              IntStream.concat(
                      IntStream.of(original),
                      withRetweets ? Arrays.stream(retweets.get(original)) : IntStream.empty())
                  .map(authors)
                  .filter(user -> user != Projection.NONE)
                  .forEach(user -> found[user * sides.size() + side]++);
            }
          });
    }
    return found;
  }

  /** Takes a user's node. */
  Affinities of(int node) {
    int first = users.numberOf(node) * sides.size();
    double[] amounts = new double[sides.size()];
    Arrays.setAll(amounts, side -> counts[first + side]);
    return new Affinities(amounts);
  }

  Stream<SideRow> sizes() {
    long[] sizes = new long[sides.size()];
    double threshold = store.settings().leaningThreshold();
    Arrays.stream(projection.nodes(Column.USER))
        .map(node -> of(node).leaning(threshold))
        .filter(side -> side >= 0)
        .forEach(side -> sizes[side]++);
    return IntStream.range(0, sizes.length)
        .mapToObj(side -> new SideRow(sides.get(side), sizes[side]));
  }

  /** The users whose stored results do not follow from their uses. */
  Stream<UsesRow> outdated() {
    Written written =
        new Written(
            projection, Column.ENGAGEMENT, Column.POLARIZATION, Column.LEANING, Column.AFFINITIES);
    Settings settings = store.settings();
    double threshold = settings.leaningThreshold();
    int[] pair = store.pairNumbers();
    IntPredicate differs =
        node -> {
          Affinities uses = of(node);
          return written.differs(node, Column.ENGAGEMENT, (long) uses.total())
              || written.differs(
                  node, Column.POLARIZATION, uses.polarization(pair[0], pair[1], threshold))
              || (!settings.leansByNetwork()
                  && (written.differs(node, Column.LEANING, uses.leaning(threshold, sides))
                      || written.differs(node, Column.AFFINITIES, uses.shares())));
        };
    int[] found = Arrays.stream(projection.nodes(Column.USER)).parallel().filter(differs).toArray();
    return Arrays.stream(found).mapToObj(this::row);
  }

  private UsesRow row(int node) {
    double[] amounts = of(node).amounts();
    List<Long> uses = new ArrayList<>();
    for (int side = 0; side < amounts.length; side++) {
      uses.addAll(Collections.nCopies((int) amounts[side], (long) side));
    }
    return new UsesRow(projection.graph().numbered(node), uses);
  }
}
