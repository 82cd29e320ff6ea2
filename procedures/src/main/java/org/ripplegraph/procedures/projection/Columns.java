package org.ripplegraph.procedures.projection;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one revision. Whoever makes them fills them, and after that they are only read.
 */
public final class Columns {
  /** Of heap: the columns, what is derived from them, and room to work. */
  private static final long BYTES_PER_NODE = 200;

  private final @Nullable Cells[] cells = new Cells[Column.ALL.size()];

  /** The links of all chains: a node in the upper half, and the next link in the lower. */
  private final Cells links;

  /** Shared by all revisions, since words are only ever added. */
  private final List<String> words;

  private final Map<String, Integer> places;
  final Memory memory;

  public static boolean fitTheHeap(int nodes) {
    return nodes * BYTES_PER_NODE <= Runtime.getRuntime().maxMemory();
  }

  /** With no column yet. */
  public Columns() {
    this(
        new Cells(Long.SIZE),
        new CopyOnWriteArrayList<>(),
        new ConcurrentHashMap<>(),
        new Memory());
  }

  private Columns(Cells links, List<String> words, Map<String, Integer> places, Memory memory) {
    this.links = links;
    this.words = words;
    this.places = places;
    this.memory = memory;
  }

  /** A copy to make the next revision from, with every column, and room for so many nodes. */
  public Columns next(int nodes) {
    Columns next = new Columns(links.copy(0), words, places, memory);
    Column.ALL.forEach(column -> next.cells[column.place()] = get(column).copy(nodes));
    return next;
  }

  boolean has(Column column) {
    return cells[column.place()] != null;
  }

  public Cells get(Column column) {
    Cells found = cells[column.place()];
    if (found == null) {
      found = new Cells(column.kind.bits);
      cells[column.place()] = found;
    }
    return found;
  }

  /** With {@link #words}, all that there is to save. */
  public List<Cells> parts() {
    return Stream.concat(Column.ALL.stream().map(this::get), Stream.of(links)).toList();
  }

  public List<String> words() {
    return Collections.unmodifiableList(words);
  }

  /** Whether no cell has changed since the revision that this was made from. */
  public boolean isAs(Columns earlier) {
    return Column.ALL.stream()
        .allMatch(column -> get(column).stamp().equals(earlier.get(column).stamp()));
  }

  /** The cell for a property's value. */
  public long cell(Column column, @Nullable Object value) {
    if (column.kind != Kind.WORD) {
      return column.kind.cell(value);
    }
    return value instanceof String word ? cellOf(word) : 0;
  }

  public int cellOf(String word) {
    Integer place = places.get(word);
    return place != null ? place : places.computeIfAbsent(word, this::add);
  }

  private int add(String word) {
    synchronized (words) {
      words.add(word);
      return words.size();
    }
  }

  @Nullable String word(long cell) {
    return cell == 0 ? null : words.get((int) cell - 1);
  }

  /** A column's cell once it also has an edge to {@code other}. */
  public long withEdge(Column column, long cell, int other) {
    if (column.kind == Kind.NODE) {
      return other + 1L;
    }
    synchronized (links) {
      // The first counts the others.
      int link = (int) links.get(0) + 1;
      links.set(0, link);
      links.set(link, (long) other << Integer.SIZE | cell);
      return link;
    }
  }

  boolean isInChain(long cell, int node) {
    for (int link = (int) cell; link != 0; link = (int) links.get(link)) {
      if (links.get(link) >>> Integer.SIZE == node) {
        return true;
      }
    }
    return false;
  }

  void forEachInChain(long cell, IntConsumer action) {
    for (int link = (int) cell; link != 0; link = (int) links.get(link)) {
      action.accept((int) (links.get(link) >>> Integer.SIZE));
    }
  }
}
