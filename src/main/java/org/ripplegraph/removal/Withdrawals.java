package org.ripplegraph.removal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Digest;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.importing.Input;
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
  private static final int SHOWN = 5;

  private final Input input;
  private final List<Path> leaveOut;
  private final Map<List<Object>, Withdrawal> latest = new LinkedHashMap<>();
  private final List<String> rejects = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final Map<String, Long> harmless = new TreeMap<>();

  /** For each thing that was not understood, where it was first met, and how often. */
  private final Map<String, Map.Entry<String, Long>> unclear = new LinkedHashMap<>();

  /** By the digest of an account and a post, that of its repost which was met last. */
  private final Long2LongOpenHashMap reposts = new Long2LongOpenHashMap();

  private final LongSet undone = new LongOpenHashSet();

  /** The reposts that stood beside another of the same account and post. */
  private final LongSet doubles = new LongOpenHashSet();

  Withdrawals(Input input, List<Path> leaveOut, Listener listener) {
    this.input = input;
    this.leaveOut = leaveOut;
    read(listener, this::add);
    tell(listener);
  }

  private void add(Supplier<String> where, Item item) {
    if (item instanceof Item.Post post && post.tweet().repostKey() != null) {
      long id = Digest.of(post.tweet().id());
      long before = reposts.put(Digest.of(requireNonNull(post.tweet().repostKey())), id);
      if (before != 0 && before != id && !undone.contains(before)) {
        doubles.addAll(LongList.of(before, id));
      }
    } else if (item instanceof Item.Rejected rejected) {
      rejects.add(where.get() + ": " + rejected.reason());
    } else if (item instanceof Item.Notice notice) {
      if (notice.detail() instanceof Withdrawal said) {
        undone.add(Digest.of(said.id()));
        // An account's return also takes back a batch result.
        Withdrawal.Subject subject =
            said.subject() == Withdrawal.Subject.EITHER
                ? Withdrawal.Subject.ACCOUNT
                : said.subject();
        latest.merge(
            List.of(subject, said.id(), said.cause()),
            said,
            (before, now) -> now.time() >= before.time() ? now : before);
      } else if (notice.detail() instanceof Item.Harmless other) {
        harmless.merge(other.about(), 1L, Long::sum);
      } else if (notice.detail() instanceof Item.Unclear other) {
        unclear.merge(
            other.why(),
            Map.entry(where.get(), 1L),
            (first, next) -> Map.entry(first.getKey(), first.getValue() + 1));
      } else if (notice.kind().equals(TweetFiles.OTHER_FILES)) {
        skipped.add(where.get());
      }
    }
  }

  /** Says what was read and is not applied. */
  private void tell(Listener listener) {
    rejects.stream().limit(SHOWN).forEach(reject -> listener.note("Rejected: " + reject));
    if (!rejects.isEmpty()) {
      listener.warn(
          Terminal.count(rejects.size(), "record")
              + " could not be read, and may have been notices.");
    }
    if (!skipped.isEmpty()) {
      listener.warn(
          "skipped "
              + Terminal.count(skipped.size(), "file")
              + " of no known format, starting at "
              + skipped.get(0)
              + ".");
    }
    unclear.forEach(
        (why, met) ->
            listener.warn(
                met.getKey()
                    + ": "
                    + why
                    + ", so nothing is removed for "
                    + Terminal.count(met.getValue(), "notice")
                    + ". Check those by hand."));
    if (!harmless.isEmpty()) {
      listener.note(
          harmless.entrySet().stream()
              .map(each -> Terminal.count(each.getValue()) + " about " + each.getKey())
              .collect(Collectors.joining(", ", "Notices that call for no removal: ", ".")));
    }
    if (latest.isEmpty() && harmless.isEmpty() && unclear.isEmpty()) {
      listener.note("There are no deletion or compliance notices in " + input.name() + ".");
    }
  }

  private void read(Listener listener, BiConsumer<Supplier<String>, Item> each) {
    TweetFiles.read(
        input.partsBut(leaveOut),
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
        listener.progress());
  }

  /** Whether an account reposted a post twice, and only then undid one of the two. */
  boolean undoesADouble() {
    return doubles.longStream().anyMatch(undone::contains);
  }

  /** Sets aside what may yet be taken back, such as a suspension. */
  void keepOnlyFinal() {
    latest.values().removeIf(said -> !said.forGood());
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
  Map<String, Tweet> repostsThatStand(Set<String> keys, Removed removed, Listener listener) {
    Map<String, Tweet> standing = new HashMap<>();
    // A pipe cannot be read twice.
    if (!keys.isEmpty()
        && input.paths().stream()
            .allMatch(path -> Files.isRegularFile(path) || Files.isDirectory(path))) {
      read(
          listener,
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
