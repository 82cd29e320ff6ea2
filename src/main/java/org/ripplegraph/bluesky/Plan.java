package org.ripplegraph.bluesky;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;

/** What a folder is a collection of. Its topic is fixed, but more of the past can be added. */
final class Plan {
  private static final String AUTHOR = "--author ";
  private static final String NAMED_POSTS = "namedPosts";
  private static final String BACK_TO = "backTo";

  private final Collector.Options options;
  private final Properties saved;

  private Plan(Collector.Options options, Properties saved) {
    this.options = options;
    this.saved = saved;
  }

  /** Adds what the options ask for to what the journal has. */
  static Plan of(Collector.Options options, Journal journal, AppView appView)
      throws InterruptedException {
    Plan plan = new Plan(options, journal.saved);
    plan.fixTopic(journal, appView);
    plan.addPast(appView);
    return plan;
  }

  private void fixTopic(Journal journal, AppView appView) throws InterruptedException {
    String asked =
        Stream.concat(
                options.terms().stream().map(Topic::fold),
                options.authors().stream().map(author -> AUTHOR + author))
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n"));
    String before = saved.getProperty("topic");
    if (before == null) {
      List<String> accounts = new ArrayList<>();
      for (String author : options.authors()) {
        accounts.add(appView.resolve(author));
      }
      journal.set(Recheck.LAST, Instant.now().getEpochSecond());
      saved.setProperty("topic", asked);
      saved.setProperty("authors", String.join("\n", accounts));
    } else if (!asked.isEmpty() && !asked.equals(before)) {
      throw new InvalidSetting(
          options.folder()
              + " is a collection of "
              + (before.isEmpty() ? "single posts" : before.replace("\n", ", "))
              + ". Name a new folder for another topic, or give none to go on with this one.");
    }
  }

  private void addPast(AppView appView) throws InterruptedException {
    Set<String> posts = new LinkedHashSet<>(lines(NAMED_POSTS));
    for (PostLink link : options.earlier().posts()) {
      String uri = link.uri(appView.resolve(link.actor()));
      if (!Lookup.POSTS.isWellFormed(uri)) {
        throw new InvalidSetting(uri + " is not the address of a post.");
      }
      posts.add(uri);
    }
    saved.setProperty(NAMED_POSTS, String.join("\n", posts));
    Duration back = options.earlier().back();
    if (back != null) {
      if (lines("authors").isEmpty()) {
        throw new InvalidSetting("--back goes through an account's posts. Name it with --author.");
      }
      saved.setProperty(BACK_TO, ObjectUtils.min(Instant.now().minus(back), backTo()).toString());
    }
  }

  private List<String> lines(String key) {
    return saved.getProperty(key, "").lines().toList();
  }

  private @Nullable Instant backTo() {
    return saved.containsKey(BACK_TO) ? Instant.parse(saved.getProperty(BACK_TO)) : null;
  }

  Topic topic() {
    return new Topic(
        lines("topic").stream().filter(term -> !term.startsWith(AUTHOR)).toList(),
        lines("authors"));
  }

  private boolean hasPast() {
    return !lines(NAMED_POSTS).isEmpty() || backTo() != null;
  }

  /** Whether to follow the stream. Without it, a run ends when the past has been fetched. */
  boolean isLive(Position position) {
    boolean asksForStream =
        !options.terms().isEmpty() || options.length() != null || !options.since().isZero();
    boolean asksForPast = !options.earlier().posts().isEmpty() || options.earlier().back() != null;
    return asksForStream || !hasPast() || (position.underWay && !asksForPast);
  }

  /** Every run goes through all the lists again, and fetches what the folder lacks. */
  void begin(Past past) {
    if (hasPast() && options.earlier().directory() == null) {
      throw new InvalidSetting(
          "With an AppView of your own, name its network's directory of accounts with --plc.");
    }
    lines(NAMED_POSTS).forEach(past::fetchPost);
    Instant from = backTo();
    if (from != null) {
      lines("authors").forEach(author -> past.fetchAuthor(author, from));
    }
  }
}
