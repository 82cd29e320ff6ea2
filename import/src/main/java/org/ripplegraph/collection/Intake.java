package org.ripplegraph.collection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.record.Withdrawal;

/**
 * Takes records into a {@link TweetSet} and counts them: read = imported + duplicate + notices +
 * rejected.
 */
public final class Intake implements Sink {

  /** So many long ids, all ending in zeros, are no accident. */
  private static final int ROUNDED_SAMPLE = 5;

  private static final String KEPT_OUT = "records of what was removed";

  private TweetSet set;
  private final Rejects rejects;
  private final Map<String, Long> notices = new TreeMap<>();
  private final Map<String, Long> formats = new TreeMap<>();
  private final Warnings warnings = new Warnings();

  /** Apart, so that no number of skipped files can crowd them out. */
  private final Warnings doubts = new Warnings();

  private final Warnings lacks = new Warnings();
  private final List<Profile> described = new ArrayList<>();
  private final Inferred inferred = new Inferred();
  private Consumer<Explanation> explanations = inferred::add;
  private String joined = "";
  private long imported;
  private long duplicates;
  private long readAgain;
  private final Set<String> accounts = new HashSet<>();
  private long accountRecords;
  private String currentFile = "";
  private long roundedIds;
  private boolean soundId;

  private Removed removed = Removed.NONE;
  private Removed optedOutBefore = Removed.NONE;
  private final Set<String> gaps = new TreeSet<>();
  private final List<Losses> losses = new ArrayList<>();
  private final Set<String> optedOut = new HashSet<>();
  private long withdrawals;
  private boolean goesOn;

  public Intake(TweetSet set, Rejects rejects) {
    this.set = set;
    this.rejects = rejects;
  }

  /** Counts the records of these as notices, and takes an original among them as a stub. */
  public void keepOut(Removed value) {
    removed = value;
  }

  /** The accounts whose wish not to be shown came with an earlier input. */
  public void recallOptOuts(Removed accounts) {
    optedOutBefore = accounts;
  }

  private Item withoutRemoved(Item item) {
    if ((item instanceof Item.Post post && removed.has(post.tweet()))
        || (item instanceof Item.Account account && removed.hasAccount(account.profile().id()))) {
      return new Item.Notice(KEPT_OUT);
    } else if (item instanceof Item.Post post) {
      Tweet original = post.original();
      return original != null && removed.has(original)
          ? new Item.Post(post.tweet(), post.author(), Stubs.of(original.id(), post.tweet()), null)
          : post.withEach(removed::forgottenBy);
    }
    return item instanceof Item.Rejected rejected && removed.isNamedIn(rejected.reason())
        ? new Item.Rejected(Rejects.WITHHELD)
        : item;
  }

  /**
   * Says that this is the rest of an earlier input, so that it need not have tweets or profiles of
   * its own.
   */
  public void goOn() {
    goesOn = true;
  }

  /** The spans that a collector missed. */
  public Set<String> gaps() {
    return gaps;
  }

  /** What else each collection lacks. */
  public List<Losses> losses() {
    return Losses.latest(losses.stream());
  }

  /** The accounts that ask not to be shown. */
  public Set<String> optedOut() {
    return optedOut;
  }

  /**
   * Takes those accounts out again, and recounts their records as notices. Must follow the last
   * record, since the wish comes after the posts.
   */
  public void honorOptOuts() {
    if (optedOut.isEmpty() && optedOutBefore == Removed.NONE) {
      return;
    }
    Predicate<String> unwanted = id -> optedOut.contains(id) || optedOutBefore.hasAccount(id);
    int before = set.collectedCount();
    set = set.without(unwanted);
    long profiles = accounts.stream().filter(unwanted).count();
    accounts.removeIf(unwanted);
    accountRecords -= profiles;
    long records = before - set.collectedCount() + profiles;
    imported -= records;
    if (records > 0) {
      notices.put(Item.OptOut.LEFT_OUT, records);
    }
  }

  /** What was taken in. */
  public TweetSet tweets() {
    return set;
  }

  /** How many notices say that a tweet or an account is gone. */
  public long withdrawals() {
    return withdrawals;
  }

  @Override
  public boolean joinProfiles() {
    if (described.isEmpty()) {
      return false;
    }
    ProfileJoin join = new ProfileJoin(set, described);
    joined =
        String.format(
            Locale.ROOT,
            "Joined %,d of %s to the tweets' authors. Tweets that took their follower count from"
                + " one: %,d.",
            join.joined(),
            Messages.count(join.profiles(), "user profile"),
            join.counts());
    return join.counts() > 0;
  }

  @Override
  public LongStream numericIds() {
    return set.tweets.stream().mapToLong(tweet -> Ids.toLong(tweet.id()));
  }

  @Override
  public void explain(Explanation explanation) {
    explanations.accept(explanation);
  }

  /** Instead of summing them up. */
  public void tellExplanationsTo(Consumer<Explanation> listener) {
    explanations = listener;
  }

  public Inferred inferred() {
    return inferred;
  }

  /** What was inferred and joined, for the summary. */
  public List<String> conclusions() {
    return Stream.concat(
            inferred.lines().stream(), Stream.of(joined).filter(line -> !line.isEmpty()))
        .toList();
  }

