package org.ripplegraph.procedures.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.coordination.Overlap;
import org.ripplegraph.core.coordination.Shares;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * Who retweeted what, from one pass over the edges. Users are numbered by id, so that no result
 * depends on the order of imports.
 */
public final class RetweetScan {
  public static final int NOBODY = Shares.NOBODY;

  private final String[] ids;
  private final long[] userNodes;

  /** By a tweet's node. */
  private final IntArrayList authors = new IntArrayList();

  /** The nodes at the ends of each RETWEETS edge. */
  public final IntArrayList retweets = new IntArrayList();

  public final IntArrayList originals = new IntArrayList();

  public RetweetScan(GuardedGraph graph) {
    List<Map.Entry<String, Long>> users = graph.selectById(Labels.User, user -> user);
    ids = users.stream().map(Map.Entry::getKey).toArray(String[]::new);
    userNodes = users.stream().mapToLong(Map.Entry::getValue).toArray();
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(ids.length);
    numbers.defaultReturnValue(NOBODY);
    for (int user = 0; user < ids.length; user++) {
      numbers.put(userNodes[user], user);
    }
    graph.forEachEdge(
        Edges.POSTED,
        (user, tweet) -> {
          while (authors.size() <= tweet) {
            authors.add(NOBODY);
          }
          authors.set(Math.toIntExact(tweet), numbers.get(user));
        });
    graph.forEachEdge(
        Edges.RETWEETS,
        (retweet, original) -> {
          retweets.add(Math.toIntExact(retweet));
          originals.add(Math.toIntExact(original));
        });
  }

  public int users() {
    return ids.length;
  }

  public String id(int user) {
    return ids[user];
  }

  public List<String> ids(int[] users) {
    return Arrays.stream(users).mapToObj(this::id).toList();
  }

  /** Negative if no user has this id. */
  public int numberOf(String id) {
    return Arrays.binarySearch(ids, id);
  }

  public Node user(GuardedGraph graph, int user) {
    return graph.numbered(userNodes[user]);
  }

  public int authorOf(long tweet) {
    return tweet < authors.size() ? authors.getInt((int) tweet) : NOBODY;
  }

  public int retweeter(int edge) {
    return authorOf(retweets.getInt(edge));
  }

  public int retweeted(int edge) {
    return authorOf(originals.getInt(edge));
  }

  public Overlap overlap(int minCommon, double minJaccard) {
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

  public Network network() {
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
