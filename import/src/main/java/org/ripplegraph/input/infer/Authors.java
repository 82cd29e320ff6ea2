package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.infer.Findings.Weight;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.value.Address;

/** Finds who wrote each row: an id, a screen name, or both. */
final class Authors {
  /** A column with no more values than this is more likely a label, a language or an app. */
  private static final int FEW = 20;

  private static final long LARGE = 1_000_000;

  private final Roles roles;
  private final List<Link> links;

  Authors(Roles roles, List<Link> links) {
    this.roles = roles;
    this.links = links;
  }

  private Stream<Column> free(Predicate<Name> named) {
    return roles
        .free(named)
        .filter(
            column ->
                column.isFull()
                    && !Kinds.isFlags(column)
                    && !Kinds.isNested(column)
                    && !roles.isTimes(column));
  }

  void find() {
    byName();
    Column addresses = addresses();
    if (addresses != null) {
      byAddress(addresses);
    }
    Column names = roles.of(Field.SCREEN_NAME);
    Column ids = roles.of(Field.USER_ID);
    if (names == null
        && ids == null
        && roles.lacks(Field.USER_ID)
        && roles.lacks(Field.SCREEN_NAME)) {
      byValues();
    } else if (names != null && roles.lacks(Field.USER_ID)) {
      takeOne(
          Field.USER_ID,
          unnamed().filter(column -> isIdOf(column, names)),
          "it has one value for each screen name, and the reverse");
    }
  }

  private void byName() {
    roles.takeFullest(
        Field.USER_ID,
        roles
            .free(name -> name.mayBeOwn() && name.ofAccount() && name.aspect() == Aspect.ID)
            .filter(column -> column.isFull() && isOwn(column)),
        "its name says so");
    roles.takeFullest(
        Field.SCREEN_NAME,
        free(name -> name.mayBeOwn() && name.aspect() == Aspect.HANDLE).filter(this::isOwn),
        "its name says so");
    // A column named only "author" may hold an id or a name.
    List<Column> bare =
        free(name -> name.mayBeOwn() && name.ofAccount() && name.aspect() == Aspect.UNSAID)
            .filter(
                column ->
                    isOwn(column) && Name.isOnlyAnAccount(column.name) && column.meanLength() < 100)
            .toList();
    Predicate<Column> isIds =
        column ->
            Kinds.isNumbers(column)
                || Kinds.isKeys(column)
                || column.mostly(cell -> cell.startsWith("https://"));
    roles.takeFullest(
        Field.USER_ID, bare.stream().filter(isIds), "its name says so, and it holds ids");
    roles.takeFullest(
        Field.SCREEN_NAME,
        bare.stream().filter(isIds.negate()),
        "its name says so, and it holds names");
    if (roles.author() == null) {
      roles.takeFullest(
          Field.SCREEN_NAME,
          free(name -> name.isOwn() && name.ofAccount() && name.aspect() == Aspect.NAME),
          "its name says so");
    }
  }

  /** Where every row is a retweet, the original's author is in every row too. */
  private boolean isOwn(Column column) {
    return (column.hint().isOwn() || links.isEmpty())
        && links.stream()
            .map(link -> link.column)
            .filter(Column::isFull)
            .noneMatch(link -> column.distinct() > 1 && column.repeatsBy(link).agree(5));
  }

  /** The column that has each row's own address. */
  private @Nullable Column addresses() {
    Column ids = roles.of(Field.TWEET_ID);
    if (ids == null || Kinds.isAddresses(ids)) {
      return ids;
    }
    Column own =
        Stream.concat(Stream.ofNullable(roles.of(Field.URL)), roles.free(Name::isOwn))
            .filter(column -> column.isFull() && Kinds.isAddresses(column) && column.isTwinOf(ids))
            .findFirst()
            .orElse(null);
    if (own != null) {
      roles.take(Field.URL, own, "its addresses have the rows' ids");
    }
    return own;
  }

  private void byAddress(Column addresses) {
    Function<Integer, @Nullable String> named =
        row ->
            Optional.ofNullable(addresses.at(row))
                .map(Address::of)
                .map(Address::screenName)
                .orElse(null);
    ToDoubleFunction<Column> agreement =
        column ->
            Column.share(
                column.probes(),
                row ->
                    requireNonNull(column.at(row))
                        .replace("@", "")
                        .equalsIgnoreCase(named.apply(row)));
    Column before = roles.of(Field.SCREEN_NAME);
    if (before == null || agreement.applyAsDouble(before) < Column.MOST) {
      free(name -> true)
          .filter(column -> agreement.applyAsDouble(column) >= Column.MOST)
          .findFirst()
          .ifPresent(
              column ->
                  roles.take(
                      Field.SCREEN_NAME,
                      column,
                      "it has the names that are in " + addresses.quoted()));
    }
    String evidence = "the posts' addresses name their authors";
    if (addresses.mostly(
        cell -> Optional.ofNullable(Address.of(cell)).map(Address::account).isPresent())) {
      roles.takeFullest(Field.USER_ID, Stream.of(addresses), evidence);
      takeOne(
          Field.SCREEN_NAME,
          unnamed()
              .filter(Kinds::isHandles)
              .filter(column -> column.mostly(cell -> cell.contains("."))),
          "it holds handles");
    } else if (Column.share(addresses.probes(), row -> named.apply(row) != null) >= Column.MOST) {
      roles.takeFullest(Field.SCREEN_NAME, Stream.of(addresses), evidence);
    }
  }

