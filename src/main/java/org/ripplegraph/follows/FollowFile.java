package org.ripplegraph.follows;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a request says about follows.
 *
 * @param forget whether the study is to have none, unless the file gives it some
 */
public record FollowFile(@Nullable Path file, boolean forget) {
  public static final FollowFile NONE = new FollowFile(null, false);
}
