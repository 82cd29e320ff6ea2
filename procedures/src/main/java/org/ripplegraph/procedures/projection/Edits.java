package org.ripplegraph.procedures.projection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties that one transaction set or removed, as cells. */
public final class Edits {
  private record Run(IntArrayList nodes, LongArrayList cells) {}

  private final Map<Column, Run> runs = new EnumMap<>(Column.class);

  /** Only for its words: which columns these edits will go to is not known yet. */
  private final Columns own = new Columns();

  /** The node need not have the column's label. */
  public void add(Column column, int node, @Nullable Object value) {
    Run run =
        runs.computeIfAbsent(column, first -> new Run(new IntArrayList(), new LongArrayList()));
    run.nodes.add(node);
    run.cells.add(own.cell(column, value));
  }

  public void applyTo(Columns columns) {
    runs.forEach(
        (column, run) -> {
          Cells labelled = columns.get(Column.of(column.label, "").orElseThrow());
          Cells cells = columns.get(column);
          for (int k = 0; k < run.nodes.size(); k++) {
            long cell = run.cells.getLong(k);
            if (labelled.has(run.nodes.getInt(k))) {
              cells.set(
                  run.nodes.getInt(k),
                  column.kind == Kind.WORD ? columns.cell(column, own.word(cell)) : cell);
            }
          }
        });
  }
}
