package org.ripplegraph.bluesky;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.ripplegraph.core.Digest;

/**
 * Events that are kept only if the post, repost or account that they are about comes to be. The
 * older of two generations is forgotten whenever the journal starts a new one.
 */
final class Waiting {
  private static final class Generation {
    final Map<String, List<String>> lines = new HashMap<>();
    final Object2IntOpenHashMap<String> reposts = new Object2IntOpenHashMap<>();
    final LongOpenHashSet keys = new LongOpenHashSet();
  }

  private Generation young = new Generation();
  private Generation old = new Generation();

  /** Returns false if it has waited before. */
  boolean add(String about, Event event) {
    long key = Digest.of(event.key());
    if (old.keys.contains(key) || young.keys.contains(key)) {
      return false;
    }
    put(about, event, key);
    return true;
  }

  private void put(String about, Event event, long key) {
    young.keys.add(key);
    young.lines.computeIfAbsent(about, first -> new ArrayList<>(1)).add(event.line());
    if (event.kind() == Event.Kind.REPOST) {
      young.reposts.addTo(about, 1);
    }
  }

  int reposts(String post) {
    return old.reposts.getInt(post) + young.reposts.getInt(post);
  }

  /** Whether the next {@link #age} would drop reposts of this post. */
  boolean isAtRisk(String post) {
    return old.reposts.containsKey(post);
  }

  /** About how many bytes wait for this. */
  long bytes(String about) {
    return Stream.of(old, young)
        .flatMap(generation -> generation.lines.getOrDefault(about, List.of()).stream())
        .mapToLong(String::length)
        .sum();
  }

  /** In the order that they came. */
  List<String> take(String about) {
    List<String> taken = new ArrayList<>(0);
    for (Generation generation : List.of(old, young)) {
      generation.reposts.removeInt(about);
      taken.addAll(requireNonNullElse(generation.lines.remove(about), List.of()));
    }
    return taken;
  }

  /**
   * Starts a new generation, which first gets all that waits for the posts in {@code spared}.
   *
   * @param moved takes each of those events
   * @param dropped takes each other post that loses reposts, and how many
   */
  void age(List<String> spared, Consumer<Event> moved, ObjIntConsumer<String> dropped) {
    List<Map.Entry<String, String>> moving = new ArrayList<>();
    spared.forEach(post -> takeWithChanges(post, moving));
    old.reposts
        .object2IntEntrySet()
        .forEach(each -> dropped.accept(each.getKey(), each.getIntValue()));
    age();
    for (Map.Entry<String, String> each : moving) {
      // Parsed again, since so many parsed events at once would not fit the heap.
      Event event = Event.of(each.getValue());
      put(each.getKey(), event, Digest.of(event.key()));
      moved.accept(event);
    }
  }

  /** A repost must not outlast its own deletion. */
  private void takeWithChanges(String about, List<Map.Entry<String, String>> into) {
    for (String line : take(about)) {
      Event event = Event.of(line);
      into.add(Map.entry(about, line));
      if (event.kind() == Event.Kind.REPOST) {
        takeWithChanges(event.uri(), into);
      }
    }
  }

  void age() {
    old = young;
    young = new Generation();
  }
}
