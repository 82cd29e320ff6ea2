package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.tweet.Removed;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.record.Withdrawal;

/**
 * What some files' deletion and compliance notices come to, once those that were taken back are set
 * aside.
 */
final class Withdrawals {
  private final Input input;
  private final List<Path> leaveOut;
  private final Map<List<Object>, Withdrawal> latest = new LinkedHashMap<>();

  Withdrawals(Input input, List<Path> leaveOut, Terminal terminal) throws IOException {
    this.input = input;
    this.leaveOut = leaveOut;
    List<String> rejects = new ArrayList<>();
    read(
        terminal,
        (where, item) -> {
          if (item instanceof Item.Notice notice && notice.detail() instanceof Withdrawal said) {
            latest.merge(
                List.of(said.subject(), said.id(), said.cause()),
                said,
                (before, now) -> now.time() >= before.time() ? now : before);
          } else if (item instanceof Item.Rejected rejected) {
            rejects.add(where.get() + ": " + rejected.reason());
          }
        });
    rejects.stream().limit(5).forEach(reject -> terminal.note("Rejected: " + reject));
    if (!rejects.isEmpty()) {
      terminal.note(
          "Warning: "
              + Terminal.count(rejects.size(), "record")
              + " could not be read, and may have been notices.");
    }
    if (latest.isEmpty()) {
      terminal.note("There are no deletion or compliance notices in " + input.name() + ".");
    }
  }

  private void read(Terminal terminal, BiConsumer<Supplier<String>, Item> each) {
    TweetFiles.read(
        input.paths(),
        leaveOut,
        input.options(),
        CascadeNames.NONE,
        new Sink() {
          @Override
          public void accept(String file, long line, Item item) {
            each.accept(() -> file + ", line " + line, item);
          }

          // They are about what influence needs.
          @Override
          public void warn(String message) {}
        },
        terminal.progress());
  }

  List<String> gone(Withdrawal.Subject subject) {
    return latest.values().stream()
        .filter(said -> said.gone() && said.subject() == subject)
        .map(Withdrawal::id)
        .distinct()
        .toList();
  }

  /**
   * A store keeps one repost for an account and a post. Where that one was undone, the account may
   * have reposted again.
   *
   * @param keys see {@link Tweet#repostKey}
   */
  Map<String, Tweet> repostsThatStand(Set<String> keys, Removed removed, Terminal terminal) {
    Map<String, Tweet> standing = new HashMap<>();
    // A pipe cannot be read twice.
    if (!keys.isEmpty()
        && input.paths().stream()
            .allMatch(path -> Files.isRegularFile(path) || Files.isDirectory(path))) {
      read(
          terminal,
          (where, item) -> {
            if (item instanceof Item.Post post
                && post.tweet().repostKey() != null
                && keys.contains(post.tweet().repostKey())
                && !removed.has(post.tweet())) {
              standing.merge(
                  post.tweet().repostKey(),
                  post.tweet(),
                  (before, now) -> now.replaces(before) ? now : before);
            }
          });
    }
    return standing;
  }
}