  /** Must follow the last record. */
  public TextLinks.Result linkByText() {
    return TextLinks.apply(set, described, removed);
  }

  @Override
  public void accept(String file, long line, Item read) {
    Item item = removed == Removed.NONE ? read : withoutRemoved(read);
    if (item instanceof Item.Post post) {
      watchForRounding(file, post.tweet().id());
      switch (set.add(post)) {
        case NEW -> imported++;
        case DUPLICATE -> duplicates++;
        case CONTRADICTION -> rejects.add(file, line, contradiction(post.tweet().id()));
      }
    } else if (item instanceof Item.Account account && account.profile().lendsFollowers()) {
      set.add(account.profile());
      if (accounts.add(account.profile().id())) {
        imported++;
      } else {
        duplicates++;
      }
      accountRecords++;
    } else if (item instanceof Item.Rejected rejected) {
      rejects.add(file, line, rejected.reason());
    } else if (item instanceof Item.Account account) {
      if (account.profile().standsAlone()) {
        set.add(account.profile());
      } else {
        described.add(account.profile());
      }
      notices.merge("user profiles", 1L, Long::sum);
    } else if (item instanceof Item.Typed typed) {
      set.markTyped(typed.id());
    } else if (item instanceof Item.Notice notice) {
      notices.merge(notice.kind(), 1L, Long::sum);
      withdrawals += notice.detail() instanceof Withdrawal said && said.gone() ? 1 : 0;
      if (notice.detail() instanceof Item.Gap gap) {
        gaps.add(gap.span());
      } else if (notice.detail() instanceof Losses counted) {
        losses.add(counted);
      } else if (notice.detail() instanceof Item.OptOut wish) {
        optedOut.add(wish.account());
      }
    }
  }

  private static String contradiction(String id) {
    return "two different tweets have the id "
        + BadRecord.quote(id)
        + ", and only one is kept; ids may have been rounded or reused";
  }

  private void watchForRounding(String file, String id) {
    if (!file.equals(currentFile)) {
      currentFile = file;
      roundedIds = 0;
      soundId = false;
    }
    soundId = soundId || !Ids.looksRounded(id);
    if (!soundId && ++roundedIds == ROUNDED_SAMPLE) {
      warn(
          file
              + ": its tweet ids end in zeros, as if a spreadsheet had rounded them, so different"
              + " tweets or accounts may share an id; export ids as text");
    }
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void doubt(String message) {
    rejects.stopIfStrict(message);
    doubts.add(message);
  }

  @Override
  public void lack(String message) {
    if (!goesOn) {
      lacks.add(message);
    }
  }

  @Override
  public void found(String format, long tweets) {
    formats.merge(format, tweets, Long::sum);
  }

  /** How many records of tweets each format gave. */
  public Map<String, Long> formats() {
    return formats;
  }

  /** Recounts a record that turned out to be in the store already. */
  public void alreadyStored(String id, boolean contradicts) {
    imported--;
    readAgain += accounts.contains(id) ? 0 : 1;
    if (contradicts) {
      rejects.add("the store", 0, contradiction(id));
    } else {
      duplicates++;
    }
  }

  /** How many of its tweets the store had already. */
  public long readAgain() {
    return readAgain;
  }

  /** Fails, saying what the input looked like, if it had no tweets. */
  public void requireTweets(boolean profilesSuffice) {
    if (imported - (profilesSuffice ? 0 : accountRecords) + duplicates > 0
        || notices.containsKey(KEPT_OUT)
        || (profilesSuffice && (notices.containsKey(Item.OptOut.LEFT_OUT) || !optedOut.isEmpty()))
        || goesOn) {
      return;
    }
    List<String> found = new ArrayList<>();
    notices.forEach((kind, count) -> found.add(String.format(Locale.ROOT, "%,d %s", count, kind)));
    if (accountRecords > 0) {
      found.add(accountRecords + " Bluesky profiles, which need posts beside them");
    }
    if (rejects.count() > 0) {
      found.add(String.format(Locale.ROOT, "%,d rejected records", rejects.count()));
    }
    throw new Problem(
        Stream.of(
                Stream.of(
                    "No tweets found. The input holds "
                        + (found.isEmpty() ? "no records" : String.join(", ", found))
                        + "."),
                rejects.first().stream(),
                warnings().stream())
            .flatMap(lines -> lines)
            .collect(Collectors.joining("\n  ")));
  }

  /** The accounts whose profiles came as records of their own. */
  public List<String> accounts() {
    return List.copyOf(accounts);
  }

  public long imported() {
    return imported;
  }

  public long duplicates() {
    return duplicates;
  }

  /** How many records of each kind were sound but not tweets. */
  public Map<String, Long> notices() {
    return notices;
  }

  public long noticeCount() {
    return notices.values().stream().mapToLong(Long::longValue).sum();
  }

  public long read() {
    return imported + duplicates + noticeCount() + rejects.count();
  }

  public Rejects rejects() {
    return rejects;
  }

  /** The gravest come last, next to the summary. */
  public List<String> warnings() {
    return Stream.of(warnings, lacks, doubts).flatMap(Warnings::stream).toList();
  }
}
