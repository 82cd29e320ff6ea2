package org.ripplegraph.input.layout;

import org.jspecify.annotations.Nullable;

/** Tells which files without ids a store already holds, so that two of one name never merge. */
public interface CascadeNames {
  CascadeNames NONE = id -> null;

  /**
   * The digest of the file whose original has this id; empty for another kind of tweet; null if the
   * id is free.
   */
  @Nullable String digestOf(String id);
}
