package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.infer.Name.Subject;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Reference;
import org.ripplegraph.input.value.Numbers;

/** Finds the columns that refer to other posts. {@link LinkKinds} tells how they do. */
final class Links {
  private static final List<Field> FIELDS =
      List.of(Field.RETWEET_OF, Field.REPLY_TO_ID, Field.QUOTED_ID, Field.CASCADE_ID);

  /** Those that have no role yet. */
  final List<Link> open = new ArrayList<>();

  final @Nullable IdClock clock;

  private final Roles roles;
  private final PostTimes times;
  private final Column ids;
  private final Map<String, Integer> rowOf = new HashMap<>();

  Links(Roles roles, PostTimes times, Column ids) {
    this.roles = roles;
    this.times = times;
    this.ids = ids;
    ids.rows()
        .filter(row -> ids.id(row) != null)
        .forEach(row -> rowOf.putIfAbsent(requireNonNull(ids.id(row)), row));
    int first = ids.rows().filter(row -> ids.id(row) != null).findFirst().orElse(-1);
    String id = first < 0 ? "" : requireNonNull(ids.id(first));
    clock =
        first >= 0 && times.at(first) != Times.UNKNOWN
            ? IdClock.fitting(id, times.at(first))
            : Ids.isSnowflake(id) ? IdClock.TWITTER : null;
  }

  /** The link that has a role. */
  @Nullable Link of(Field field) {
    Column column = roles.of(field);
    return column == null ? null : new Link(column, ids, rowOf);
  }

  Stream<Link> all() {
    return Stream.concat(open.stream(), FIELDS.stream().map(this::of).filter(Objects::nonNull));
  }

  void find() {
    roles.takeFullest(
        Field.REFERENCES,
        roles.free(name -> true).filter(column -> column.mostly(Links::listsReferences)),
        "it lists posts, each with its type and id");
    Column references = roles.of(Field.REFERENCES);
    if (references != null) {
      setAside(references.name + ".0.");
    }
    // Without a cascade, a parent is some link like any other.
    Column parent =
        roles.has(Field.RETWEET_OF) || roles.has(Field.CASCADE_ID) || roles.isFixed(Field.PARENT_ID)
            ? null
            : roles.of(Field.PARENT_ID);
    List<Link> found =
        Stream.concat(roles.freeEvenInLists(Links::mayLink), Stream.ofNullable(parent))
            .filter(
                column ->
                    column.filled() == 0
                        ? isNamed(column) && column.hint().aspect() == Aspect.ID
                        : column.holdsIds() && !Kinds.isFlags(column) && !roles.isTimes(column))
            .map(column -> new Link(column, ids, rowOf))
            .filter(this::isLink)
            .limit(2 * Roles.MANY)
            .sorted(
                Comparator.comparingDouble(
                    link -> Column.share(link.column.probes(), link.column::mayBeRounded)))
            .toList();
    List<Column> linking = Stream.concat(found.stream(), all()).map(link -> link.column).toList();
    for (Link link : found) {
      if (linking.stream().noneMatch(other -> isInside(link.column, other))
          && (isNamed(link.column)
              || all().noneMatch(other -> link.column.isTwinOf(other.column)))) {
        open.add(link);
      }
      roles.setAside(link.column);
    }
    linking.stream().filter(Links::isObjectsId).forEach(column -> setAside(column.prefix()));
  }

  private static boolean mayLink(Name name) {
    return name.subject() != Subject.OTHER && !name.ofAccount() && name.allows(Aspect.ID);
  }

  static boolean isNamed(Column column) {
    return column.hint().subject().compareTo(Subject.LINKED) < 0;
  }

  /** Then the object is the other post, and its fields are not the row's own. */
  private static boolean isObjectsId(Column column) {
    return !column.prefix().isEmpty() && Name.isOnlyAnId(column.name);
  }

  private static boolean isInside(Column column, Column other) {
    return isObjectsId(other)
        && column.name.startsWith(other.prefix())
        && !(isObjectsId(column) && column.prefix().equals(other.prefix()));
  }

  private void setAside(String prefix) {
    roles
        .sample
        .columns()
        .filter(column -> column.name.startsWith(prefix))
        .forEach(roles::setAside);
  }

