package org.ripplegraph.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Values;

/** A cascade read from the graph, in the model's order. */
final class StoredCascade {
  private static final String[] WITH_PARENT = {"createdAt", "followers", "parentId"};
  private static final String[] WITHOUT_PARENT = {"createdAt", "followers"};

  private final List<Node> nodes = new ArrayList<>();
  private final @Nullable String[] ids;
  private final long[] times;
  private final long[] followers;
  final OrderedCascade ordered;

  /** True parents are read only {@code withParents}: finding none means reading all of a tweet. */
  StoredCascade(Node original, boolean withParents, TerminationGuard guard) {
    nodes.add(original);
    Nodes.edges(original, Edges.RETWEETS, Direction.INCOMING)
        .forEach(edge -> nodes.add(edge.getStartNode()));
    ids = new String[nodes.size()];
    times = new long[ids.length];
    followers = new long[ids.length];
    @Nullable String[] parentIds = new String[ids.length];
    String[] wanted = withParents ? WITH_PARENT : WITHOUT_PARENT;
    for (int i = 0; i < ids.length; i++) {
      guard.check();
      Map<String, Object> properties = nodes.get(i).getProperties(wanted);
      parentIds[i] = Values.toText(properties.get("parentId"));
      times[i] = Values.toTime(properties.get("createdAt"));
      followers[i] = Values.toCount(properties.get("followers"));
      if (times[i] == Times.UNKNOWN) {
        throw new Problem("Tweet '" + idAt(i) + "' has no createdAt, so its cascade has no order.");
      }
    }
    ordered =
        OrderedCascade.of(times, followers, this::idAt)
            .withParents(i -> parentIds[i], this::idAt, this::authorAt);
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

  int size() {
    return ids.length;
  }

  Node tweet(int position) {
    return nodes.get(ordered.order()[position]);
  }

  /** The time that orders it: never before the original's. */
  long time(int position) {
    return Math.max(times[0], times[ordered.order()[position]]);
  }

  /** As its record gave it, so perhaps unknown. */
  long followers(int position) {
    return followers[ordered.order()[position]];
  }

  String id(int position) {
    return idAt(ordered.order()[position]);
  }

  Attention attention(Settings settings) {
    return new Attention(ordered.cascade(), settings.model());
  }
}
