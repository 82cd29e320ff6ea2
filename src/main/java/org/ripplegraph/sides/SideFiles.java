package org.ripplegraph.sides;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.input.sides.Seeds;

/**
 * What a request says about sides.
 *
 * @param order the negative and the positive side, or empty
 */
public record SideFiles(
    @Nullable Path hashtags, @Nullable Path seeds, List<String> order, boolean forgetSeeds) {
  public static final SideFiles NONE = new SideFiles(null, null, List.of(), false);

  public SideSources read(ReadOptions options) {
    return new SideSources(
        hashtags == null ? null : Lexicon.read(hashtags, order, options),
        seeds == null ? null : Seeds.read(seeds, order, options),
        order,
        forgetSeeds);
  }
}
