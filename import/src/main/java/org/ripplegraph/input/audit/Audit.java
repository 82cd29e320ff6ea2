package org.ripplegraph.input.audit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.table.Row;

/** Passes one file's records on to a sink, and then says where the file looks richer than they. */
public final class Audit {
  /** So many of a file's records are read where it is only inspected. */
  public static final int INSPECTED = 50_000;

  /** Ends the reading of a file that is only inspected. */
  public static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final String file;
  private final ReadOptions options;
  private final Sink sink;
  private final Gaps gaps;
  private final boolean linkByText;
  private final Map<FileFormat, Tally> tallies = new LinkedHashMap<>();
  private final LinkClues links = new LinkClues();
  private final FollowerClues followers = new FollowerClues();
  private final TimeClues times = new TimeClues();
  private final Set<String> unlinked = new HashSet<>();
  private final Set<String> denied = new TreeSet<>();
  private boolean marksRetweets;
  private long left;
  private long lostCounts;
  private long lostLine;
  private String firstLost = "";
  private @Nullable FileFormat lastFormat;
  private Tally lastTally = new Tally();

  public Audit(String file, ReadOptions options, Sink sink, Gaps gaps) {
    this.file = file;
    this.options = options;
    this.sink = sink;
    this.gaps = gaps;
    linkByText = options.has(ReadOptions.Switch.LINK_BY_TEXT);
    left = options.has(ReadOptions.Switch.INSPECT) ? INSPECTED : Long.MAX_VALUE;
  }

  public String file() {
    return file;
  }

  /** Says that times may count from each cascade's original. */
  public void allowRelativeTimes() {
    times.allowRelative();
    // Such a file is held whole before its first record comes.
    left = Long.MAX_VALUE;
  }

  public void warn(String message) {
    sink.warn(file + ": " + message);
  }

  public void doubt(String message) {
    sink.doubt(file + ": " + message);
  }

  public void explain(Explanation explanation) {
    sink.explain(explanation);
  }

  /** Takes a follower count that could not be read. A row may tell of it twice. */
  public void lostFollowers(long line, BadRecord fault) {
    firstLost = lostCounts == 0 ? "line " + line + ": " + fault.getMessage() : firstLost;
    lostCounts += line == lostLine ? 0 : 1;
    lostLine = line;
  }

  /** Stops instead, if the fault puts the whole file in doubt. */
  public void reject(long line, BadRecord fault) {
    sink.accept(file, line, fault.orStop(file, line));
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut past the map, taken for every tweet.
  public void accept(long line, FileFormat format, Item item) {
    if (left-- == 0) {
      throw new Enough();
    }
    if (!(item instanceof Item.Post read)) {
      if (item instanceof Item.Account account && account.profile().lendsFollowers()) {
        gaps.sawBlueskyProfile();
      }
      sink.accept(file, line, item);
      return;
    }
    Item.Post post;
    try {
      post = options.has(ReadOptions.Switch.TIME_FROM_ID) ? Draft.timedByIds(read) : read;
    } catch (BadRecord e) {
      reject(line, e);
      return;
    }
    if (format != lastFormat) {
      lastFormat = format;
      lastTally = tallies.computeIfAbsent(format, key -> new Tally());
    }
    lastTally.add(post, linkByText);
    if (!linkByText && TextLink.begins(post.tweet().text())) {
      unlinked.add(post.tweet().id());
    }
    times.see(line, post.tweet());
    sink.accept(file, line, post);
  }

  /** Takes what a column says of whether a tweet is a retweet. */
  public void marked(Tweet tweet, boolean retweet) {
    marksRetweets |= retweet;
    if (!retweet && TextLink.begins(tweet.text())) {
      denied.add(tweet.id());
    }
  }

  /** Looks in a row's unread cells for what its tweet lacks. */
  public void inspect(Unread unread, Row row, Tweet tweet, boolean linked) {
    if (!linked) {
      links.inspect(unread, row, tweet, linkByText && TextLink.in(tweet.text()) != null);
    }
    if (tweet.followers() == Profile.UNKNOWN) {
      inspectFollowers(unread, row);
    }
    times.inspect(unread, row, tweet);
  }

  /** The same, for a row that lacks a follower count and is not yet a tweet. */
  public void inspectFollowers(Unread unread, Row row) {
    followers.inspect(unread, row);
  }

  /** Must follow the file's last record. */
  public void finish() {
    // Some scrapers say of every tweet that it is no retweet.
    if (marksRetweets) {
      denied.forEach(id -> sink.accept(file, 0, new Item.Typed(id)));
      unlinked.removeAll(denied);
    }
    Tally all = new Tally();
    tallies.values().forEach(all::add);
    String linkDoubt =
        links.doubt(
            unlinked.size(),
            !unlinked.isEmpty() && tallies.values().stream().anyMatch(Tally::losesRetweets));
    String followerDoubt = followers.doubt(all.followers);
    tallies.forEach(
        (format, tally) -> {
          sink.found(format.name(), tally.tweets);
          gaps.add(file, format, all, linkDoubt != null, followerDoubt != null);
        });
    Stream.of(linkDoubt, followerDoubt, times.doubt())
        .filter(Objects::nonNull)
        .forEach(this::doubt);
    if (lostCounts > 0) {
      doubt(
          "the follower count is unknown in "
              + Messages.count(lostCounts, "row")
              + " where it cannot be read, first in "
              + firstLost);
    }
  }
}
