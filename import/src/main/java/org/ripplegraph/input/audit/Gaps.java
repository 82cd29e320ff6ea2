package org.ripplegraph.input.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.Sink;

/** Says what the input lacks, once for all the files of a format. */
public final class Gaps {
  private static final class Seen {
    final Tally tally = new Tally();
    final String first;
    int files;
    boolean linksInDoubt;
    boolean followersInDoubt;

    Seen(String first) {
      this.first = first;
    }
  }

  private final Map<FileFormat, Seen> formats = new LinkedHashMap<>();
  private boolean followersAreLent;

  /** {@code tally} is the whole file's, as its records may fall into several formats. */
  void add(
      String file, FileFormat format, Tally tally, boolean linksInDoubt, boolean followersInDoubt) {
    Seen seen = formats.computeIfAbsent(format, key -> new Seen(file));
    seen.files++;
    seen.tally.add(tally);
    seen.linksInDoubt |= linksInDoubt;
    seen.followersInDoubt |= followersInDoubt;
  }

  void sawBlueskyProfile() {
    followersAreLent = true;
  }

  /** {@code joined} says that a table of accounts has given tweets their follower counts. */
  public void report(Sink sink, boolean joined) {
    formats.forEach(
        (format, seen) -> {
          String where =
              seen.first
                  + (seen.files > 1 ? " and " + Messages.count(seen.files - 1L, "more file") : "");
          lacks(format, seen, joined).forEach(lack -> sink.lack(where + ": " + lack));
        });
    formats.clear();
  }

  private List<String> lacks(FileFormat format, Seen seen, boolean joined) {
    Tally tally = seen.tally;
    boolean bluesky = format.name().contains("Bluesky");
    List<String> lacks = new ArrayList<>();
    if (tally.linked == 0 && !seen.linksInDoubt && (format.open() || !format.numbersOnly())) {
      lacks.add(
          (format.open() ? "there are no retweet links" : "there are no retweets")
              + ", so every tweet is an original, and no cascade or influence can come of it"
              + orName(format, "retweet_of"));
    }
    if (tally.followers == 0
        && !seen.followersInDoubt
        && !joined
        && !(bluesky && followersAreLent)) {
      lacks.add(
          "there are no follower counts, so influence cannot weigh audiences and rests on timing"
              + " alone"
              + (bluesky
                  ? ". Bluesky has them in profiles, which can be imported at any time"
                  : orName(format, "magnitude")));
    }
    if (tally.authors == 0) {
      lacks.add(
          "there are no users, so only tweets' influence can be computed"
              + (format.name().contains("archive")
                  ? ". The archive names its author in account.js: import that too"
                  : orName(format, "user_id")));
    }
    if (tally.texts == 0 && !format.numbersOnly()) {
      lacks.add("there is no text, so no hashtag can give anyone a side" + orName(format, "text"));
    }
    return lacks;
  }

  private static String orName(FileFormat format, String field) {
    return format.open() ? ". If a field has that, pass " + Messages.column(field, "NAME") : "";
  }
}
