package org.ripplegraph.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.coordination.Overlap;
import org.ripplegraph.core.settings.Config;

/** Accounts that retweeted mostly the same originals. */
public class OverlapProcedures {
  private static final String CONFIG = "minCommon (5) and minJaccard (0.5).";

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /** {@code jaccard} is {@code common} as a share of the originals that either retweeted. */
  public record PairRow(String userId, String otherId, long common, double jaccard) {}

  /** Accounts that pairs join together. */
  public record GroupRow(long group, List<String> userIds, long size) {}

  @Procedure(name = "coordination.overlap", mode = Mode.READ)
  @Description(
      "Pairs of accounts that retweeted mostly the same originals, at any time, in order of id."
          + " That is a lead and no test: two devoted followers of one author can meet it.")
  public Stream<PairRow> overlap(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return search(
        config,
        (scan, overlap) ->
            IntStream.range(0, scan.users())
                .mapToObj(user -> overlap.matchesOf(user, guard::check))
                .flatMap(List::stream)
                .map(
                    match ->
                        new PairRow(
                            scan.id(match.account()),
                            scan.id(match.other()),
                            match.common(),
                            match.jaccard())));
  }

  @Procedure(name = "coordination.overlapGroups", mode = Mode.READ)
  @Description(
      "The groups that coordination.overlap joins accounts into, the largest first. It is quick"
          + " even where the pairs are millions.")
  public Stream<GroupRow> overlapGroups(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return search(
        config,
        (scan, overlap) -> {
          List<int[]> groups = overlap.groups(guard::check);
          return IntStream.range(0, groups.size())
              .mapToObj(
                  k ->
                      new GroupRow(
                          k + 1L,
                          Arrays.stream(groups.get(k)).mapToObj(scan::id).toList(),
                          groups.get(k).length));
        });
  }

  private <T> T search(Map<String, Object> config, BiFunction<RetweetScan, Overlap, T> rows) {
    Config keys = new Config(config, List.of("minCommon", "minJaccard"));
    int minCommon = (int) keys.whole("minCommon", 5, 1, 1_000_000);
    double minJaccard = keys.number("minJaccard", 0.5, 0, 1);
    RetweetScan scan = new RetweetScan(tx, guard);
    return rows.apply(scan, scan.overlap(minCommon, minJaccard));
  }
}
