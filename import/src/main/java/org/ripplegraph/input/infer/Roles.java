package org.ripplegraph.input.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;

/** The roles so far, as inference goes from the surest to the least sure. */
final class Roles {
  /** Candidates for a role are compared with one another, so no more than this many are. */
  static final int MANY = 30;

  final Sample sample;
  final DateRules dates;
  final Set<Field> rounded = EnumSet.noneOf(Field.class);
  final List<String> notes = new ArrayList<>();
  final List<Findings.Question> questions = new ArrayList<>();
  final Map<Field, Findings.Role> inferred = new EnumMap<>(Field.class);

  private final Set<Field> fixed;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Set<Column> setAside = new HashSet<>();
  private final Map<Column, List<Timing>> timings = new HashMap<>();

  /** {@code named} has the roles that names give, and {@code fixed} those that the user gave. */
  Roles(Sample sample, Map<Field, String> named, Set<Field> fixed, DateRules dates) {
    this.sample = sample;
    this.fixed = fixed;
    this.dates = dates;
    named.forEach(
        (field, name) ->
            Optional.ofNullable(sample.column(name))
                .ifPresent(column -> columns.put(field, column)));
  }

  @Nullable Column of(Field field) {
    return columns.get(field);
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  boolean isFixed(Field field) {
    return fixed.contains(field);
  }

  /** Whether a column is still wanted for it. */
  boolean lacks(Field field) {
    return !has(field) && !isFixed(field);
  }

  @Nullable Column author() {
    return has(Field.USER_ID) ? of(Field.USER_ID) : of(Field.SCREEN_NAME);
  }

  /** The columns that have no role yet, of those whose names pass a test. */
  Stream<Column> free(Predicate<Name> named) {
    return freeEvenInLists(named).filter(column -> !column.isInList());
  }

  /** A list's first element may be a link, but says nothing else of the row itself. */
  Stream<Column> freeEvenInLists(Predicate<Name> named) {
    return sample
        .columns()
        .filter(column -> !columns.containsValue(column) && !setAside.contains(column))
        .filter(column -> named.test(column.hint()));
  }

  /** Keeps a column from any later role. */
  void setAside(Column column) {
    setAside.add(column);
  }

  void take(Field field, Column column, String evidence) {
    if (!isFixed(field) && !column.equals(columns.put(field, column))) {
      inferred.put(field, new Findings.Role(column.name, evidence));
    }
  }

  /** Takes the fullest of these columns, if a column is wanted. Says whether there is one now. */
  boolean takeFullest(Field field, Stream<Column> candidates, String evidence) {
    if (lacks(field)) {
      candidates
          .min(
              Comparator.<Column, Boolean>comparing(
                      column -> column.hint().subject() == Name.Subject.LINKED)
                  .thenComparing(column -> -column.filled()))
          .ifPresent(column -> take(field, column, evidence));
    }
    return has(field);
  }

  /** Those that pass a test, or all if none does. */
  static <T> List<T> preferring(List<T> candidates, Predicate<T> test) {
    return candidates.stream().anyMatch(test)
        ? candidates.stream().filter(test).toList()
        : candidates;
  }

  void drop(Field field) {
    if (!isFixed(field) && columns.remove(field) != null) {
      inferred.put(field, new Findings.Role("", ""));
    }
  }

  List<Timing> timings(Column column) {
    return timings.computeIfAbsent(column, key -> Timing.of(column, null, dates));
  }

  boolean isTimes(Column column) {
    return !timings(column).isEmpty();
  }

  void ask(Findings.Weight weight, String text, Collection<Column> about) {
    questions.add(
        new Findings.Question(weight, text, about.stream().map(column -> column.name).toList()));
  }

  /** Asks which of some columns has a role. */
  void askWhich(Findings.Weight weight, Field field, List<Column> candidates) {
    List<Column> shown = candidates.subList(0, Math.min(6, candidates.size()));
    ask(
        weight,
        shown.stream().map(Column::quoted).collect(Collectors.joining(" or "))
            + " could be "
            + field.meaning
            + ". Pass "
            + Messages.column(field.key(), shown.size() == 1 ? shown.get(0).name : "NAME")
            + ", or "
            + Messages.column(field.key(), "")
            + " if no column is",
        candidates);
  }
}
