package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.value.RoundedId;

/** Notices ids that went through a floating-point number, and looks for the true ones. */
final class Rounding {
  private static final int TOO_MANY_FOR_CHANCE = 10;

  /** Twitter's counter. It is 0 in all the true ids of some files, which a double then holds. */
  private static final int LAST_BITS = 0xFFF;

  private static final List<Field> IDS =
      List.of(
          Field.TWEET_ID,
          Field.USER_ID,
          Field.RETWEET_OF,
          Field.REPLY_TO_ID,
          Field.QUOTED_ID,
          Field.ORIGINAL_USER_ID);

  private final Roles roles;

  Rounding(Roles roles) {
    this.roles = roles;
  }

  void check() {
    for (Field field : IDS) {
      Column column = roles.of(field);
      if (column != null && isSuspect(column)) {
        check(field, column);
      }
    }
  }

  private static IntStream longIds(Column column) {
    return column
        .probes()
        .filter(
            row ->
                column.showsRounding(row)
                    || RoundedId.isLong(requireNonNullElse(column.id(row), "")));
  }

  private static boolean isSuspect(Column column) {
    return longIds(column).findAny().isPresent() && longIds(column).allMatch(column::mayBeRounded);
  }

  private void check(Field field, Column column) {
    Column exact =
        roles
            .sample
            .columns()
            .filter(
                other -> other.filled() >= Column.MOST * column.filled() && mends(other, column))
            .min(Comparator.comparing(Kinds::isAddresses))
            .orElse(null);
    if (exact != null && field == Field.TWEET_ID && Kinds.isAddresses(exact)) {
      roles.take(Field.URL, exact, "its addresses have the true ids");
    }
    if (exact != null && exact.equals(roles.of(Field.URL)) && field == Field.TWEET_ID) {
      roles.rounded.add(field);
      roles.notes.add(
          "The ids in "
              + column.quoted()
              + " were rounded, so they are taken from "
              + exact.quoted()
              + ".");
    } else if (exact != null && !roles.isFixed(field)) {
      roles.take(field, exact, "it has the true ids, which " + column.quoted() + " has rounded");
    } else if (field != Field.TWEET_ID
        && field != Field.USER_ID
        && field != Field.ORIGINAL_USER_ID) {
      // A link that is taken for rounded and is not, stays as it is.
      if (exact != null || isBeyondChance(column) || missesByRounding(column)) {
        roles.rounded.add(field);
      }
    } else if ((exact != null || isBeyondChance(column))
        && !longIds(column)
            .allMatch(
                row ->
                    column.showsRounding(row)
                        || Ids.looksRounded(requireNonNull(column.id(row))))) {
      roles.ask(
          Findings.Weight.DOUBT,
          "the ids in "
              + column.quoted()
              + " went through a floating-point number, so their last digits are wrong, and they"
              + " will not join other files. "
              + (exact == null
                  ? "Export ids as text"
                  : "For the true ones, pass " + Messages.column(field.key(), exact.name)),
          List.of(column));
    }
  }

  private static boolean isBeyondChance(Column column) {
    long[] ids = longIds(column).mapToLong(column::number).distinct().toArray();
    return Arrays.stream(ids).filter(id -> (id & LAST_BITS) != 0).count()
        >= Math.max(TOO_MANY_FOR_CHANCE, ids.length / 10);
  }

  private static boolean mends(Column other, Column rounded) {
    return longIds(rounded).anyMatch(row -> isMended(other, rounded, row))
        && Column.share(rounded.probes(), row -> rounded.isSame(other, row)) >= Column.MOST;
  }

  private static boolean isMended(Column other, Column rounded, int row) {
    String id = other.id(row);
    return id != null
        && !other.showsRounding(row)
        && rounded.isRounding(row, id)
        && (rounded.showsRounding(row) || !RoundedId.mayBe(id));
  }

  /** Whether some link names no tweet of the sample, but is what rounding makes of one. */
  private boolean missesByRounding(Column links) {
    Column own = roles.of(roles.rounded.contains(Field.TWEET_ID) ? Field.URL : Field.TWEET_ID);
    if (own == null) {
      return false;
    }
    long[] ids = own.rows().mapToLong(own::number).sorted().distinct().toArray();
    return longIds(links)
        .anyMatch(
            row -> {
              String link = requireNonNull(links.id(row));
              RoundedId rounded = RoundedId.of(link);
              return rounded != null
                  && Arrays.binarySearch(ids, Ids.toLong(link)) < 0
                  && rounded.among(ids) != null;
            });
  }
}
