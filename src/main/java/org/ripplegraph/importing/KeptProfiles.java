package org.ripplegraph.importing;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/** A Bluesky profile that went with its last post comes back only with another post. */
final class KeptProfiles {
  private KeptProfiles() {}

  /** Those of an import's profiles that the graph may have. */
  static List<Profile> of(Cascades source, Graph graph) {
    Removed removed = StoreNode.read(graph).get(StoreState.REMOVED);
    List<Profile> all = source.profiles();
    if (removed.size() == 0) {
      return all;
    }
    BitSet authors = new BitSet();
    IntStream.range(0, source.tweets().size())
        .map(source::author)
        .filter(author -> author != TweetSet.NONE)
        .forEach(authors::set);
    Set<String> out = new HashSet<>();
    for (int i = authors.nextClearBit(0); i < all.size(); i = authors.nextClearBit(i + 1)) {
      if (removed.hasProfile(all.get(i).id())) {
        out.add(all.get(i).id());
      }
    }
    graph.forEach(
        Steps.get("names-by-id"),
        Map.of("ids", List.copyOf(out), "profiles", false),
        user -> out.remove(user.text("id")));
    return out.isEmpty() ? all : all.stream().filter(each -> !out.contains(each.id())).toList();
  }
}