  private Stream<Column> unnamed() {
    Column posts = roles.of(Field.TWEET_ID);
    return free(name -> name.isOwn() && name.allows(Aspect.ID))
        .filter(column -> column.hint().aspect() == Aspect.UNSAID || Name.isOnlyAnId(column.name))
        .filter(column -> isOwn(column) && (posts == null || !column.isTwinOf(posts)));
  }

  private static boolean isIdOf(Column column, Column names) {
    boolean beside =
        !names.prefix().isEmpty()
            && column.prefix().equals(names.prefix())
            && Name.isOnlyAnId(column.name);
    // Where no author comes back, a hash may as well be the row's.
    return beside
        || (Kinds.isAccountIds(column)
            && isOneToOne(column, names, Kinds.isNumbers(column) ? 0 : 3));
  }

  private static boolean isOneToOne(Column a, Column b, int repeats) {
    return a.repeatsBy(b).agree(repeats) && b.repeatsBy(a).agree(repeats);
  }

  /** Takes a column, if all of these have the same values. */
  private void takeOne(Field field, Stream<Column> candidates, String evidence) {
    List<Column> all = roles.lacks(field) ? candidates.toList() : List.of();
    if (!all.isEmpty() && all.stream().allMatch(all.get(0)::isTwinOf)) {
      roles.take(field, all.get(0), evidence);
    } else if (!all.isEmpty()) {
      roles.askWhich(roles.author() == null ? Weight.CHOICE : Weight.ASIDE, field, all);
    }
  }

  /** An author comes back, and other columns describe it or the post. */
  private void byValues() {
    List<Column> all =
        unnamed().filter(column -> Kinds.isAccountIds(column) || Kinds.isHandles(column)).toList();
    int most =
        all.stream()
            .filter(column -> !column.isUnique())
            .mapToInt(Column::distinct)
            .max()
            .orElse(0);
    List<Column> likely = all.stream().filter(column -> most <= FEW || !column.isUnique()).toList();
    int widest = likely.stream().mapToInt(Column::distinct).max().orElse(0);
    List<Column> left =
        likely.stream()
            .filter(column -> column.distinct() > FEW || 3 * column.distinct() > widest)
            .filter(column -> likely.stream().noneMatch(other -> describes(column, other)))
            .toList();
    boolean label = widest <= FEW && roles.sample.rows() > 3 * widest;
    if (label) {
      takeOne(
          Field.USER_ID,
          unnamed().filter(this::isRepeatedByLinks),
          "rows that refer to a post repeat its value, as they do its author");
    }
    if (left.isEmpty() || roles.has(Field.USER_ID)) {
      return;
    }
    if (label || !left.stream().allMatch(column -> isOneToOne(column, left.get(0), 0))) {
      roles.askWhich(Weight.CHOICE, Field.USER_ID, left);
      return;
    }
    takeOne(
        Field.USER_ID,
        left.stream().filter(Kinds::isAccountIds),
        "it is the only column of ids that could be accounts'");
    if (roles.has(Field.USER_ID) || left.stream().noneMatch(Kinds::isAccountIds)) {
      takeOne(
          Field.SCREEN_NAME,
          left.stream().filter(Kinds::isHandles),
          "it is the only column that holds names like accounts'");
    }
  }

  /** In a few accounts' timelines, their ids show again where they answer their own posts. */
  private boolean isRepeatedByLinks(Column column) {
    if (!column.mostly(cell -> Ids.toLong(cell) > LARGE)) {
      return false;
    }
    for (Link link : links) {
      int[] rows = link.rows().filter(row -> link.target(row) >= 0).toArray();
      Predicate<Column> repeats =
          other ->
              Column.share(
                      Arrays.stream(rows),
                      row ->
                          other.has(row)
                              && Objects.equals(other.at(row), column.at(link.target(row))))
                  >= Column.MOST;
      if (rows.length >= 3
          && roles.sample.columns().filter(other -> !other.isFull()).anyMatch(repeats)) {
        return true;
      }
    }
    return false;
  }

  /** As a colour or a town does: an account has one, but shares it. */
  private static boolean describes(Column column, Column account) {
    return column.repeatsBy(account).agree(3)
        && column.distinct() < Column.MOST * account.distinct();
  }
}
