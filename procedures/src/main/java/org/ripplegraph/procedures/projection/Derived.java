package org.ripplegraph.procedures.projection;

import java.util.List;
import java.util.stream.Stream;

/**
 * Names something that is computed from columns, so that it can be remembered until one of them
 * changes. Each constant stands for values of one type.
 */
public final class Derived<T> {
  final List<Column> from;

  /** Takes every column that it depends on. */
  public Derived(Column... from) {
    this(List.of(), from);
  }

  public Derived(List<Column> from, Column... more) {
    this.from = Stream.concat(from.stream(), Stream.of(more)).toList();
  }

  @SuppressWarnings("unchecked")
  T cast(Object value) {
    return (T) value;
  }
}
