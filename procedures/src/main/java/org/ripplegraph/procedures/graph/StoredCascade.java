package org.ripplegraph.procedures.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.schema.Values;

/** A cascade read from the graph, in the model's order. */
public final class StoredCascade {
  private static final String[] WITH_PARENT = {"createdAt", "followers", "parentId"};
  private static final String[] WITHOUT_PARENT = {"createdAt", "followers"};

  private final Model model;
  private final List<Node> nodes = new ArrayList<>();
  private final @Nullable String[] ids;
  private final long[] times;
  private final long[] followers;
  public final OrderedCascade ordered;

  /**
   * True parents are read only if the model uses them: finding none means reading all of a tweet.
   */
  public StoredCascade(GuardedGraph graph, Node original, Model model) {
    this.model = model;
    nodes.add(original);
    nodes.addAll(Nodes.retweets(original));
    ids = new String[nodes.size()];
    times = new long[ids.length];
    followers = new long[ids.length];
    @Nullable String[] parentIds = new String[ids.length];
    String[] wanted = model.knownParents() ? WITH_PARENT : WITHOUT_PARENT;
    for (int i = 0; i < ids.length; i++) {
      graph.check();
      Map<String, Object> properties = nodes.get(i).getProperties(wanted);
      parentIds[i] = Values.toText(properties.get("parentId"));
      times[i] = Values.toTime(properties.get("createdAt"));
      followers[i] = Values.toCount(properties.get("followers"));
      if (times[i] == Times.UNKNOWN) {
        throw new Problem("Tweet '" + idAt(i) + "' has no createdAt, so its cascade has no order.");
      }
    }
    OrderedCascade plain =
        OrderedCascade.of(times, followers, this::idAt)
            .withParents(i -> parentIds[i], this::idAt, this::authorAt);
    ordered = ids.length > 1 && graph.hasFollows() ? withFollows(plain) : plain;
  }

  private OrderedCascade withFollows(OrderedCascade plain) {
    List<@Nullable Node> authors = nodes.stream().<@Nullable Node>map(Nodes::author).toList();
    return plain.withFollows(
        i -> authors.get(i) == null ? null : Nodes.id(requireNonNull(authors.get(i))),
        i -> authors.get(i) == null ? null : Nodes.follows(requireNonNull(authors.get(i))));
  }

  private @Nullable String authorAt(int index) {
    Node author = Nodes.author(nodes.get(index));
    return author == null ? null : Nodes.id(author);
  }

  /** Ids are read when first needed: many callers want them only to break ties. */
  private String idAt(int index) {
    String id = ids[index];
    if (id == null) {
      id = Nodes.id(nodes.get(index));
      ids[index] = id;
    }
    return id;
  }

  public int size() {
    return ids.length;
  }

  public Node tweet(int position) {
    return nodes.get(ordered.order()[position]);
  }

  /** The time that orders it: never before the original's. */
  public long time(int position) {
    return Math.max(times[0], times[ordered.order()[position]]);
  }

  /** As its record gave it, so perhaps unknown. */
  public long followers(int position) {
    return followers[ordered.order()[position]];
  }

  public String id(int position) {
    return idAt(ordered.order()[position]);
  }

  /** A number for each tweet, such as its author's group. */
  public int[] map(ToIntFunction<Node> number) {
    return IntStream.range(0, size()).map(i -> number.applyAsInt(tweet(i))).toArray();
  }

  public Attention attention() {
    return new Attention(ordered.cascade(), model);
  }
}
