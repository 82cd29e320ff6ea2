package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.robustness.InfluenceTally;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Values;

/** Numbers the users, and tallies their tweets under several models in one reading of the graph. */
final class UserScan {
  private final Transaction tx;
  private final TerminationGuard guard;
  private final LongArrayList nodes = new LongArrayList();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  /** {@code each} is given every user with their number. */
  UserScan(Transaction tx, TerminationGuard guard, ObjIntConsumer<Node> each) {
    this.tx = tx;
    this.guard = guard;
    numbers.defaultReturnValue(InfluenceTally.NOBODY);
    Nodes.forEach(
        tx,
        Labels.User,
        guard,
        user -> {
          each.accept(user, nodes.size());
          numbers.put(Nodes.number(user), nodes.size());
          nodes.add(Nodes.number(user));
        });
  }

  int users() {
    return nodes.size();
  }

  String id(int user) {
    return Nodes.id(Nodes.numbered(tx, nodes.getLong(user)));
  }

  /** The presets, and then {@code own} if it is none of them. */
  static List<Model> presetsAnd(Model own) {
    return Stream.concat(Model.NAMES.stream().map(Model::named), Stream.of(own))
        .distinct()
        .toList();
  }

  InfluenceTally tally(List<Model> models, List<BitSet> groups) {
    InfluenceTally tally = new InfluenceTally(models, users(), groups);
    BitSet inCascades = new BitSet();
    for (long original : Nodes.originalsById(tx, guard)) {
      StoredCascade cascade = new StoredCascade(Nodes.numbered(tx, original), true, guard);
      int[] authors = new int[cascade.size()];
      for (int i = 0; i < authors.length; i++) {
        authors[i] = authorOf(cascade.tweet(i));
        tally.count(authors[i], cascade.followers(i), false);
        inCascades.set(Math.toIntExact(Nodes.number(cascade.tweet(i))));
      }
      tally.add(cascade.ordered.cascade(), authors);
    }
    Nodes.forEach(
        tx,
        Labels.Tweet,
        guard,
        tweet -> {
          if (!inCascades.get(Math.toIntExact(Nodes.number(tweet)))) {
            tally.count(
                authorOf(tweet), Values.toCount(tweet.getProperty("followers", null)), true);
          }
        });
    return tally;
  }

  private int authorOf(Node tweet) {
    Node author = Nodes.author(tweet);
    return author == null ? InfluenceTally.NOBODY : numbers.get(Nodes.number(author));
  }
}
