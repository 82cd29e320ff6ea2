package org.ripplegraph.collect;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.core.Digest;

/**
 * Events that are kept only if the post, repost or account that they are about comes to be. The
 * older of two generations is forgotten whenever the journal starts a new one.
 */
final class Waiting {
  private static final class Generation {
    final Map<String, List<String>> lines = new HashMap<>();
    final it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap<String> reposts =
        new it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap<>();
    final LongOpenHashSet keys = new LongOpenHashSet();
  }

  private Generation young = new Generation();
  private Generation old = new Generation();

  /** Returns false if it has waited before. */
  boolean add(String about, Event event) {
    long key = Digest.of(event.key());
    if (old.keys.contains(key) || !young.keys.add(key)) {
      return false;
    }
    young.lines.computeIfAbsent(about, first -> new ArrayList<>(1)).add(event.line());
    if (event.kind() == Event.Kind.REPOST) {
      young.reposts.addTo(about, 1);
    }
    return true;
  }

  int reposts(String post) {
    return old.reposts.getInt(post) + young.reposts.getInt(post);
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

  void age() {
    old = young;
    young = new Generation();
  }
}
