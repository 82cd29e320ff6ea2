package org.ripplegraph.bluesky;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ripplegraph.input.source.CollectedFiles;

/**
 * Notes which of a collection's posts and accounts the AppView no longer shows. It may only be late
 * with one, so that takes a second look, and a later sight takes the note back.
 */
final class Takedowns {
  private final Journal journal;
  private final AppView appView;
  private final Duration secondLook;
  private final RecentSet gone = new RecentSet(375_000);

  /** Left out once, in order of time. */
  private final Map<String, Timer> doubted = new LinkedHashMap<>();

  private final Set<String> askedAgain = new HashSet<>();

  /** Since the run began: notes, notes taken back, and doubts that an empty AppView left open. */
  long noted;

  long returned;
  long unsure;

  Takedowns(Journal journal, AppView appView, Duration secondLook) {
    this.journal = journal;
    this.appView = appView;
    this.secondLook = secondLook;
  }

  /** Takes any event that is in the collection. */
  void remember(Event event) {
    if (event.kind() == Event.Kind.SHOWN && event.body().path("shown").asBoolean()) {
      gone.remove(event.uri());
    } else if (event.kind() == Event.Kind.SHOWN) {
      gone.add(event.uri());
    }
  }

  void shown(String id) {
    doubted.remove(id);
    askedAgain.remove(id);
    if (gone.remove(id)) {
      write(id, true);
      returned++;
    }
  }

  void leftOut(String id) {
    if (gone.has(id)) {
      return;
    }
    if (!askedAgain.remove(id)) {
      doubted.putIfAbsent(id, Timer.of(secondLook));
    } else if (appView.hasShownAnything()) {
      gone.add(id);
      write(id, false);
      noted++;
    } else {
      unsure++;
    }
  }

  private void write(String id, boolean shown) {
    journal.note(
        CollectedFiles.SHOWN,
        Map.of("subject", id, "shown", shown, "time", Instant.now().toString()));
  }

  /** Asks for the second looks that are due. */
  void poll() {
    for (Iterator<Map.Entry<String, Timer>> each = doubted.entrySet().iterator();
        each.hasNext(); ) {
      Map.Entry<String, Timer> doubt = each.next();
      if (!doubt.getValue().isUp()) {
        return;
      }
      String id = doubt.getKey();
      each.remove();
      askedAgain.add(id);
      (id.startsWith("did:") ? appView.profilesAgain : appView.postsAgain).add(id, Event.today());
    }
  }

  /** Whether no look is still to come. */
  boolean isSettled() {
    return doubted.isEmpty() && appView.postsAgain.size() + appView.profilesAgain.size() == 0;
  }
}
