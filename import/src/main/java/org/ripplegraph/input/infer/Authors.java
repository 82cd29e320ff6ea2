package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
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
  private boolean asked;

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
    Column addresses = addresses();
    // A column named only "author" may hold an id or a name.
    Predicate<Column> bare =
        column ->
            column.hint().aspect() == Aspect.UNSAID
                && Name.isOnlyAnAccount(column.name)
                && column.meanLength() < 100;
    Predicate<Column> ids =
        column ->
            Kinds.isNumbers(column)
                || Kinds.isKeys(column)
                || column.mostly(cell -> cell.startsWith("https://"));
    if (addresses != null) {
      nameInAddress(addresses);
    }
    byName(Field.SCREEN_NAME, free(name -> name.mayBeOwn() && name.aspect() == Aspect.HANDLE));
    byName(
        Field.SCREEN_NAME,
        free(name -> name.mayBeOwn() && name.ofAccount()).filter(bare.and(ids.negate())));
    byName(
        Field.USER_ID,
        roles
            .free(name -> name.mayBeOwn() && name.ofAccount() && name.aspect() == Aspect.ID)
            .filter(Column::isFull));
    byName(Field.USER_ID, free(name -> name.mayBeOwn() && name.ofAccount()).filter(bare.and(ids)));
    if (addresses != null) {
      authorInAddress(addresses);
    }
    if (roles.author() == null) {
      byName(
          Field.SCREEN_NAME,
          free(name -> name.isOwn() && name.ofAccount() && name.aspect() == Aspect.NAME));
    }
    Column names = roles.of(Field.SCREEN_NAME);
    if (asked || !roles.lacks(Field.USER_ID)) {
      return;
    } else if (names != null) {
      takeOne(
          Field.USER_ID,
          unnamed().filter(column -> isIdOf(column, names)),
          "it has one value for each screen name, and the reverse");
    } else if (roles.lacks(Field.SCREEN_NAME)) {
      byValues();
    }
  }

  /** Two columns that are named like an author may be two people, as in a list of edges. */
  private void byName(Field field, Stream<Column> named) {
    if (asked || !roles.lacks(field)) {
      return;
    }
    Column known = roles.author();
    List<Column> all = named.filter(column -> column.hint().isOwn() || links.isEmpty()).toList();
    all = Roles.preferring(all, column -> column.hint().isOwn());
    all = Roles.preferring(all, this::isOwn);
    List<Column> left =
        all.stream().filter(column -> known == null || !isSomeoneElse(column, known)).toList();
    if (left.stream().anyMatch(column -> isSomeoneElse(column, left.get(0)))) {
      roles.askWhich(Weight.CHOICE, field, left);
      asked = true;
    } else if (!left.isEmpty()) {
      roles.take(field, left.get(0), "its name says so");
    }
  }

  private static boolean isSomeoneElse(Column a, Column b) {
    return a.repeatsBy(b).differ(3) || b.repeatsBy(a).differ(3);
  }

  /** Where every row is a retweet, the original's author is in every row too. */
  private boolean isOwn(Column column) {
    return links.stream()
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

  private static Optional<Address> address(Column addresses, int row) {
    return Optional.ofNullable(addresses.at(row)).map(Address::of);
  }

  private void nameInAddress(Column addresses) {
    Predicate<Column> agrees =
        column ->
            Column.share(
                    column.probes(),
                    row ->
                        address(addresses, row)
                            .map(Address::screenName)
                            .filter(
                                requireNonNull(column.at(row)).replace("@", "")::equalsIgnoreCase)
                            .isPresent())
                >= Column.MOST;
    Column named = roles.of(Field.SCREEN_NAME);
    if (named == null || !agrees.test(named)) {
      free(name -> true)
          .filter(agrees)
          .findFirst()
          .ifPresent(
              column ->
                  roles.take(
                      Field.SCREEN_NAME,
                      column,
                      "it has the names that are in " + addresses.quoted()));
    }
  }

  private void authorInAddress(Column addresses) {
    String evidence = "the posts' addresses name their authors";
    if (Column.share(
            addresses.probes(), row -> address(addresses, row).map(Address::account).isPresent())
        >= Column.MOST) {
      roles.takeFullest(Field.USER_ID, Stream.of(addresses), evidence);
      takeOne(
          Field.SCREEN_NAME,
          unnamed()
              .filter(Kinds::isHandles)
              .filter(column -> column.mostly(cell -> cell.contains("."))),
          "it holds handles");
    } else if (Column.share(
            addresses.probes(), row -> address(addresses, row).map(Address::screenName).isPresent())
        >= Column.MOST) {
      roles.takeFullest(Field.SCREEN_NAME, Stream.of(addresses), evidence);
    }
  }

  private Stream<Column> unnamed() {
    Column posts = roles.of(Field.TWEET_ID);
    return free(name -> name.mayBeOwn() && name.allows(Aspect.ID))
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
            && column.isOneToOne(names, Kinds.isNumbers(column) ? 0 : 3));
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
        unnamed()
            .filter(column -> Kinds.isAccountIds(column) || Kinds.isHandles(column))
            .limit(2 * Roles.MANY)
            .toList();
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
          unnamed()
              .filter(column -> column.mostly(cell -> Ids.toLong(cell) > LARGE))
              .limit(Roles.MANY)
              .filter(this::isRepeatedByLinks),
          "rows that refer to a post repeat its value, as they do its author");
    }
    if (left.isEmpty() || roles.has(Field.USER_ID)) {
      return;
    }
    if (label || !left.stream().allMatch(column -> column.isOneToOne(left.get(0), 0))) {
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
