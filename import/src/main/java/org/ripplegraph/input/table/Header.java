package org.ripplegraph.input.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A table's column names, in lower case and with underscores for spaces and hyphens. */
public record Header(List<String> names) {
  static Header of(List<String> cells) {
    return new Header(cells.stream().map(Header::normal).toList());
  }

  public static String normal(String name) {
    return name.replace('\u00a0', ' ')
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace(' ', '_')
        .replace('-', '_');
  }

  public boolean hasAll(String... wanted) {
    return names.containsAll(List.of(wanted));
  }

  /** The first of {@code candidates} that the table has; an absent column if none. */
  public Column find(List<String> candidates) {
    for (String name : candidates) {
      int[] places =
          IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)).toArray();
      if (places.length > 0) {
        return new Column(name, places);
      }
    }
    return Column.ABSENT;
  }

  /** A name, and where it stands: in no place, one, or several. */
  public record Column(String name, int[] places) {
    public static final Column ABSENT = new Column("", new int[0]);

    public boolean present() {
      return places.length > 0;
    }
  }
}
