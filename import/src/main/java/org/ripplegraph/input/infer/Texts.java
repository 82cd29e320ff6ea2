package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.record.Field;

/** Finds the posts' words and hashtags. */
final class Texts {
  private final Roles roles;

  Texts(Roles roles) {
    this.roles = roles;
  }

  void find() {
    if (roles.lacks(Field.TEXT)) {
      // Without retweets, "original_text" is the text before someone cleaned it.
      Column original = roles.of(Field.ORIGINAL_TEXT);
      if (original != null && original.isFull() && !roles.has(Field.RETWEET_OF)) {
        roles.drop(Field.ORIGINAL_TEXT);
      }
      Column named =
          candidates(name -> name.mayBeOwn() && name.aspect() == Aspect.TEXT)
              .filter(column -> column.hint().isOwn() || column.isFull())
              .filter(
                  column ->
                      !Kinds.isNumbers(column)
                          && !Kinds.isFlags(column)
                          && !Kinds.isAddresses(column))
              .filter(
                  column ->
                      Kinds.isSentences(column)
                          || !column.name.matches("(?i).*(?:type|lang|url|range|id).*"))
              .max(Comparator.comparingDouble(Texts::weight))
              .orElse(null);
      if (named != null) {
        roles.take(Field.TEXT, named, "its name says so, and it holds words");
      } else if (!takeDescription()) {
        byValues();
      }
    }
    roles.takeFullest(
        Field.HASHTAGS,
        roles
            .free(name -> name.isOwn() && !name.ofAccount() && name.aspect() == Aspect.HASHTAGS)
            .filter(column -> !Kinds.isNumbers(column) && !Kinds.isFlags(column))
            // A scraper may note the one hashtag that it searched for.
            .filter(column -> column.distinct() > 1 || !roles.has(Field.TEXT)),
        "its name says so");
  }

  /** A post's "description" is its text, if it changes or the author has another. */
  private boolean takeDescription() {
    Column column = roles.of(Field.DESCRIPTION);
    Column authors = roles.author();
    if (column == null
        || roles.isFixed(Field.DESCRIPTION)
        || column.hint().ofAccount()
        || !((authors != null && column.repeatsBy(authors).differ(1))
            || roles
                .free(name -> name.isOwn() && name.aspect() == Aspect.DESCRIPTION)
                .findAny()
                .isPresent())) {
      return false;
    }
    roles.drop(Field.DESCRIPTION);
    roles.take(Field.TEXT, column, "it holds words, and they are not the account's");
    return true;
  }

  private Stream<Column> candidates(Predicate<Name> named) {
    return roles
        .free(named.and(name -> !name.ofAccount()))
        .filter(
            column ->
                column.filled() > 0
                    && !column.name.contains(".0.")
                    && !Kinds.isNested(column)
                    && !roles.isTimes(column));
  }

  /** An author's description and town are words too, but the same in every post. */
  private void byValues() {
    Column authors = roles.author();
    List<Column> all =
        candidates(name -> name.isOwn() && name.aspect() == Aspect.UNSAID)
            .filter(Kinds::isSentences)
            .filter(column -> marks(column) > 0 || column.distinct() > 0.2 * column.filled())
            .filter(column -> authors == null || !column.repeatsBy(authors).agree(3))
            .sorted(Comparator.comparingDouble(column -> -weight(column)))
            .toList();
    if (all.isEmpty()) {
      return;
    }
    Column best = all.get(0);
    List<Column> rivals =
        all.stream()
            .filter(other -> 1.5 * weight(other) > weight(best) && !isAlike(best, other))
            .toList();
    if (rivals.isEmpty()) {
      roles.take(Field.TEXT, best, "it holds sentences, which change from post to post");
    } else {
      roles.askWhich(
          Findings.Weight.DOUBT,
          Field.TEXT,
          Stream.concat(Stream.of(best), rivals.stream()).toList());
    }
  }

  private static double marks(Column column) {
    return column.share(cell -> TextLink.begins(cell) || cell.startsWith("@"));
  }

  /** How much text it has, where that with posts' marks counts for more. */
  private static double weight(Column column) {
    return column.filled()
        * column.meanLength()
        * (1 + 2 * marks(column))
        * (column.isFull() ? 1.5 : 1);
  }

  private static boolean isAlike(Column a, Column b) {
    return Column.share(
            b.probes(),
            row ->
                a.has(row) && Echoes.isSame(requireNonNull(a.at(row)), requireNonNull(b.at(row))))
        >= 0.5;
  }
}
