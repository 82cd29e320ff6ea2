package org.ripplegraph.input.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's rows, before any of them is known to be the header. */
interface Rows {
  /**
   * The next row's cells, or null at the end. Throws {@link BadRecord} for a broken row, and can go
   * on after it.
   */
  @Nullable List<String> next() throws IOException;

  /** The line that the last row started on. */
  long line();

  /** Says how many cells a row has, once that is known. */
  default void expect(int cells) {}
}
