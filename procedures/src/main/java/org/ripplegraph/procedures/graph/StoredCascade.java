package org.ripplegraph.procedures.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.TrueParents.Name;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.Values;

/** A cascade of the graph, in the model's order. */
public final class StoredCascade {
  /** What the model needs of a tweet. */
  public record Entry(long time, long followers, @Nullable Name parent) {}

  /** Where its tweets are read, by the numbers of their nodes. */
  public interface Source {
    int[] retweets(int original);

    Entry read(int tweet, boolean withParent);

    String id(int tweet);

    /** The id's {@link Ids#key} where that costs no reading, as {@link #name} may, and else 0. */
    default long idKey(int tweet) {
      return 0;
    }

    default Name name(int tweet) {
      return Name.of(id(tweet));
    }

    /** Negative if it has none. */
    int author(int tweet);
  }

  private record FromGraph(GuardedGraph graph) implements Source {
    private static final String[] WITH_PARENT = {"createdAt", "followers", "parentId"};
    private static final String[] WITHOUT_PARENT = {"createdAt", "followers"};

    @Override
    public int[] retweets(int original) {
      return Nodes.retweets(graph.numbered(original)).stream().mapToInt(Nodes::index).toArray();
    }

    /** Finding no parent means reading all of a tweet. */
    @Override
    public Entry read(int tweet, boolean withParent) {
      graph.check();
      Map<String, Object> properties =
          graph.numbered(tweet).getProperties(withParent ? WITH_PARENT : WITHOUT_PARENT);
      return new Entry(
          Values.toTime(properties.get("createdAt")),
          Values.toCount(properties.get("followers")),
          Name.orNull(Values.toText(properties.get("parentId"))));
    }

    @Override
    public String id(int tweet) {
      return Nodes.id(graph.numbered(tweet));
    }

    @Override
    public int author(int tweet) {
      Node author = Nodes.author(graph.numbered(tweet));
      return author == null ? -1 : Nodes.index(author);
    }
  }

  private final GuardedGraph graph;
  private final Source source;
  private final Model model;
  private final int[] nodes;
  private final @Nullable String[] ids;
  private final long[] times;
  private final long[] followers;
  public final OrderedCascade ordered;

  public StoredCascade(GuardedGraph graph, Node original, Model model) {
    this(graph, new FromGraph(graph), Nodes.index(original), model);
  }

  /** True parents are read only if the model uses them. */
  public StoredCascade(GuardedGraph graph, Source source, int original, Model model) {
    this.graph = graph;
    this.source = source;
    this.model = model;
    graph.check();
    int[] retweets = source.retweets(original);
    nodes = new int[1 + retweets.length];
    nodes[0] = original;
    System.arraycopy(retweets, 0, nodes, 1, retweets.length);
    ids = new String[nodes.length];
    times = new long[nodes.length];
    followers = new long[nodes.length];
    @Nullable Name[] parents = new Name[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      Entry entry = source.read(nodes[i], model.knownParents());
      parents[i] = entry.parent;
      times[i] = entry.time;
      followers[i] = entry.followers;
      if (times[i] == Times.UNKNOWN) {
        throw new Problem("Tweet '" + idAt(i) + "' has no createdAt, so its cascade has no order.");
      }
    }
    OrderedCascade plain =
        OrderedCascade.of(times, followers, this::compareIds)
            .withParents(i -> parents[i], i -> source.name(nodes[i]));
    ordered =
        nodes.length > 1 && graph.hasFollows()
            ? plain.withFollows(this::authorId, this::follows)
            : plain;
  }

  private @Nullable String authorId(int index) {
    int author = source.author(nodes[index]);
    return author < 0 ? null : Values.toText(graph.property(author, "id"));
  }

  private long @Nullable [] follows(int index) {
    int author = source.author(nodes[index]);
    return author < 0 ? null : Values.toLongs(graph.property(author, Schema.FOLLOWS));
  }

  private int compareIds(int a, int b) {
    long keyA = source.idKey(nodes[a]);
    long keyB = source.idKey(nodes[b]);
    return keyA > 0 && keyB > 0 ? Long.compare(keyA, keyB) : Ids.compare(idAt(a), idAt(b));
  }

  /** Ids are read when first needed: many callers want them only to break ties. */
  private String idAt(int index) {
    String id = ids[index];
    if (id == null) {
      id = source.id(nodes[index]);
      ids[index] = id;
    }
    return id;
  }

  public int size() {
    return nodes.length;
  }

  public int node(int position) {
    return nodes[ordered.order()[position]];
  }

  public Node tweet(int position) {
    return graph.numbered(node(position));
  }

  /** The time that orders it: never before the original's. */
  public long time(int position) {
    return Math.max(times[0], times[ordered.order()[position]]);
  }

  public String id(int position) {
    return idAt(ordered.order()[position]);
  }

  /** From each tweet's node to a number, such as its author's group. */
  public int[] map(IntUnaryOperator number) {
    int[] numbers = new int[nodes.length];
    Arrays.setAll(numbers, position -> number.applyAsInt(node(position)));
    return numbers;
  }

  public Attention attention() {
    return new Attention(ordered.cascade(), model);
  }
}
