package org.ripplegraph.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.ReadOptions;

/** A look at some files: what their columns would be taken for, and what a study could then do. */
public final class Inspection {
  /** Something that a study may be able to compute, and what that rests on or lacks. */
  public record Ability(String what, boolean possible, String why) {}

  public final List<Explanation> tables = new ArrayList<>();
  public final List<Ability> abilities = new ArrayList<>();

  /** What an import would say. */
  public final List<String> warnings = new ArrayList<>();

  public final Map<String, Long> formats;
  public final long tweets;
  public final long retweets;

  /** Reads the start of each file, as an import would. */
  public Inspection(List<Path> paths, ReadOptions options, Progress progress) throws IOException {
    try (Rejects rejects = new Rejects(false)) {
      Intake intake = new Intake(new TweetSet(true), rejects);
      intake.tellExplanationsTo(tables::add);
      Set<ReadOptions.Switch> switches = EnumSet.of(ReadOptions.Switch.INSPECT);
      switches.addAll(options.switches());
      try {
        TweetFiles.read(
            paths, List.of(), options.with(switches), CascadeNames.NONE, intake, progress);
      } catch (Problem e) {
        // The columns are worth seeing all the more.
        if (tables.isEmpty()) {
          throw e;
        }
        warnings.add("an import would stop: " + e.getMessage());
      }
      if (options.has(ReadOptions.Switch.LINK_BY_TEXT)) {
        intake.linkByText();
      }
      Cascades cascades = new Cascades(intake.tweets());
      formats = intake.formats();
      tweets = cascades.tweets().stream().filter(Tweet::observed).count();
      retweets = cascades.retweetCount();
      judge(cascades);
      rejects.first().forEach(reject -> warnings.add("rejected: " + reject));
      warnings.addAll(intake.warnings());
    }
  }

  private void judge(Cascades cascades) {
    List<Tweet> all = cascades.tweets();
    Coverage has = cascades.coverage();
    boolean spread = retweets > 0;
    boolean authors = has.author() > 0;
    String noRetweets = "there are no retweets";
    add(
        "Each post's influence",
        spread,
        spread
            ? Terminal.count(retweets, "retweet")
                + " in "
                + Terminal.count(cascades.originals(2).count(), "cascade")
            : noRetweets);
    add(
        "Each account's influence",
        spread && authors,
        spread ? share(has.author(), "an author") : noRetweets);
    add(
        "Influence that weighs audiences",
        spread && has.followers() > 0,
        spread ? share(has.followers(), "a follower count") : noRetweets);
    long answers =
        cascades.pointing().filter(i -> all.get(i).pointers().get(0).kind().answers()).count();
    add(
        "Spread through replies and quotes",
        answers > 0,
        "posts that name one which they answer or quote: " + Terminal.count(answers));
    add("Search and stories", has.text() > 0, share(has.text(), "a text"));
    long tagged = all.stream().filter(tweet -> !tweet.hashtags().isEmpty()).count();
    add(
        "Sides from hashtags",
        tagged > 0 && authors,
        authors ? share((double) tagged / all.size(), "a hashtag") : share(0, "an author"));
    long between =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    cascades.original(i) != TweetSet.NONE
                        && cascades.author(i) != TweetSet.NONE
                        && cascades.author(cascades.original(i)) != TweetSet.NONE)
            .count();
    add(
        "Sides from the network",
        between > 0,
        spread ? "both accounts are known for " + Terminal.count(between, "retweet") : noRetweets);
    add("Coordination", spread && authors, spread ? share(has.author(), "an author") : noRetweets);
    long counted =
        cascades.profiles().stream()
            .filter(
                profile ->
                    Stream.of(profile.followers(), profile.following(), profile.statuses())
                        .allMatch(count -> count != Profile.UNKNOWN))
            .count();
    add(
        "Estimated bot scores",
        counted > 0,
        "followers, following and posts are counted for " + Terminal.count(counted, "account"));
  }

  private static String share(double share, String what) {
    return share > 0
        ? Coverage.percent(share) + " of the posts have " + what
        : "no post has " + what;
  }

  private void add(String what, boolean possible, String why) {
    abilities.add(new Ability(what, possible, why));
  }

  /** The roles of each kind of table that can be read. */
  public List<Map<String, String>> mappings() {
    return tables.stream()
        .map(Explanation::mapping)
        .filter(mapping -> !mapping.isEmpty())
        .distinct()
        .toList();
  }

  /** For programs. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("files", tables.stream().map(Inspection::facts).toList());
    facts.put("formats", formats);
    facts.put("tweets", tweets);
    facts.put("retweets", retweets);
    facts.put("abilities", abilities);
    facts.put("warnings", warnings);
    return facts;
  }

  private static Map<String, Object> facts(Explanation table) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("file", table.file());
    facts.put("holds", table.holds());
    facts.put("columns", table.columns().stream().map(Inspection::facts).toList());
    facts.put("mapping", table.mapping());
    facts.put(
        "unread",
        table.columns().stream()
            .filter(column -> column.roles().isEmpty())
            .map(Explanation.Column::name)
            .toList());
    facts.put("notes", table.notes());
    facts.put("questions", table.questions());
    return facts;
  }

  private static Map<String, @Nullable Object> facts(Explanation.Column column) {
    List<String> roles = column.roles().stream().map(role -> role.field().key()).toList();
    Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    facts.put("name", column.name());
    facts.put("values", column.values());
    facts.put("role", roles.isEmpty() ? null : roles.get(0));
    facts.put("roles", roles);
    facts.put("evidence", roles.isEmpty() ? null : column.roles().get(0).evidence());
    return facts;
  }
}
