package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Address;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;
import org.ripplegraph.input.value.RoundedId;

/** One column of a sample. Its cells are looked at only when something is asked of them. */
final class Column {
  /** Real columns have a few stray cells, so a rule holds if it does for this share. */
  static final double MOST = 0.9;

  /** So many cells, spread over the sample, tell what kind of value a column has. */
  private static final int PROBES = 200;

  private static final int LONGEST_ID = 200;

  /** Of the rows that repeat a key, how many have the value that it had before. */
  record Repeats(int all, int same) {
    boolean agree(int atLeast) {
      return all >= atLeast && same >= MOST * all;
    }

    boolean differ(int atLeast) {
      return all >= atLeast && same < all / 2.0;
    }
  }

  final String name;
  private final Supplier<@Nullable String[]> source;
  private @Nullable String @Nullable [] cells;
  private @Nullable String @Nullable [] ids;
  private int[] filled = {};
  private int distinct = -1;
  private @Nullable Name hint;

  Column(String name, Supplier<@Nullable String[]> source) {
    this.name = name;
    this.source = source;
  }

  private @Nullable String[] cells() {
    if (cells == null) {
      @Nullable String[] all = source.get();
      filled = IntStream.range(0, all.length).filter(row -> all[row] != null).toArray();
      cells = all;
    }
    return cells;
  }

  Name hint() {
    if (hint == null) {
      hint = Name.of(name);
    }
    return hint;
  }

  String quoted() {
    return BadRecord.quote(name);
  }

  /** The object that it is a field of, with its dot; empty for a column of the table itself. */
  String prefix() {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  boolean isInList() {
    return name.contains(".0.");
  }

  @Nullable String at(int row) {
    return cells()[row];
  }

  boolean has(int row) {
    return at(row) != null;
  }

  /** Those that have a value. */
  IntStream rows() {
    cells();
    return Arrays.stream(filled);
  }

  IntStream probes() {
    int count = Math.min(PROBES, filled());
    return IntStream.range(0, count).map(i -> filled[(int) ((long) i * filled.length / count)]);
  }

  Stream<String> values() {
    return rows().mapToObj(row -> requireNonNull(at(row)));
  }

  int filled() {
    cells();
    return filled.length;
  }

  boolean isFull() {
    return filled() > 0 && filled() >= MOST * cells().length;
  }

  int distinct() {
    if (distinct < 0) {
      distinct = (int) values().distinct().count();
    }
    return distinct;
  }

  boolean isUnique() {
    return distinct() >= 0.99 * filled();
  }

  /** Of the cells that have a value; 0 if none has. */
  double share(Predicate<String> test) {
    return share(probes(), row -> test.test(requireNonNull(at(row))));
  }

  static double share(IntStream rows, IntPredicate test) {
    return rows.map(row -> test.test(row) ? 1 : 0).average().orElse(0);
  }

  boolean mostly(Predicate<String> test) {
    return share(test) >= MOST;
  }

  double meanLength() {
    return values().mapToInt(String::length).average().orElse(0);
  }

  /** The cell as an id, and about what it was if it has been rounded. Null if it is none. */
  @Nullable String id(int row) {
    if (ids == null) {
      ids = new String[cells().length];
    }
    String cell = at(row);
    if (ids[row] == null && cell != null && cell.length() <= LONGEST_ID) {
      ids[row] = asId(IdText.unlisted(cell));
    }
    return ids[row];
  }

  private static @Nullable String asId(String cell) {
    String id = IdText.exact(cell);
    if (id == null) {
      return requireNonNullElse(Numbers.small(cell), BigDecimal.ZERO).toBigInteger().toString();
    }
    Address address = Address.of(id);
    if (address != null) {
      return address.id();
    }
    return id.chars().anyMatch(c -> c <= ' ' || c == '{' || c == '[') || id.startsWith("http")
        ? null
        : IdText.withoutX(id);
  }

  /** The id as a number; -1 if it is none. */
  long number(int row) {
    return Ids.toLong(requireNonNullElse(id(row), ""));
  }

  boolean holdsIds() {
    return share(probes(), row -> id(row) != null) >= MOST;
  }

  /** Whether a row has one id in both columns, but for rounding. */
  boolean isSame(Column other, int row) {
    String id = id(row);
    String others = other.id(row);
    return id != null
        && others != null
        && (id.equals(others)
            || (id.regionMatches(0, others, 0, 3)
                && (isRounding(row, others) || other.isRounding(row, id))));
  }

  /** Whether a cell may be what rounding has left of an id. */
  boolean isRounding(int row, String id) {
    RoundedId rounded =
        mayBeRounded(row) ? RoundedId.of(IdText.unlisted(requireNonNull(at(row)))) : null;
    return rounded != null && rounded.fits(id);
  }

  boolean mayBeRounded(int row) {
    String id = id(row);
    return id != null && (showsRounding(row) || RoundedId.mayBe(id));
  }

  boolean showsRounding(int row) {
    return id(row) != null && IdText.exact(IdText.unlisted(requireNonNull(at(row)))) == null;
  }

  /** Whether it has another's ids, wherever it has any. */
  boolean isTwinOf(Column other) {
    return filled() >= MOST * other.filled() && share(probes(), row -> isSame(other, row)) >= 0.98;
  }

  /** How far this column's values stay the same for one value of another. */
  Repeats repeatsBy(Column key, BiPredicate<String, String> same) {
    Map<String, String> last = new HashMap<>();
    int all = 0;
    int agreeing = 0;
    for (int row : rows().filter(key::has).toArray()) {
      String value = requireNonNull(at(row));
      String before = last.put(requireNonNull(key.at(row)), value);
      all += before != null ? 1 : 0;
      agreeing += before != null && same.test(before, value) ? 1 : 0;
    }
    return new Repeats(all, agreeing);
  }

  /** Whether each decides the other, over at least so many repeats. */
  boolean isOneToOne(Column other, int repeats) {
    return repeatsBy(other).agree(repeats) && other.repeatsBy(this).agree(repeats);
  }

  Repeats repeatsBy(Column key) {
    return repeatsBy(key, String::equalsIgnoreCase);
  }
}
