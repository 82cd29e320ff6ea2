package org.ripplegraph.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.story.Filter;
import org.ripplegraph.importing.Subset;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * Makes a new study of a story's cascades. It is a job of the study that they come from, which
 * notes where they went.
 *
 * @param filter see {@link Filter}
 */
public record SubsetRequest(Path out, Map<String, Object> filter) implements Request {
  @Override
  public String kind() {
    return "subset";
  }

  /** An account may be removed later, and must then have left no trace. */
  @Override
  public Request recorded() {
    Map<String, Object> kept = new LinkedHashMap<>(filter);
    kept.computeIfPresent("user", (key, user) -> "…");
    return new SubsetRequest(out, kept);
  }

  @Override
  public Summary run(Job job) throws IOException {
    StoreState state = StoreNode.read(job.graph());
    if (state.get(StoreState.UNFINISHED_REMOVAL)) {
      throw new Problem(
          "A removal did not finish, and the new study could get what it left. Finish it first.");
    }
    if (StoreFolder.holdsStore(out) || StoreFolder.isKeptEmpty(out)) {
      throw Subset.taken(out);
    }
    Subset subset = Subset.of(job, filter, state.forSubset(inWords()));
    // First, so that no copy can exist which a removal would not name.
    List<String> folder = List.of(out.toAbsolutePath().normalize().toString());
    StoreNode.update(job.graph(), now -> now.adding(StoreState.SUBSETS, folder));
    // This study is whole again, and its readers need not wait for the other.
    job.endWriting();
    try {
      Summary summary = Address.of(out).run(subset, List.of(kind()), job);
      summary.facts().put("folder", folder.get(0));
      summary.lines().add(0, "Made the study " + out + ".");
      return summary;
    } catch (IOException | RuntimeException e) {
      if (!job.isCancelled()) {
        StoreNode.update(
            job.graph(), now -> now.with(StoreState.SUBSETS, state.get(StoreState.SUBSETS)));
      }
      throw e;
    }
  }

  private String inWords() {
    return Filter.KEYS.stream()
        .filter(filter::containsKey)
        .map(key -> key.equals("user") ? "one account" : key + " " + filter.get(key))
        .collect(Collectors.joining(", "));
  }
}
