package org.ripplegraph.collection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Messages;

/** What the tables' columns were taken for, said once for all the files that are read alike. */
public final class Inferred {
  private static final int KEPT = 20;

  private record Files(Explanation first, long count) {}

  private final Map<String, Files> bySentence = new LinkedHashMap<>();

  void add(Explanation explanation) {
    String said = explanation.inferred();
    if (!said.isEmpty() && (bySentence.size() < KEPT || bySentence.containsKey(said))) {
      bySentence.merge(said, new Files(explanation, 1), (a, b) -> new Files(a.first, a.count + 1));
    }
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    bySentence.forEach(
        (said, files) ->
            lines.add(
                files.first.file()
                    + (files.count > 1
                        ? " and " + Messages.count(files.count - 1, "more file")
                        : "")
                    + ": "
                    + said));
    return lines;
  }

  /** For programs: a file of each kind, with all its roles. */
  public List<Map<String, Object>> facts() {
    return bySentence.values().stream()
        .map(
            files ->
                Map.<String, Object>of(
                    "file",
                    files.first.file(),
                    "columns",
                    files.first.mapping(),
                    "notes",
                    files.first.notes()))
        .toList();
  }
}