  private static boolean listsReferences(String cell) {
    try {
      return Literals.begins(cell)
          && Literals.parse(cell) instanceof List<?> list
          && !list.isEmpty()
          && list.get(0) instanceof Json first
          && first.has("id")
          && Reference.named(first.text("type")) != Reference.NONE;
    } catch (BadRecord e) {
      return false;
    }
  }

  private boolean isLink(Link link) {
    Name name = link.column.hint();
    boolean said = name.subject().compareTo(Subject.LINKED) <= 0;
    if (link.rows.length == 0) {
      return link.selves == 0 && isNamed(link.column) && name.aspect() == Aspect.ID;
    } else if (!link.looksAlike()
        || link.column.isTwinOf(ids)
        || (link.selves > link.rows.length && !link.namesItself())) {
      // The last is something of the row's own, such as the address of its picture.
      return false;
    }
    // Small numbers are among any short ids by chance.
    boolean small = Kinds.isNumbers(ids) && ids.meanLength() < 10;
    boolean inSample =
        link.shareInSample() >= (small ? Column.MOST : 0.05)
            && Column.share(
                    link.rows().filter(row -> link.target(row) >= 0).limit(200),
                    row -> times.at(link.target(row)) <= times.at(row))
                >= Column.MOST;
    if (small) {
      return (said && name.aspect() == Aspect.ID) || (inSample && (said || !link.column.isFull()));
    } else if (clock != null) {
      return said || inSample || link.isRecent(clock);
    }
    boolean sameLength = Math.abs(link.column.meanLength() - ids.meanLength()) < 1;
    return inSample
        || (said && (name.aspect() == Aspect.ID || sameLength))
        || (sameLength && !link.column.isFull() && Kinds.isKeys(link.column));
  }

  /**
   * Takes trees whose times count from their roots, as data on diffusion has them. One link is then
   * the cascade, and another the parent.
   */
  void findTrees() {
    Link root =
        open.stream()
            .filter(
                link -> link.namesItself() && link.isFlat() && link.shareInSample() >= Column.MOST)
            .findFirst()
            .orElse(null);
    if (root == null || !roles.lacks(Field.TIME) || !roles.lacks(Field.CASCADE_ID)) {
      return;
    }
    Link parent =
        open.stream()
            .filter(link -> !link.equals(root) && staysWithin(link, root))
            .findFirst()
            .orElse(null);
    List<Column> clocks =
        roles
            .free(name -> name.allows(Aspect.TIME))
            .filter(column -> countsFrom(column, root, requireNonNullElse(parent, root)))
            .toList();
    if (clocks.size() == 1) {
      roles.take(
          Field.TIME,
          clocks.get(0),
          "it is 0 at each root, and grows from there, so it is taken as seconds");
      roles.take(
          Field.CASCADE_ID, root.column, "it names the root from which each row's time counts");
      open.remove(root);
      if (parent != null) {
        roles.take(Field.PARENT_ID, parent.column, "it names an earlier row of the same cascade");
        open.remove(parent);
      }
    }
  }

  private static boolean staysWithin(Link link, Link root) {
    return Column.share(
            link.rows(),
            row ->
                link.target(row) >= 0
                    && Objects.equals(root.column.id(link.target(row)), root.column.id(row)))
        >= Column.MOST;
  }

  /** A depth grows from 0 too, but has few values. */
  private static boolean countsFrom(Column column, Link root, Link parent) {
    IntToDoubleFunction at =
        row ->
            column.has(row)
                ? requireNonNullElse(
                        Numbers.small(requireNonNull(column.at(row))), BigDecimal.ONE.negate())
                    .doubleValue()
                : -1;
    return column.isFull()
        && column.distinct() > 50
        && root.selves > 1
        && root.column
            .rows()
            .filter(row -> !root.has(row))
            .allMatch(row -> at.applyAsDouble(row) == 0)
        && Column.share(
                parent.rows().filter(row -> parent.target(row) >= 0),
                row -> at.applyAsDouble(row) >= at.applyAsDouble(parent.target(row)))
            >= 0.99
        // A row's place in its cascade goes up one by one.
        && column
                .repeatsBy(
                    root.column, (before, next) -> Kinds.count(next) == Kinds.count(before) + 1)
                .same()
            < Column.MOST * root.rows.length;
  }
}
