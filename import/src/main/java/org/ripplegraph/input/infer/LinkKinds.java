package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.infer.Findings.Weight;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.infer.Name.Subject;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.Reference;

/** Tells whether a link is a retweet, a reply or a quote, or else asks. */
final class LinkKinds {
  /** Among real replies and quotes, at least one in thirty repeats an account's earlier one. */
  private static final int ENOUGH_WITHOUT_REPEATS = 200;

  private static final Map<Subject, Field> BY_NAME =
      Map.of(
          Subject.RETWEETED,
          Field.RETWEET_OF,
          Subject.QUOTED,
          Field.QUOTED_ID,
          Subject.REPLIED,
          Field.REPLY_TO_ID);

  private final Roles roles;
  private final Links links;
  private final @Nullable Column texts;
  private final long marked;

  LinkKinds(Roles roles, Links links) {
    this.roles = roles;
    this.links = links;
    texts = roles.of(Field.TEXT);
    marked = texts == null ? 0 : texts.values().filter(TextLink::begins).count();
  }

  void find() {
    byName();
    if (!roles.has(Field.CASCADE_ID)) {
      byType();
      if (texts != null) {
        byText(texts);
      } else {
        byShape();
      }
      checkDirection();
      links.open.forEach(this::ask);
    }
  }

  private void take(Field field, Link link, String evidence) {
    if (link.column.equals(roles.of(Field.PARENT_ID))) {
      roles.drop(Field.PARENT_ID);
    }
    roles.take(field, link.column, evidence);
    links.open.remove(link);
  }

  /** An original's author goes with the same rows, but is older, and has several originals. */
  private Comparator<Link> likeliest() {
    return Comparator.<Link, Boolean>comparing(link -> link.shareInSample() == 0)
        .thenComparingLong(link -> link.age(links.clock))
        .thenComparing(link -> -link.column.distinct());
  }

  private void byName() {
    List<Link> named =
        links.open.stream()
            .filter(link -> Links.isNamed(link.column))
            .sorted(Comparator.comparing(link -> -link.rows.length))
            .toList();
    for (Link link : named) {
      Field field = requireNonNull(BY_NAME.get(link.column.hint().subject()));
      if (roles.lacks(field)) {
        take(
            field,
            link,
            link.rows.length == 0
                ? "its name says so"
                : "its name says so, and it holds other posts' ids");
      }
    }
    links.open.removeAll(named);
  }

  /** A column that says each row's kind may share one link between all kinds. */
  private void byType() {
    Column given = roles.of(Field.TYPE);
    Stream<Column> types =
        roles.lacks(Field.TYPE)
            ? roles
                .sample
                .columns()
                .filter(column -> column.hint().subject() != Subject.OTHER && !column.isInList())
                .filter(LinkKinds::saysKinds)
            : Stream.ofNullable(given);
    for (Column type : types.toList()) {
      int[] retweets = type.rows().filter(row -> kind(type, row) == Reference.RETWEET).toArray();
      Link link =
          (roles.lacks(Field.RETWEET_OF)
                  ? links.open.stream()
                  : Stream.ofNullable(links.of(Field.RETWEET_OF)))
              .filter(each -> isExplained(each, type, retweets))
              .min(likeliest())
              .orElse(null);
      if (link != null) {
        boolean needed = link.rows().anyMatch(row -> kind(type, row) != Reference.RETWEET);
        take(
            Field.RETWEET_OF,
            link,
            "it holds other posts' ids, and " + type.quoted() + " says which are retweeted");
        if (needed && (Kinds.isTypes(type) || retweets.length > 0)) {
          roles.take(Field.TYPE, type, "it says which rows are retweets");
        }
        return;
      }
    }
  }

  private static boolean saysKinds(Column column) {
    Name name = column.hint();
    return (name.subject() == Subject.RETWEETED && name.aspect() == Aspect.KIND)
        ? Kinds.isFlags(column)
        : Kinds.isTypes(column);
  }

  private static Reference kind(Column type, int row) {
    return Reference.ofType(requireNonNullElse(type.at(row), ""));
  }

  private static boolean isExplained(Link link, Column type, int[] retweets) {
    return retweets.length > 0
        ? Column.share(Arrays.stream(retweets), link::has) >= Column.MOST
        : link.rows.length > 0
            && link.rows().allMatch(row -> kind(type, row) != Reference.NONE)
            && link.rows().mapToObj(row -> kind(type, row)).distinct().count() > 1;
  }

  private void byText(Column text) {
    Map<Link, Echoes> echoes = new LinkedHashMap<>();
    links.open.stream()
        .sorted(likeliest())
        .forEach(link -> echoes.put(link, Echoes.of(link, text, roles.author())));
    if (roles.lacks(Field.RETWEET_OF)) {
      echoes.entrySet().stream()
          .filter(
              each ->
                  areCopies(each.getKey(), each.getValue())
                      || areMarked(each.getKey(), each.getValue()))
          .min(Comparator.comparing(each -> -each.getValue().marked() - each.getValue().copies()))
          .ifPresent(each -> takeRetweets(each.getKey(), each.getValue(), text));
    }
    if (roles.lacks(Field.REPLY_TO_ID)) {
      // A thread's first post names itself, and is further back than the post that was answered.
      echoes.entrySet().stream()
          .filter(each -> links.open.contains(each.getKey()) && each.getKey().selves == 0)
          .filter(
              each ->
                  each.getKey().rows.length > 0
                      && each.getValue().answers() >= 0.8 * each.getKey().rows.length
                      && each.getValue().copies() <= each.getValue().own())
          .findFirst()
          .ifPresent(
              each ->
                  take(
                      Field.REPLY_TO_ID,
                      each.getKey(),
                      "it holds earlier posts' ids, in rows whose text begins with a name"));
    }
  }

