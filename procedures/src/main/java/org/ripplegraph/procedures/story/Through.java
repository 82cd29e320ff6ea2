package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.procedures.graph.StoredCascade;

/** How much of a story some accounts posted, and how much of the rest lies below their tweets. */
public final class Through {
  /**
   * One group's part in a story.
   *
   * @param judged how many of the story's accounts could have been in the group
   * @param below the expected number of others' tweets that descend from a member's, each counted
   *     once
   */
  public record GroupRow(String group, long accounts, long judged, long tweets, double below) {}

  private Through() {}

  static Stream<GroupRow> of(Story story, Set<String> coordinated, Model model) {
    LongSet bots = new LongOpenHashSet();
    LongSet together = new LongOpenHashSet();
    long scored = 0;
    Collection<Carrier> carriers = Carrier.all(story);
    for (Carrier carrier : carriers) {
      Map<String, Object> user =
          story.graph.numbered(carrier.node).getProperties("id", "population", "botness");
      scored += user.containsKey("botness") ? 1 : 0;
      if ("Bot".equals(user.get("population"))) {
        bots.add(carrier.node);
      }
      if (coordinated.contains(String.valueOf(user.get("id")))) {
        together.add(carrier.node);
      }
    }
    return Stream.of(
        row("bots", bots, scored, story, model),
        row("coordinated", together, carriers.size(), story, model));
  }

  private static GroupRow row(
      String group, LongSet members, long judged, Story story, Model model) {
    int[] own = story.all().filter(i -> members.contains(story.author(i))).toArray();
    // All that lies below a member's original came through them for certain.
    Story certain =
        new Story(
            story.graph,
            Arrays.stream(own)
                .filter(i -> story.kind(i) != Story.Kind.RETWEET)
                .mapToLong(story::number)
                .toArray());
    GroupReach inferred = new GroupReach(1);
    Arrays.stream(own)
        .filter(i -> story.kind(i) == Story.Kind.RETWEET && story.parent(i) != Story.NONE)
        .map(story::parent)
        .distinct()
        .mapToObj(story::node)
        .filter(original -> certain.placeOf(original) == Story.NONE)
        .forEach(
            original -> {
              StoredCascade cascade = new StoredCascade(story.graph, original, model);
              inferred.add(
                  cascade.attention(),
                  cascade.map(
                      tweet ->
                          members.contains(story.author(story.placeOf(story.graph.numbered(tweet))))
                              ? 0
                              : GroupReach.NONE));
            });
    return new GroupRow(
        group,
        members.size(),
        judged,
        own.length,
        certain.all().filter(i -> !members.contains(certain.author(i))).count()
            + inferred.outsideReach(0));
  }
}
