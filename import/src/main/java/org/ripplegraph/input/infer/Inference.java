package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.infer.Findings.Holds;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;

/** Gives a sample's columns their roles. Each step builds on the surer ones before it. */
public final class Inference {
  private static final int PLENTY = 500;

  private final Roles roles;
  private final PostTimes times;
  private boolean open;
  private boolean selfLinks;
  private @Nullable Set<String> judged;

  /**
   * @param named the roles that the columns have by their names, or from the user
   * @param fixed those that the user gave, or said that no column has
   */
  public Inference(Sample sample, Map<Field, String> named, Set<Field> fixed, DateRules dates) {
    roles = new Roles(sample, named, fixed, dates);
    times = new PostTimes(roles);
  }

  /** For a known tool's columns, of which only the ids and the times are checked. */
  public Findings check() {
    // If its time is in another column, the table only looks like that tool's.
    open = times.find(false);
    if (open) {
      findTheRest();
    }
    return findings(Holds.POSTS);
  }

  /** {@code earlier} is what another file with the same header has shown, if any has. */
  public Findings infer(Findings earlier) {
    open = true;
    earlier.roles().forEach(this::recall);
    if (saysItAll(earlier)) {
      return asBefore(earlier);
    }
    OneCascade cascade = new OneCascade(roles);
    if (cascade.isShownByItsTimes()) {
      new Profiles(roles).find();
      return findings(Holds.ONE_CASCADE);
    } else if (new Profiles(roles).findAccounts()) {
      return findings(Holds.ACCOUNTS);
    }
    PostIds ids = new PostIds(roles, times);
    if (!roles.has(Field.CASCADE_ID)) {
      ids.findSure();
    }
    if (cascade.isSaid()) {
      times.find(true);
      return findings(Holds.ONE_CASCADE);
    }
    boolean unsure = !roles.has(Field.CASCADE_ID) && ids.findLikely();
    times.find(true);
    findTheRest();
    if (unsure) {
      reconsiderIds();
    }
    cascade.ask();
    return findings(Holds.POSTS);
  }

  /** Any list has a column whose values all differ, and any log has times too. */
  private void reconsiderIds() {
    Column ids = requireNonNull(roles.of(Field.TWEET_ID));
    if (!roles.has(Field.TIME) && times.all().isEmpty() && !ids.mostly(Ids::isSnowflake)) {
      roles.questions.clear();
      roles.drop(Field.TWEET_ID);
    } else if (roles.questions.stream()
            .noneMatch(question -> question.weight() == Findings.Weight.CHOICE)
        && !(roles.has(Field.TIME)
            && roles.author() != null
            && Stream.of(Field.TEXT, Field.RETWEET_OF, Field.CASCADE_ID).anyMatch(roles::has))) {
      roles.askWhich(Findings.Weight.CHOICE, Field.TWEET_ID, List.of(ids));
      roles.drop(Field.TWEET_ID);
    }
  }

  /** Whether it saw as many rows, and every column that has values here. */
  private boolean saysItAll(Findings earlier) {
    Set<String> seen = earlier.judged();
    return seen != null
        && earlier.rows() >= Math.min(roles.sample.rows(), PLENTY)
        && roles
            .sample
            .columns()
            .allMatch(column -> seen.contains(Header.normal(column.name)) || column.filled() == 0);
  }

  private Findings asBefore(Findings earlier) {
    times.find(true);
    Column ids = roles.of(Field.TWEET_ID);
    Link retweets = ids == null ? null : new Links(roles, times, ids).of(Field.RETWEET_OF);
    selfLinks = earlier.selfLinks() || (retweets != null && retweets.namesItself());
    // Those about no column are about this file's times, and were just asked again.
    earlier.questions().stream()
        .filter(question -> !question.columns().isEmpty())
        .forEach(roles.questions::add);
    judged = earlier.judged();
    return findings(Holds.POSTS);
  }

  private void recall(Field field, Findings.Role role) {
    Column column = roles.sample.column(role.column());
    if (column == null) {
      roles.drop(field);
    } else {
      roles.take(field, column, role.evidence());
    }
  }

  private void findTheRest() {
    Column ids = roles.of(Field.TWEET_ID);
    Links links = ids == null ? null : new Links(roles, times, ids);
    if (links != null) {
      links.find();
      links.findTrees();
    }
    new Authors(roles, links == null ? List.of() : links.all().toList()).find();
    new Texts(roles).find();
    if (links != null) {
      new LinkKinds(roles, links).find();
      Link retweets = links.of(Field.RETWEET_OF);
      if (retweets != null) {
        selfLinks = retweets.namesItself();
        new Originals(roles, retweets).find();
      }
    }
    new Profiles(roles).find();
  }

  private Findings findings(Holds holds) {
    new Rounding(roles).check();
    if (judged == null && open && holds == Holds.POSTS) {
      judged =
          roles
              .sample
              .columns()
              .filter(column -> column.filled() > 0)
              .map(column -> Header.normal(column.name))
              .collect(Collectors.toSet());
    }
    return new Findings(
        holds,
        roles.inferred,
        roles.rounded,
        selfLinks,
        times.dayFirst,
        times.idTimes,
        roles.notes,
        roles.questions.stream().distinct().toList(),
        roles.sample.rows(),
        judged);
  }
}