  private static boolean areCopies(Link link, Echoes echoes) {
    return echoes.copies() > echoes.marked()
        && echoes.copies() >= Math.min(5, link.rows.length)
        && echoes.copies() >= Column.MOST * (echoes.copies() + echoes.own());
  }

  private boolean areMarked(Link link, Echoes echoes) {
    return echoes.marked() > 0
        && echoes.marked() >= Column.MOST * marked
        && echoes.marked() >= 0.1 * link.rows.length;
  }

  private void takeRetweets(Link link, Echoes echoes, Column text) {
    boolean copies = areCopies(link, echoes);
    take(
        Field.RETWEET_OF,
        link,
        "it holds other posts' ids, in rows "
            + (copies ? "that have no text of their own" : "whose text begins with \"RT @\""));
    if (!copies && echoes.marked() < link.rows.length) {
      roles.take(Field.TYPE, text, "only some of the linked rows begin with \"RT @\"");
    }
  }

  /** An account can retweet a post only once, and nobody can retweet a retweet. */
  private void byShape() {
    Column authors = roles.author();
    if (authors == null || links.open.size() != 1 || !roles.lacks(Field.RETWEET_OF)) {
      return;
    }
    Link link = links.open.get(0);
    long posts = link.rows().mapToObj(link::id).distinct().count();
    long pairs =
        link.rows().mapToObj(row -> authors.at(row) + " " + link.id(row)).distinct().count();
    if (link.rows.length - posts >= ENOUGH_WITHOUT_REPEATS
        && pairs == link.rows.length
        && link.isFlat()) {
      take(
          Field.RETWEET_OF,
          link,
          "it holds other posts' ids, no account names one twice, and none of them names another");
    }
  }

  /** Some tables call the original's id tweet_id, and the row's own retweet_id. */
  private void checkDirection() {
    Link link = links.of(Field.RETWEET_OF);
    Column ids = roles.of(Field.TWEET_ID);
    long[] ages = link == null || links.clock == null ? new long[0] : link.ages(links.clock);
    if (link != null
        && ids != null
        && ages.length > 0
        && ages[(int) (Column.MOST * ages.length)] < -Times.SECOND) {
      roles.ask(
          Weight.DOUBT,
          "the ids in "
              + link.column.quoted()
              + " are later than those in "
              + ids.quoted()
              + ", so they cannot be originals. If they are the retweets' own, pass "
              + Messages.column(Field.TWEET_ID.key(), link.column.name)
              + " "
              + Messages.column(Field.RETWEET_OF.key(), ids.name),
          List.of(link.column));
    }
  }

  private void ask(Link link) {
    String name = link.column.name;
    if (link.rows.length == 0 || roles.isFixed(Field.RETWEET_OF)) {
      return;
    } else if (roles.has(Field.RETWEET_OF) || roles.has(Field.REFERENCES)) {
      roles.notes.add("Also " + link.column.quoted() + " holds ids like posts', and stays unread.");
      return;
    }
    roles.ask(
        isNoRetweet(link) ? Weight.ASIDE : Weight.CHOICE,
        link.column.quoted()
            + " holds other posts' ids. Are these rows retweets, replies or quotes? Pass "
            + Messages.column(Field.RETWEET_OF.key(), name)
            + ", "
            + Messages.column(Field.REPLY_TO_ID.key(), name)
            + " or "
            + Messages.column(Field.QUOTED_ID.key(), name)
            + "; or "
            + Messages.column(Field.RETWEET_OF.key(), "")
            + " to leave it unread",
        List.of(link.column));
  }

  /** How many rows have the other post as an object, and a text that is none of that object's. */
  private int unlikeTheirCopies(Link link, Column text) {
    String object = link.column.prefix();
    List<Column> others =
        roles
            .sample
            .columns()
            .filter(
                column ->
                    !object.isEmpty()
                        && column.name.startsWith(object)
                        && Kinds.isSentences(column))
            .toList();
    IntPredicate differs =
        row ->
            text.has(row)
                && others.stream().anyMatch(other -> other.has(row))
                && others.stream()
                    .noneMatch(
                        other ->
                            Echoes.isSame(
                                requireNonNullElse(other.at(row), ""),
                                requireNonNull(text.at(row))));
    return (int) link.rows().filter(differs).count();
  }

  /** A repost on Weibo has words of its own, and one on Twitter cannot. */
  private boolean isNoRetweet(Link link) {
    if (texts == null || links.clock != IdClock.TWITTER) {
      return false;
    }
    Echoes echoes = Echoes.of(link, texts, roles.author());
    int own = Math.max(Math.max(echoes.own(), echoes.answers()), unlikeTheirCopies(link, texts));
    return (marked >= 10 && echoes.marked() < marked / 2)
        || (own >= 10 && own >= 9 * (echoes.copies() + echoes.marked()));
  }
}
