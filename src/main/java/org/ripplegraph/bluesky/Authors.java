package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.SelfLabels;
import org.ripplegraph.input.record.Loss;
import org.ripplegraph.input.source.CollectedFiles;

/** The accounts that take part: when to ask for their profiles, and what to keep of those. */
final class Authors {
  private static final String OPTED_OUT = " opted out";

  private final Journal journal;
  private final Questions profiles;
  private final Tally tally;
  private final RecentSet marks;
  private long optedOut;

  Authors(Journal journal, Questions profiles, Tally tally, RecentSet marks) {
    this.journal = journal;
    this.profiles = profiles;
    this.tally = tally;
    this.marks = marks;
  }

  /** Anyone can run a labeler, so a label from another source is not the account's word. */
  static boolean labelsItself(JsonNode profile, String value) {
    for (JsonNode label : profile.path("labels")) {
      if (label.path("val").asText().equals(value)
          && label.path("src").equals(profile.path("did"))
          && !label.path("neg").asBoolean()) {
        return true;
      }
    }
    return false;
  }

  boolean has(String did) {
    return marks.has(did);
  }

  boolean hasOptedOut(@Nullable String did) {
    return optedOut > 0 && marks.has(did + OPTED_OUT);
  }

  /** Takes a short profile, as lists have them, and keeps its wish not to be shown. */
  boolean mayShow(JsonNode profile) {
    if (profile instanceof ObjectNode whole && labelsItself(profile, SelfLabels.OPT_OUT)) {
      keep(whole, 0);
    }
    return !hasOptedOut(profile.path("did").asText());
  }

  /** An account's profile is asked for on each day that it takes part. */
  void tookPart(Event event) {
    if (hasOptedOut(event.did())) {
      return;
    }
    boolean known = has(event.did());
    marks.add(event.did());
    String asked = event.did() + " " + event.day();
    // What was fetched has no day of the stream.
    if (!(known && event.micros() == 0)
        && !marks.has(asked)
        && profiles.offer(event.did(), event.day())) {
      marks.add(asked);
    }
  }

  /** Whether the collection lacks this profile, or has it with other labels. */
  boolean isNews(JsonNode profile) {
    return labelsItself(profile, SelfLabels.OPT_OUT)
        || !marks.has(mark(profile, labelsItself(profile, SelfLabels.BOT)));
  }

  private static String mark(JsonNode profile, boolean bot) {
    return profile.path("did").asText() + (bot ? " bot" : " profile");
  }

  /** Of an account that asks not to be shown, only that wish is kept, for imports to honor. */
  void keep(ObjectNode profile, long day) {
    String did = profile.path("did").asText();
    if (hasOptedOut(did)) {
      return;
    }
    ObjectNode kept = profile;
    if (labelsItself(profile, SelfLabels.OPT_OUT)) {
      kept = JsonNodeFactory.instance.objectNode().put("did", did);
      kept.putArray("labels").addObject().put("src", did).put("val", SelfLabels.OPT_OUT);
    } else if (marks.has(mark(profile, !labelsItself(profile, SelfLabels.BOT)))) {
      kept.put(CollectedFiles.RELABELED, Instant.now().toString());
    }
    Event event = Event.of(kept.put(CollectedFiles.DAY, day).toString());
    journal.keep(event);
    remember(event);
  }

  /** Takes a profile that is in the collection. */
  void remember(Event profile) {
    if (!labelsItself(profile.body(), SelfLabels.OPT_OUT)) {
      boolean bot = labelsItself(profile.body(), SelfLabels.BOT);
      marks.add(mark(profile.body(), bot));
      marks.remove(mark(profile.body(), !bot));
      profiles.answered(profile.did(), profile.day());
    } else if (!hasOptedOut(profile.did())) {
      marks.add(profile.did() + OPTED_OUT);
      tally.raise(Loss.OPTED_OUT, ++optedOut);
      profiles.answered(profile.did(), Long.MAX_VALUE);
    }
  }
}
