package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.record.Field;

/** Finds what a row says of its author, and tells a table of accounts from one of posts. */
final class Profiles {
  private static final Pattern TABLE_OF_ACCOUNTS =
      Pattern.compile("(?i)(?:.*[^a-z])?(?:user|author|account|profile|member)s?(?:[^a-z].*)?");
  private static final Pattern TABLE_OF_POSTS =
      Pattern.compile("(?i).*(?:tweet|post|status|toot|timeline).*");
  private static final Map<Field, Aspect> COUNTS =
      new EnumMap<>(
          Map.of(
              Field.MAGNITUDE, Aspect.FOLLOWERS,
              Field.FOLLOWING, Aspect.FOLLOWING,
              Field.STATUSES, Aspect.STATUSES,
              Field.FAVOURITES, Aspect.FAVOURITES,
              Field.LISTED, Aspect.LISTED));

  /** So many later posts of an author show whether a count stays. */
  private static final int REPEATS = 20;

  private final Roles roles;

  Profiles(Roles roles) {
    this.roles = roles;
  }

  void find() {
    Column authors = roles.author();
    COUNTS.forEach(
        (field, aspect) ->
            roles.takeFullest(
                field,
                named(aspect)
                    .filter(
                        column ->
                            authors == null
                                || !column.repeatsBy(authors, Profiles::isNear).differ(REPEATS)),
                "its name says so, and it holds counts"));
    if (authors == null) {
      return;
    } else if (roles.lacks(Field.MAGNITUDE)) {
      followersByValues(authors);
    }
    // An object that has the author's id is the author.
    Predicate<Column> ofAuthor =
        column ->
            column.hint().ofAccount()
                || (!authors.prefix().isEmpty() && column.prefix().equals(authors.prefix()));
    roles.takeFullest(
        Field.ACCOUNT_CREATED_AT,
        roles
            .free(Name::isOwn)
            .filter(
                column ->
                    isJoining(column)
                        || (ofAuthor.test(column) && column.hint().aspect() == Aspect.TIME))
            .filter(roles::isTimes),
        "its name says so, and it holds dates");
    roles.takeFullest(
        Field.DESCRIPTION,
        roles
            .free(name -> name.isOwn() && name.aspect() == Aspect.DESCRIPTION)
            .filter(column -> column.filled() > roles.sample.rows() / 3 && !Kinds.isNested(column)),
        "its name says so");
    roles.takeFullest(
        Field.NAME,
        roles
            .free(name -> name.isOwn() && name.aspect() == Aspect.NAME)
            .filter(Column::isFull)
            .filter(
                column ->
                    ofAuthor.test(column)
                        || column.name.matches("(?i)(?:display|full|real)?.?name"))
            .filter(column -> !column.repeatsBy(authors).differ(3)),
        "its name says so");
  }

  private static boolean isJoining(Column column) {
    return column.hint().aspect() == Aspect.JOINED;
  }

  private Stream<Column> named(Aspect aspect) {
    return roles
        .free(name -> name.mayBeOwn() && name.aspect() == aspect)
        .filter(
            column ->
                column.isFull()
                    || (column.hint().isOwn() && column.filled() > roles.sample.rows() / 2))
        .filter(
            column ->
                Kinds.isCounts(column)
                    && !column.name.matches("(?i).*(?:fast_|ratio|rate|per|log|ids?$).*"));
  }

  private static boolean isNear(String a, String b) {
    return Math.abs(Kinds.count(a) - Kinds.count(b)) <= 2 + Kinds.count(a) / 10;
  }

  /** How many an account follows and has posted stay too, so only a lone such column is taken. */
  private void followersByValues(Column authors) {
    List<Column> steady =
        roles
            .free(name -> name.isOwn() && name.aspect() == Aspect.UNSAID)
            .filter(
                column ->
                    column.isFull()
                        && column.distinct() >= REPEATS
                        && Kinds.isCounts(column)
                        && !Kinds.isAccountIds(column))
            .filter(column -> column.share(cell -> Kinds.count(cell) > 20) > 0.5)
            .filter(column -> column.repeatsBy(authors, Profiles::isNear).agree(REPEATS))
            .toList();
    if (steady.size() == 1 && hasLongTail(steady.get(0))) {
      roles.take(
          Field.MAGNITUDE,
          steady.get(0),
          "it is the only count that stays nearly the same for one author");
    } else if (!steady.isEmpty()) {
      roles.askWhich(Findings.Weight.DOUBT, Field.MAGNITUDE, steady);
    }
  }

  private static boolean hasLongTail(Column column) {
    long[] counts = column.values().mapToLong(Kinds::count).sorted().toArray();
    return counts[counts.length - 1] > 30 * counts[counts.length / 2];
  }

  /** If the rows are accounts, gives the columns their roles, and says so. */
  boolean findAccounts() {
    Column id = roles.of(Field.TWEET_ID);
    boolean said =
        TABLE_OF_ACCOUNTS.matcher(roles.sample.stem()).matches()
            && !TABLE_OF_POSTS.matcher(roles.sample.stem()).matches();
    boolean counted = roles.has(Field.MAGNITUDE) || named(Aspect.FOLLOWERS).findAny().isPresent();
    if (!(said || counted)
        || (id != null
            && (roles.has(Field.USER_ID)
                || !Name.isOnlyAnId(id.name)
                || roles.isFixed(Field.TWEET_ID)))
        || Stream.of(Field.TEXT, Field.RETWEET_OF, Field.CASCADE_ID, Field.PARENT_ID)
            .anyMatch(roles::has)
        || (roles.has(Field.TIME)
            && (!said
                || roles.isFixed(Field.TIME)
                || !roles.isTimes(requireNonNull(roles.of(Field.TIME)))))
        || roles.sample.columns().anyMatch(column -> tellsOfPosts(column, said))) {
      return false;
    }
    Column key =
        Stream.of(id, roles.author())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(
                () ->
                    roles
                        .free(
                            name ->
                                name.isOwn()
                                    && (name.aspect() == Aspect.HANDLE || name.ofAccount()))
                        .findFirst()
                        .orElse(null));
    if (key == null || key.distinct() < 0.5 * key.filled()) {
      return false;
    }
    Column created = roles.of(Field.TIME);
    roles.drop(Field.TIME);
    roles.drop(Field.TWEET_ID);
    if (id != null) {
      roles.take(Field.USER_ID, id, "each row is an account");
    }
    roles.takeFullest(
        Field.ACCOUNT_CREATED_AT,
        Stream.ofNullable(created).filter(column -> column.name.matches("(?i).*creat.*")),
        "each row is an account");
    roles.takeFullest(
        Field.DESCRIPTION,
        Stream.ofNullable(roles.sample.column("description")),
        "each row is an account");
    new Authors(roles, List.of()).find();
    find();
    return true;
  }

  private boolean tellsOfPosts(Column column, boolean said) {
    Name name = column.hint();
    return column.filled() > roles.sample.rows() / 2
        && !name.ofAccount()
        && (name.aspect() == Aspect.TEXT
            || (name.subject() == Name.Subject.POST && name.aspect() == Aspect.ID)
            || Kinds.isAddresses(column)
            || (!said
                && name.allows(Aspect.TIME)
                && (roles.isTimes(column)
                    || column.share(cell -> cell.matches(".*\\d:\\d\\d.*")) > 0.5)));
  }
}
