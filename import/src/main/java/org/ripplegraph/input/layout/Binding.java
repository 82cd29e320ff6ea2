package org.ripplegraph.input.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.table.Header;

/** How one file's fields are found: by the user's word, by their values, or by their names. */
record Binding(Map<String, String> asked, Findings findings) {
  Columns bind(Header header) {
    return Layouts.of(header, asked).bind(header, asked, findings);
  }

  /** The names that may lead into a list. */
  List<String> paths() {
    return Stream.concat(
            asked.values().stream(), findings.roles().values().stream().map(Findings.Role::column))
        .filter(name -> name.contains("."))
        .distinct()
        .toList();
  }
}
