package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.coordination.Overlap;
import org.ripplegraph.core.coordination.Shares;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * Who retweeted what, from one pass over the edges. Users are numbered by id, so that no result
 * depends on the order of imports.
 */
final class RetweetScan {
  static final int NOBODY = Shares.NOBODY;

  private final String[] ids;
  private final long[] userNodes;

  /** By a tweet's node. */
  private final IntArrayList authors = new IntArrayList();

  /** The nodes at the ends of each RETWEETS edge. */
  final IntArrayList retweets = new IntArrayList();

  final IntArrayList originals = new IntArrayList();

  RetweetScan(Transaction tx, TerminationGuard guard) {
    List<Map.Entry<String, Long>> users = new ArrayList<>();
    Nodes.forEach(
        tx, Labels.User, guard, user -> users.add(Map.entry(Nodes.id(user), Nodes.number(user))));
    users.sort(Map.Entry.comparingByKey());
    ids = users.stream().map(Map.Entry::getKey).toArray(String[]::new);
    userNodes = users.stream().mapToLong(Map.Entry::getValue).toArray();
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(ids.length);
    numbers.defaultReturnValue(NOBODY);
    for (int user = 0; user < ids.length; user++) {
      numbers.put(userNodes[user], user);
    }
    Nodes.forEachEdge(
        tx,
        Edges.POSTED,
        guard,
        (user, tweet) -> {
          while (authors.size() <= tweet) {
            authors.add(NOBODY);
          }
          authors.set(Math.toIntExact(tweet), numbers.get(user));
        });
    Nodes.forEachEdge(
        tx,
        Edges.RETWEETS,
        guard,
        (retweet, original) -> {
          retweets.add(Math.toIntExact(retweet));
          originals.add(Math.toIntExact(original));
        });
  }

  int users() {
    return ids.length;
  }

  String id(int user) {
    return ids[user];
  }

  /** Negative if no user has this id. */
  int numberOf(String id) {
    return Arrays.binarySearch(ids, id);
  }

  Node user(Transaction tx, int user) {
    return Nodes.numbered(tx, userNodes[user]);
  }

  int authorOf(long tweet) {
    return tweet < authors.size() ? authors.getInt((int) tweet) : NOBODY;
  }

  int retweeter(int edge) {
    return authorOf(retweets.getInt(edge));
  }

  int retweeted(int edge) {
    return authorOf(originals.getInt(edge));
  }

  Overlap overlap(int minCommon, double minJaccard) {
    int[] edges =
        IntStream.range(0, retweets.size()).filter(edge -> retweeter(edge) != NOBODY).toArray();
    Int2IntOpenHashMap cascades = new Int2IntOpenHashMap();
    return new Overlap(
        ids.length,
        Arrays.stream(edges).map(this::retweeter).toArray(),
        Arrays.stream(edges)
            .map(edge -> cascades.computeIfAbsent(originals.getInt(edge), first -> cascades.size()))
            .toArray(),
        minCommon,
        minJaccard);
  }

  Network network() {
    int[] edges =
        IntStream.range(0, retweets.size())
            .filter(edge -> retweeter(edge) != NOBODY && retweeted(edge) != NOBODY)
            .toArray();
    return Network.of(
        ids.length,
        Arrays.stream(edges).map(this::retweeter).toArray(),
        Arrays.stream(edges).map(this::retweeted).toArray());
  }
}
