package org.ripplegraph.removal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.record.Withdrawal;
import org.ripplegraph.input.sides.Accounts;

/** What a removal would take out of a graph. Making it writes nothing. */
final class RemovalPlan {
  static final int BATCH = 5000;
  private static final int NAMED = 10;

  private final Graph graph;
  private final Removed earlier;

  /** The rows of the step tweets-to-remove, by id. */
  final Map<String, Row> tweets = new LinkedHashMap<>();

  /** The accounts that are removed, with their screen names. */
  final Map<String, String> accounts = new LinkedHashMap<>();

  /** Accounts that go if they are left with no tweet. */
  final Set<String> idle = new LinkedHashSet<>();

  /** What later imports must leave out, whether or not the store has it. */
  final Set<String> barredTweets = new HashSet<>();

  final Set<String> barredAccounts = new HashSet<>();

  /** What the user must know of how the request was understood. */
  private final List<String> remarks = new ArrayList<>();

  RemovalPlan(Graph graph, Removed earlier) {
    this.graph = graph;
    this.earlier = earlier;
  }

  static <T> List<List<T>> batches(Collection<T> all) {
    List<T> list = List.copyOf(all);
    return IntStream.iterate(0, from -> from < list.size(), from -> from + BATCH)
        .mapToObj(from -> list.subList(from, Math.min(list.size(), from + BATCH)))
        .toList();
  }

  private void forEach(String step, Collection<String> ids, Consumer<Row> each) {
    batches(ids)
        .forEach(
            batch -> graph.forEach(Steps.get(step), Map.of("ids", batch, "profiles", true), each));
  }

  void addTweets(Collection<String> ids) {
    forEach("tweets-to-remove", ids, row -> tweets.put(row.text("id"), row));
  }

  private void barTweets(Collection<String> ids) {
    barredTweets.addAll(ids);
    addTweets(ids);
    // A Bluesky profile is a record of its own, so the store may have it without the post.
    ids.stream().map(AtUris::account).filter(Objects::nonNull).forEach(idle::add);
  }

  boolean bars() {
    return !barredTweets.isEmpty() || !barredAccounts.isEmpty();
  }

  /** The Bluesky accounts that lose a post for good, or the repost that told of one. */
  List<String> barredProfiles() {
    return barredTweets.stream()
        .flatMap(
            id -> {
              Row row = tweets.get(id);
              return Stream.of(
                  AtUris.account(id),
                  row == null ? null : AtUris.account(row.optionalText("original")));
            })
        .filter(Objects::nonNull)
        .toList();
  }

  private void barAccounts(Collection<String> ids) {
    barredAccounts.addAll(ids);
    List<String> byName = new ArrayList<>();
    // Some files know an account only by its name.
    Consumer<Row> barName =
        row -> {
          if (!row.text("name").isEmpty()
              && barredAccounts.add(Profile.idByName(row.text("name")))) {
            byName.add(Profile.idByName(row.text("name")));
          }
        };
    forEach(
        "names-by-id", ids, barName.andThen(row -> accounts.put(row.text("id"), row.text("name"))));
    forEach("names-of-cited", ids, barName);
    List<String> theirs = new ArrayList<>();
    forEach("tweets-of", ids, row -> theirs.add(row.text("id")));
    barTweets(theirs);
    if (!byName.isEmpty()) {
      barAccounts(byName);
    }
  }

  void addNamed(List<Accounts.Entry> entries) {
    NamedAccounts named = new NamedAccounts(graph, entries, earlier);
    barAccounts(named.ids);
    if (!named.unknown.isEmpty()) {
      remarks.add("Not in the store: " + some(named.unknown));
      remarks.add("Of those, an id will be kept out, but a name only from files that give no ids.");
    }
    named.namesakes.stream()
        .limit(NAMED)
        .map(
            name ->
                name
                    + " is no id here, but a screen name. To remove its owner, give @"
                    + name
                    + ".")
        .forEach(remarks::add);
  }

  /** Adds what an unfinished removal has left. */
  void add(RemovalMark.Leftovers left) {
    addTweets(left.tweets());
    barAccounts(left.accounts());
    idle.addAll(left.idle());
  }

