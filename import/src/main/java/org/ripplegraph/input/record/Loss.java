package org.ripplegraph.input.record;

import java.util.Locale;

/** Something that a collection lacks, and the words that every command and page say it in. */
public enum Loss {
  UNANSWERED_REPOSTS(
      "repost",
      "The collector dropped %s of older posts about which the AppView gave no answer. It is not"
          + " known how many were on the topic."),
  SLOW_REPOSTS(
      "repost",
      "The collector dropped %s of older posts that spread too slowly to be looked up. They were"
          + " from all of Bluesky, on any topic, but an older post on this one may be missing or"
          + " lack reposts."),
  REFUSED_POSTS(
      "older post",
      "The AppView refused to answer about %s, which may be missing from the collection."),
  REFUSED_PROFILES(
      "account",
      "The AppView refused to answer about %s, whose followers, and any wish not to be shown, may"
          + " be unknown."),
  REFUSED_LISTS(
      "list",
      "The AppView refused to give %s of earlier posts or reposts, which are missing from the"
          + " collection."),
  UNFETCHED_REPOSTS(
      "earlier repost",
      "The collection lacks %s that Bluesky lists, but that the reposters' own servers did not"
          + " give."),
  UNREADABLE_FRAMES("message", "The collector could not read %s of the stream, on whatever topic."),
  FORGOTTEN_RECORDS(
      "record",
      "The collection outgrew the collector's memory, so for %s of early posts and reposts a later"
          + " deletion may have been missed."),
  OPTED_OUT(
      "account",
      "The collection leaves out %s that asked not to be shown to logged-out readers, with their"
          + " posts and all reposts of those."),
  PENDING_LISTS(
      "list",
      "The collector has yet to go through %s of earlier posts or reposts, so the collection lacks"
          + " some."),
  PENDING_POSTS(
      "older post",
      "The collector has yet to look up %s, which may be missing from the collection."),
  PENDING_PROFILES(
      "account",
      "The collector has yet to look up %s, whose followers, and any wish not to be shown, may be"
          + " unknown.");

  private final String noun;
  private final String sentence;

  Loss(String noun, String sentence) {
    this.noun = noun;
    this.sentence = sentence;
  }

  /** Its name in files and stores. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String describe(long count) {
    return sentence.replace("%s", Messages.count(count, noun));
  }
}
