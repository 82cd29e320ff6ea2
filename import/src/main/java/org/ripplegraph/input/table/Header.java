package org.ripplegraph.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A table's column names, in lower case and with underscores for spaces and hyphens. */
public final class Header {
  private final List<String> written;
  private final List<String> names;
  private final Map<String, int[]> places = new HashMap<>();

  public Header(List<String> written) {
    this.written = written.stream().map(Row::trim).toList();
    names = written.stream().map(Header::normal).toList();
    for (int i = 0; i < names.size(); i++) {
      places.merge(names.get(i), new int[] {i}, org.apache.commons.lang3.ArrayUtils::addAll);
    }
  }

  public static String normal(String name) {
    return name.replace('\u00a0', ' ')
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace(' ', '_')
        .replace('-', '_')
        .replace('/', '.');
  }

  public List<String> names() {
    return names;
  }

  /** The names as the file spells them. */
  public List<String> written() {
    return written;
  }

  public boolean hasAll(String... wanted) {
    return places.keySet().containsAll(List.of(wanted));
  }

  /** Whether it has a column of this name, or the fields of an object of this name. */
  public boolean mentions(String name) {
    String inside = name + ".";
    return places.containsKey(name) || names.stream().anyMatch(other -> other.startsWith(inside));
  }

  /** The same columns, where only those under a prefix have names, and those without it. */
  public Header under(String prefix) {
    return new Header(
        names.stream().map(n -> n.startsWith(prefix) ? n.substring(prefix.length()) : "").toList());
  }

  /**
   * The first of {@code candidates} that the table has, or else has in camel case; an absent column
   * if none.
   */
  public Column find(List<String> candidates) {
    for (boolean camel : new boolean[] {false, true}) {
      for (String candidate : candidates) {
        String name = camel ? candidate.replace("_", "") : candidate;
        int[] found = places.get(name);
        if (found != null) {
          return new Column(name, found);
        }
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

    public Column last() {
      return present() ? new Column(name, new int[] {places[places.length - 1]}) : this;
    }
  }
}
