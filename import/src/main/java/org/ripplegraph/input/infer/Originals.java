package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.infer.Name.Subject;
import org.ripplegraph.input.record.Field;

/** Finds what a retweet's row says of its original, which may not have a row of its own. */
final class Originals {
  private final Roles roles;
  private final Link link;

  Originals(Roles roles, Link link) {
    this.roles = roles;
    this.link = link;
  }

  void find() {
    Column authors = roles.of(Field.USER_ID);
    Column texts = roles.of(Field.TEXT);
    find(
        Field.ORIGINAL_USER_ID,
        name -> name.ofAccount() && name.allows(Aspect.ID),
        column -> isLike(column, authors),
        column ->
            authors != null
                && Kinds.isAccountIds(column)
                && Kinds.isNumbers(column) == Kinds.isNumbers(authors));
    find(
        Field.ORIGINAL_SCREEN_NAME,
        name ->
            name.aspect() == Aspect.HANDLE || (name.ofAccount() && name.aspect() == Aspect.UNSAID),
        column -> true,
        column -> Kinds.isHandles(column) && isNamedInTexts(column, texts));
    find(
        Field.ORIGINAL_TIME,
        name -> !name.ofAccount() && name.aspect() == Aspect.TIME,
        column -> roles.timings(column).stream().anyMatch(timing -> timing.grain() != Timing.DAY),
        this::agreesWithLink);
    find(
        Field.ORIGINAL_TEXT,
        name -> !name.ofAccount() && name.aspect() == Aspect.TEXT,
        column -> !Kinds.isNumbers(column),
        column -> isInTexts(column, texts));
    find(
        Field.ORIGINAL_MAGNITUDE,
        name -> name.aspect() == Aspect.FOLLOWERS,
        Kinds::isCounts,
        column -> false);
  }

  /** By its name, if its values allow it; or else by values that leave no doubt. */
  private void find(
      Field field, Predicate<Name> named, Predicate<Column> allowed, Predicate<Column> evident) {
    roles.takeFullest(
        field,
        roles
            .free(
                named.and(
                    name ->
                        name.subject() == Subject.RETWEETED || name.subject() == Subject.LINKED))
            .filter(
                column -> column.hint().subject() == Subject.RETWEETED || isOfTheOriginal(column))
            .filter(column -> column.filled() == 0 || allowed.test(column)),
        "its name says so");
    if (roles.lacks(field)) {
      List<Column> found =
          roles
              .free(name -> name.isOwn() && name.aspect() == Aspect.UNSAID)
              .filter(this::isOfTheOriginal)
              .filter(evident)
              .toList();
      if (!found.isEmpty()
          && found.stream()
              .allMatch(other -> other.equals(found.get(0)) || other.isTwinOf(found.get(0)))) {
        roles.take(
            field, found.get(0), "only retweets have it, and those of one original agree on it");
      }
    }
  }

  private boolean isOfTheOriginal(Column column) {
    return column.filled() > 0
        && Column.share(column.probes(), link.column::has) >= Column.MOST
        && column.filled() >= link.rows.length / 2
        && column.repeatsBy(link.column).agree(0);
  }

  /** A column named "retweeted_user" may hold ids or names. */
  private static boolean isLike(Column column, @Nullable Column authors) {
    return column.hint().aspect() == Aspect.ID
        || (authors != null && Kinds.isHandles(column) == Kinds.isHandles(authors));
  }

  private boolean isNamedInTexts(Column column, @Nullable Column texts) {
    Column ids = roles.of(Field.ORIGINAL_USER_ID);
    if (texts != null
        && link.rows().anyMatch(row -> TextLink.begins(texts.at(row)))
        && texts.share(TextLink::begins) > 0.02) {
      return Column.share(
              column.probes().filter(row -> TextLink.begins(texts.at(row))),
              row -> requireNonNull(texts.at(row)).startsWith("RT @" + column.at(row) + ":"))
          >= Column.MOST;
    }
    return ids != null && column.isOneToOne(ids, 3);
  }

  private boolean agreesWithLink(Column column) {
    return roles.timings(column).stream()
        .anyMatch(timing -> timing.grain() != Timing.DAY && timing.fit(link.column) != null);
  }

  private static boolean isInTexts(Column column, @Nullable Column texts) {
    return texts != null
        && Kinds.isSentences(column)
        && Column.share(
                column.probes(),
                row ->
                    Echoes.isSame(
                        requireNonNull(column.at(row)),
                        requireNonNullElse(texts.at(row), "").replaceFirst("^RT @\\w+: ", "")))
            >= Column.MOST;
  }
}
