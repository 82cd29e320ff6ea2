package org.ripplegraph.input.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.StringUtils;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.infer.Sample;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;

/** Says what each column of a table was taken for, and why. */
final class Explanations {
  private static final int EXAMPLES = 3;
  private static final int LONGEST = 80;

  /** What a field is to the row, if it is inside the object of the row's original. */
  private static final Map<Field, Field> OF_ORIGINAL =
      Map.of(
          Field.USER_ID, Field.ORIGINAL_USER_ID,
          Field.SCREEN_NAME, Field.ORIGINAL_SCREEN_NAME,
          Field.TIME, Field.ORIGINAL_TIME,
          Field.TEXT, Field.ORIGINAL_TEXT,
          Field.MAGNITUDE, Field.ORIGINAL_MAGNITUDE);

  private Explanations() {}

  static Explanation of(String file, Sample sample, Columns columns, boolean withValues) {
    Header header = columns.header();
    Map<Integer, List<Explanation.Role>> roles = new HashMap<>();
    BiConsumer<Header.Column, Explanation.Role> add =
        (column, role) -> {
          if (column.present()) {
            roles.computeIfAbsent(column.places()[0], place -> new ArrayList<>()).add(role);
          }
        };
    Columns inner = columns.ofOriginal();
    for (Field field : Field.values()) {
      add.accept(columns.of(field), role(field, columns));
      Field outer = OF_ORIGINAL.get(field);
      if (inner != null && outer != null && !columns.has(outer)) {
        add.accept(
            inner.of(field),
            new Explanation.Role(outer, "it is in the object that has the original's id", false));
      }
    }
    List<Explanation.Column> all = new ArrayList<>();
    for (int place = 0; place < header.written().size(); place++) {
      String name = header.written().get(place);
      if (name.contains(".0.") && !roles.containsKey(place)) {
        // The list itself is shown.
        continue;
      }
      List<String> values = withValues ? sample.examples(name, EXAMPLES) : List.of();
      all.add(
          new Explanation.Column(
              name,
              values.stream().map(value -> StringUtils.abbreviate(value, "…", LONGEST)).toList(),
              roles.getOrDefault(place, List.of())));
    }
    Findings findings = columns.findings();
    return new Explanation(
        file,
        !columns.readable() ? "nothing" : columns.holdsAccounts() ? "accounts" : "posts",
        all,
        findings.notes(),
        columns.readable()
            ? findings.questions().stream().map(Findings.Question::text).toList()
            : List.of(columns.lacking()));
  }

  private static Explanation.Role role(Field field, Columns columns) {
    Findings.Role inferred = columns.findings().roles().get(field);
    if (inferred != null) {
      return new Explanation.Role(field, inferred.evidence(), true);
    }
    String evidence =
        columns.fixed().contains(field)
            ? "you said so"
            : columns.layout().isPlain() || field.isAside()
                ? "that is its usual name"
                : "that is its name in " + columns.layout().tool();
    return new Explanation.Role(field, evidence, false);
  }
}
