package org.ripplegraph.input.infer;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.value.Numbers;

/** Whether a table says that its rows, which have no ids, are one cascade. */
final class OneCascade {
  /** Seconds since 1970 have been more than this since 1980. */
  private static final double NO_DATE = 3e8;

  private final Roles roles;

  OneCascade(Roles roles) {
    this.roles = roles;
  }

  private boolean lacksIdsAndTexts() {
    return Stream.of(Field.TWEET_ID, Field.CASCADE_ID, Field.TEXT, Field.RETWEET_OF)
        .noneMatch(roles::has);
  }

  /** Times that are no dates count from an original. */
  boolean isShownByItsTimes() {
    Column time = roles.of(Field.TIME);
    return time != null
        && lacksIdsAndTexts()
        && (roles.has(Field.MAGNITUDE) || roles.author() != null)
        && time.share(cell -> number(cell) < NO_DATE) >= 0.5
        && (time.name.equalsIgnoreCase("time")
            || number(time.values().findFirst().orElseThrow()) == 0)
        && !roles.isTimes(time);
  }

  private static double number(String cell) {
    BigDecimal number = Numbers.small(cell);
    return number == null ? Double.NaN : number.doubleValue();
  }

  /** By Cas.In's names, or by the user's word for the two columns that it needs. */
  boolean isSaid() {
    if (!roles.has(Field.TIME) || !lacksIdsAndTexts()) {
      return false;
    } else if (roles.isFixed(Field.TIME)
        && roles.isFixed(Field.MAGNITUDE)
        && roles.has(Field.MAGNITUDE)) {
      return true;
    }
    Header header = roles.sample.header();
    return header.hasAll("time")
        && (header.hasAll("magnitude") || (header.names().size() == 2 && roles.author() != null))
        && roles.free(name -> name.isOwn() && !name.ofAccount()).noneMatch(OneCascade::hasOwnWords);
  }

  /** Rows that each have their own words are no retweets. */
  private static boolean hasOwnWords(Column column) {
    return column.isFull()
        && column.distinct() > Math.max(2, column.filled() / 2)
        && column.hint().allows(Name.Aspect.TEXT)
        && (column.hint().aspect() == Name.Aspect.TEXT || Kinds.isSentences(column));
  }

  /** Tells how to say so, if it may be one. */
  void ask() {
    Column time =
        roles.has(Field.TIME)
            ? roles.of(Field.TIME)
            : roles.free(Name::isOwn).filter(OneCascade::growsFromZero).findFirst().orElse(null);
    Column followers = roles.of(Field.MAGNITUDE);
    if (time != null && lacksIdsAndTexts()) {
      roles.ask(
          Findings.Weight.CHOICE,
          "If its rows are one cascade, with the original first, pass "
              + Messages.column(Field.TIME.key(), time.name)
              + " "
              + Messages.column(Field.MAGNITUDE.key(), followers == null ? "NAME" : followers.name),
          List.of(time));
    }
  }

  private static boolean growsFromZero(Column column) {
    if (!column.isFull() || !"0".equals(column.at(0))) {
      return false;
    }
    double[] numbers = column.values().mapToDouble(OneCascade::number).toArray();
    return numbers[numbers.length - 1] > numbers.length
        && IntStream.range(1, numbers.length).allMatch(row -> numbers[row] >= numbers[row - 1]);
  }
}
