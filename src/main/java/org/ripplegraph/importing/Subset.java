package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.bulk.StoredGraph;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.Progress;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;

/** Fills a new store with some of another's cascades. It is made and run in one process. */
public record Subset(@JsonIgnore Contents contents) implements Request {
  /** Reads the cascades of a story, with their accounts, scores and the lexicon. */
  public static Subset of(Job parent, Map<String, Object> filter, StoreState state) {
    TweetSet tweets = new TweetSet(true);
    List<Map<String, Object>> scores = new ArrayList<>();
    Map<String, String> sides = new HashMap<>();
    try (Progress.Step step =
        parent.progress().start("Reading the matching cascades", 0, "tweets")) {
      parent
          .graph()
          .forEach(
              "CALL ripplegraph.subset($filter)",
              Map.of("filter", filter),
              row -> {
                if (row.get("account") != null) {
                  tweets.add(ProfileProperties.fromRow(row.map("account")));
                  scores.add(StoredGraph.scoreIn(row.map("account")));
                }
                tweets.addFinished(TweetProperties.fromRow(row.map("tweet")));
                step.advance(1);
              });
    }
    parent
        .graph()
        .forEach(
            "MATCH (h:Hashtag) WHERE h.side IS NOT NULL RETURN h.name AS name, h.side AS side",
            Map.of(),
            row -> sides.put(row.text("name"), row.text("side")));
    Cascades cascades = new Cascades(tweets);
    if (cascades.tweets().isEmpty()) {
      throw new Problem("No tweet matches, so no study was made.");
    }
    return new Subset(new Contents(() -> cascades, state, sides, scores, "", parent.graph()));
  }

  @Override
  public String kind() {
    return "subset";
  }

  @Override
  public boolean makesStore() {
    return true;
  }

  @Override
  public Summary run(Job job) throws IOException {
    if (requireNonNull(job.folder()).hasDatabase()) {
      throw taken(requireNonNull(job.folder()).path());
    }
    Summary summary = new Summary();
    StoreBuilder.build(contents, new Analysis(AnalyzeRequest.NO_CHANGE, job), job, summary);
    return summary;
  }

  public static Problem taken(Path folder) {
    return new Problem(folder + " already holds a study. Name a new folder.");
  }
}
