package org.ripplegraph.core.tweet;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the users whom mentions without an id mean. A name that several users have means none of
 * them.
 */
public final class ScreenNames {
  public static final long NOBODY = -1;

  private final Map<String, Long> byName = new HashMap<>();
  private final Map<String, Long> byId = new HashMap<>();
  private final Set<String> wanted;

  /** Takes the mentions' targets. */
  public ScreenNames(Set<String> wanted) {
    this.wanted = wanted;
  }

  public void meet(long user, String id, @Nullable String screenName) {
    if (wanted.contains(id)) {
      byId.put(id, user);
    }
    if (screenName != null && wanted.contains(Profile.idByName(screenName))) {
      byName.merge(Profile.idByName(screenName), user, (one, another) -> NOBODY);
    }
  }

  public long find(Pointer mention) {
    return byId.getOrDefault(mention.target(), byName.getOrDefault(mention.target(), NOBODY));
  }
}
