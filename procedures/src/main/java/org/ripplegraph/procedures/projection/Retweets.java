package org.ripplegraph.procedures.projection;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ripplegraph.core.coordination.Overlap;
import org.ripplegraph.core.sides.Network;

/** Who retweeted what, with users numbered by id. */
public final class Retweets {
  /** The columns that it reads. */
  public static final List<Column> COLUMNS =
      List.of(Column.USER, Column.USER_ID, Column.AUTHOR, Column.ORIGINAL);

  private static final Derived<Network> NETWORK = new Derived<>(COLUMNS);

  public final Users users;

  /** The retweets' nodes. */
  public final int[] all;

  private final Projection projection;
  private final IntUnaryOperator authors;
  private final Cells originals;

  public Retweets(Projection projection) {
    this.projection = projection;
    users = Users.byId(projection);
    all = projection.nodes(Column.ORIGINAL);
    authors = users.authors(projection);
    originals = projection.get(Column.ORIGINAL);
  }

  public String id(int user) {
    return projection.id(Column.USER_ID, users.node(user));
  }

  public List<String> ids(int[] some) {
    return Arrays.stream(some).mapToObj(this::id).toList();
  }

  /** {@link Projection#NONE} if it has none. */
  public int authorOf(int tweet) {
    return authors.applyAsInt(tweet);
  }

  public int originalOf(int retweet) {
    return originals.node(retweet);
  }

  /** The author of its original. */
  public int retweeted(int retweet) {
    return authorOf(originalOf(retweet));
  }

  public Overlap overlap(int minCommon, double minJaccard) {
    int[] known =
        Arrays.stream(all).filter(retweet -> authorOf(retweet) != Projection.NONE).toArray();
    Int2IntOpenHashMap cascades = new Int2IntOpenHashMap();
    return new Overlap(
        users.count(),
        Arrays.stream(known).map(authors).toArray(),
        Arrays.stream(known)
            .map(retweet -> cascades.computeIfAbsent(originalOf(retweet), first -> cascades.size()))
            .toArray(),
        minCommon,
        minJaccard);
  }

  public Network network() {
    return projection.remember(
        NETWORK,
        () ->
            Network.of(
                users.count(),
                Arrays.stream(all).map(authors).toArray(),
                Arrays.stream(all).map(this::retweeted).toArray()));
  }
}
