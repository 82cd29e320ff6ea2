package org.ripplegraph.procedures.coordination;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.coordination.Overlap;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Retweets;

/** Accounts that retweeted mostly the same originals. */
public class OverlapProcedures extends ProcedureCall {
  private static final String CONFIG = "minCommon (5) and minJaccard (0.5).";

  /** {@code jaccard} is {@code common} as a share of the originals that either retweeted. */
  public record PairRow(String userId, String otherId, long common, double jaccard) {}

  /** Accounts that pairs join together. */
  public record GroupRow(long group, List<String> userIds, long size) {}

  private record Search(Retweets retweets, Overlap overlap) {
    PairRow row(Overlap.Match match) {
      return new PairRow(
          retweets.id(match.account()),
          retweets.id(match.other()),
          match.common(),
          match.jaccard());
    }
  }

  @Procedure(name = "coordination.overlap", mode = Mode.READ)
  @Description(
      "Pairs of accounts that retweeted mostly the same originals, at any time, in order of id."
          + " That is a lead and no test: two devoted followers of one author can meet it.")
  public Stream<PairRow> overlap(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Search search = search(config);
    return IntStream.range(0, search.retweets.users.count())
        .mapToObj(user -> search.overlap.matchesOf(user, guard::check))
        .flatMap(List::stream)
        .map(search::row);
  }

  @Procedure(name = "coordination.overlapGroups", mode = Mode.READ)
  @Description(
      "The groups that coordination.overlap joins accounts into, the largest first. It is quick"
          + " even where the pairs are millions.")
  public Stream<GroupRow> overlapGroups(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Search search = search(config);
    List<int[]> groups = search.overlap.groups(guard::check);
    return IntStream.range(0, groups.size())
        .mapToObj(
            k -> new GroupRow(k + 1L, search.retweets.ids(groups.get(k)), groups.get(k).length));
  }

  private Search search(Map<String, Object> config) {
    Config keys = new Config(config, List.of("minCommon", "minJaccard"));
    int minCommon = (int) keys.whole("minCommon", 5, 1, 1_000_000);
    double minJaccard = keys.number("minJaccard", 0.5, 0, 1);
    Retweets retweets = new Retweets(Projection.of(graph()));
    return new Search(retweets, retweets.overlap(minCommon, minJaccard));
  }
}