  /** For ids that may be tweets' or accounts'. One that is or was a tweet's here is a tweet's. */
  private void barEither(List<String> ids) {
    barTweets(ids);
    List<String> ofTweets =
        ids.stream()
            .filter(
                id -> tweets.containsKey(id) || (earlier.hasTweet(id) && !earlier.hasAccount(id)))
            .toList();
    Set<String> ofAccounts = new LinkedHashSet<>(ids);
    ofTweets.forEach(ofAccounts::remove);
    barAccounts(ofAccounts);
    List<String> both = new ArrayList<>();
    forEach("names-by-id", ofTweets, row -> both.add(row.text("id")));
    if (!both.isEmpty()) {
      remarks.add(
          "Ids of both a tweet and an account, taken as the tweet's: "
              + some(both)
              + ". If the results are of a job on users, give them to --users instead.");
    }
  }

  void add(Withdrawals notices) {
    barTweets(notices.gone(Withdrawal.Subject.TWEET));
    barEither(notices.gone(Withdrawal.Subject.EITHER));
    barAccounts(notices.gone(Withdrawal.Subject.ACCOUNT));
    List<String> numbers = notices.gone(Withdrawal.Subject.STATUS_NUMBER);
    if (!numbers.isEmpty()) {
      barTweets(
          graph.read(Steps.get("statuses-by-number"), Map.of("numbers", numbers)).stream()
              .map(row -> row.text("id"))
              .toList());
    }
  }

  /** One row for each user who is left with no tweet. */
  List<Row> usersLeftEmpty() {
    return tweets.values().stream()
        .filter(row -> row.get("userId") != null)
        .collect(Collectors.groupingBy(row -> row.text("userId")))
        .values()
        .stream()
        .filter(
            rows ->
                rows.size() == rows.get(0).whole("posted", 0)
                    && !accounts.containsKey(rows.get(0).text("userId")))
        .map(rows -> rows.get(0))
        .toList();
  }

  List<String> describe() {
    Map<String, Long> going =
        tweets.values().stream()
            .filter(row -> row.get("original") != null)
            .collect(Collectors.groupingBy(row -> row.text("original"), Collectors.counting()));
    long retweets = going.values().stream().mapToLong(Long::longValue).sum();
    long stubs =
        tweets.values().stream()
            .filter(row -> row.whole("retweets", 0) > going.getOrDefault(row.text("id"), 0L))
            .count();
    List<String> lines = new ArrayList<>();
    lines.add(
        "This removes "
            + Terminal.count(accounts.size(), "account")
            + ", "
            + Terminal.count(tweets.size() - retweets, "original")
            + " and "
            + Terminal.count(retweets, "retweet")
            + ".");
    if (!accounts.isEmpty()) {
      lines.add(
          "Accounts: "
              + some(
                  accounts.entrySet().stream()
                      .map(
                          each ->
                              each.getKey()
                                  + (each.getValue().isEmpty()
                                      ? ""
                                      : " (@" + each.getValue() + ")"))
                      .toList()));
    }
    if (!tweets.isEmpty()) {
      lines.add("Tweets: " + some(tweets.keySet()));
    }
    if (stubs > 0) {
      lines.add(
          "Originals that stay as stubs with no text or author, since others retweeted them: "
              + Terminal.count(stubs)
              + ".");
    }
    if (!usersLeftEmpty().isEmpty()) {
      lines.add(
          "Other users who go with their last tweet: "
              + Terminal.count(usersLeftEmpty().size())
              + ".");
    }
    lines.addAll(remarks);
    if (bars()) {
      lines.add(
          "Any mention of them goes too, and whatever replies and quotes have of their names and"
              + " words.");
      lines.add(
          "Later imports will leave out all that was named or reported deleted. That cannot be"
              + " undone.");
    }
    return lines;
  }

  private static String some(Collection<String> all) {
    return all.stream().limit(NAMED).collect(Collectors.joining(", "))
        + (all.size() > NAMED
            ? ", and " + Terminal.count((long) all.size() - NAMED) + " more"
            : "");
  }
}
