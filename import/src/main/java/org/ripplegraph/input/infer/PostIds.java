package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.infer.Name.Subject;
import org.ripplegraph.input.record.Field;

/** Finds the column of the posts' own ids. */
final class PostIds {
  private final Roles roles;
  private final PostTimes times;

  PostIds(Roles roles, PostTimes times) {
    this.roles = roles;
    this.times = times;
  }

  private Stream<Column> candidates() {
    return roles
        .free(
            name ->
                name.isOwn()
                    && !name.ofAccount()
                    && (name.allows(Aspect.ID) || name.aspect() == Aspect.TEXT))
        .filter(column -> column.isFull() && column.holdsIds() && !roles.isTimes(column));
  }

  /** Takes ids that are surely posts'. A column named only "id" may number the rows instead. */
  void findSure() {
    Column named = roles.of(Field.TWEET_ID);
    if (roles.isFixed(Field.TWEET_ID)
        || (named != null && !(named.name.equalsIgnoreCase("id") && isNoPlatforms(named)))) {
      return;
    }
    Column url = roles.of(Field.URL);
    Column latest =
        Stream.concat(candidates(), Stream.ofNullable(named == null ? url : null))
            .filter(column -> column.isFull() && column.distinct() >= 0.4 * column.filled())
            .filter(column -> Kinds.isAddresses(column) || times.fit(column) != null)
            .limit(Roles.MANY)
            .filter(column -> Kinds.isAddresses(column) || hasOneText(column))
            .reduce(PostIds::likelier)
            .orElse(null);
    if (latest != null && (named == null || !Kinds.isAddresses(latest))) {
      Timing.Fit fit = times.fit(latest);
      roles.take(
          Field.TWEET_ID,
          latest,
          Kinds.isAddresses(latest) || fit == null
              ? "its values are posts' addresses"
              : "they are "
                  + fit.clock().platform
                  + "'s ids, and the times in them agree with "
                  + fit.timing().column.quoted());
    } else {
      candidates()
          .filter(
              column ->
                  column.hint().subject() == Subject.POST && column.hint().aspect() == Aspect.ID)
          .limit(Roles.MANY)
          .filter(
              column ->
                  named == null ? column.distinct() >= 0.4 * column.filled() : isPointedTo(column))
          .findFirst()
          .ifPresent(
              column ->
                  roles.take(
                      Field.TWEET_ID,
                      column,
                      "its name says so, and its values differ from row to row"));
    }
  }

  private boolean isNoPlatforms(Column ids) {
    return (Kinds.isRowNumbers(ids) || Kinds.isKeys(ids)) && times.fit(ids) == null;
  }

  /** An account's id agrees with a time too, that of its making; but it has many texts. */
  private boolean hasOneText(Column ids) {
    return ids.isUnique()
        || roles
            .sample
            .columns()
            .filter(Column::isFull)
            .filter(Kinds::isSentences)
            .limit(Roles.MANY)
            .noneMatch(text -> text.repeatsBy(ids).differ(3));
  }

  /** A post is younger than all that it refers to. Of one id, the exact and bare spelling. */
  private static Column likelier(Column a, Column b) {
    if (a.isTwinOf(b)) {
      return Comparator.<Column>comparingDouble(
                      column -> -Column.share(column.probes(), column::mayBeRounded))
                  .thenComparing(column -> !Kinds.isAddresses(column))
                  .compare(a, b)
              >= 0
          ? a
          : b;
    }
    int later =
        a.probes()
            .filter(row -> a.id(row) != null && b.id(row) != null && !a.isSame(b, row))
            .map(row -> Integer.signum(Ids.compare(lastStep(a, row), lastStep(b, row))))
            .sum();
    // A page on bsky.app may have a handle where the post's id has the account's.
    return later > 0 || (later == 0 && !b.mostly(cell -> cell.startsWith("at://"))) ? a : b;
  }

  private static String lastStep(Column column, int row) {
    String id = requireNonNull(column.id(row));
    return id.substring(id.lastIndexOf('/') + 1);
  }

  /** Takes ids of which it is known only that they tell the rows apart. Says whether it did. */
  boolean findLikely() {
    if (!roles.lacks(Field.TWEET_ID)) {
      return false;
    }
    List<Column> distinct =
        candidates()
            .filter(column -> column.isUnique() && !Kinds.isFlags(column))
            .filter(
                column -> column.hint().aspect() == Aspect.UNSAID || Name.isOnlyAnId(column.name))
            .toList();
    List<Column> named =
        distinct.stream()
            .filter(column -> Name.isOnlyAnId(column.name) && column.prefix().isEmpty())
            .toList();
    List<Column> opaque =
        distinct.stream()
            .filter(column -> !Kinds.isRowNumbers(column))
            .filter(column -> !Kinds.isNumbers(column) || Kinds.isAccountIds(column))
            .limit(Roles.MANY)
            .toList();
    List<Column> pointedTo = opaque.stream().filter(this::isPointedTo).toList();
    List<Column> best = !pointedTo.isEmpty() ? pointedTo : !named.isEmpty() ? named : opaque;
    if (best.size() == 1 || (!best.isEmpty() && best.stream().allMatch(best.get(0)::isTwinOf))) {
      roles.take(
          Field.TWEET_ID,
          best.get(0),
          "its values differ in every row"
              + (pointedTo.isEmpty() ? "" : ", and another column refers to them"));
    } else if (!best.isEmpty() && !times.all().isEmpty()) {
      roles.askWhich(Findings.Weight.CHOICE, Field.TWEET_ID, best);
    }
    return roles.has(Field.TWEET_ID);
  }

  private boolean isPointedTo(Column ids) {
    Set<String> all = ids.values().collect(Collectors.toSet());
    return roles
        .sample
        .columns()
        .filter(other -> !other.hint().ofAccount())
        .anyMatch(
            other ->
                Column.share(
                        other.probes(),
                        row ->
                            all.contains(other.at(row))
                                && !Objects.equals(other.at(row), ids.at(row)))
                    >= 0.05);
  }
}
