package org.ripplegraph.botness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;

/** Collects the latest profile of each account in any files that the importer reads. */
public final class Profiles implements Sink {
  private final Map<String, Profile> byId = new TreeMap<>();
  private final Terminal terminal;
  private long rejected;

  private Profiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /** By id, in order. */
  public static Map<String, Profile> read(
      List<Path> paths, List<Path> leaveOut, ReadOptions options, Terminal terminal) {
    Profiles profiles = new Profiles(terminal);
    TweetFiles.read(paths, leaveOut, options, CascadeNames.NONE, profiles, terminal.progress());
    if (profiles.rejected > 1) {
      terminal.note(Terminal.count(profiles.rejected) + " records were rejected in all.");
    }
    return profiles.byId;
  }

  @Override
  public void accept(String file, long line, Item item) {
    if (item instanceof Item.Account account) {
      add(account.profile());
    } else if (item instanceof Item.Post post) {
      add(post.author());
      add(post.originalAuthor());
    } else if (item instanceof Item.Rejected reject && rejected++ == 0) {
      terminal.note("Rejected: " + file + ", line " + line + ": " + reject.reason());
    }
  }

  private void add(@Nullable Profile profile) {
    if (profile != null) {
      byId.merge(profile.id(), profile, (known, other) -> other.replaces(known) ? other : known);
    }
  }

  /** What tweets lack is of no matter to profiles. */
  @Override
  public void lack(String message) {}

  @Override
  public void doubt(String message) {}

  @Override
  public void warn(String message) {
    terminal.warn(message);
  }
}
