package org.ripplegraph.removal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.bulk.StoredGraph;
import org.ripplegraph.core.Problem;
import org.ripplegraph.importing.Contents;
import org.ripplegraph.importing.Input;
import org.ripplegraph.importing.StoreBuilder;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.StoreNode;

/**
 * Takes accounts or tweets out of a store, once the user has seen what would go.
 *
 * @param users files that list accounts
 * @param tweetsIn files whose tweets go; its options are also those of the other files
 * @param deleted files of deletion and compliance notices
 * @param finish whether to take out what a removal that was cut short has left
 * @param purge whether to write the store anew, so that nothing lingers in its files
 * @param yes whether not to ask
 * @param dryRun whether only to show what would go
 */
public record RemoveRequest(
    List<String> userIds,
    List<Path> users,
    Input tweetsIn,
    List<Path> deleted,
    boolean finish,
    boolean purge,
    boolean yes,
    boolean dryRun)
    implements Request {
  @Override
  public String kind() {
    return "remove";
  }

  @Override
  public boolean isConfidential() {
    return true;
  }

  @Override
  public Request recorded() {
    return new RemoveRequest(
        Collections.nCopies(userIds.size(), "…"),
        users,
        tweetsIn,
        deleted,
        finish,
        purge,
        yes,
        dryRun);
  }

  /** Whether it asks for more than a purge. */
  public boolean removes() {
    return finish
        || Stream.of(userIds, users, tweetsIn.paths(), deleted).anyMatch(given -> !given.isEmpty());
  }

  @Override
  public Summary run(Job job) throws IOException {
    if (purge && job.folder() == null) {
      throw new Problem(
          "--purge needs a store's folder. For a Neo4j server, docs/privacy.md says what to do.");
    }
    Summary summary = new Summary();
    if (dryRun) {
      new Removal(this, job).describe();
      return summary;
    } else if (removes()) {
      new Removal(this, job).run(summary);
    } else {
      StoreNode.read(job.graph()).caveats().forEach(job::warn);
    }
    // Said now, since the purge may fail; and without advice, or anybody's name.
    summary.lines().forEach(job::print);
    summary.hints().stream().filter(hint -> hint.startsWith("Warning")).forEach(job::print);
    if (purge) {
      purge(job);
    }
    return summary;
  }

  private static void purge(Job job) throws IOException {
    try {
      StoreBuilder.build(
          Contents.of(job), new Analysis(AnalyzeRequest.NO_CHANGE, job), job, new Summary());
    } catch (StoredGraph.HasAdditions e) {
      throw new Problem(
          "The store has additions of your own ("
              + e.getMessage()
              + "), which writing it anew would lose. Take them out with Cypher, and run"
              + " `ripplegraph remove --purge`.");
    }
    job.print("Wrote the store anew, without its freed pages and logs.");
  }
}
