package org.ripplegraph.schema;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ripplegraph.core.sides.Communities;
import org.ripplegraph.core.sides.Contrast;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Placement;

/** How far to trust the sides from the network, as the store's node keeps it. */
public final class TrustProperties {
  static final String TWO_SIDED = "networkTwoSided";
  static final String SET_ASIDE = "networkSetAside";
  static final String DOUBTFUL = "networkDoubtful";

  private TrustProperties() {}

  /** Of the users who lean by hashtags and by the network, {@code agreeing} lean the same way. */
  public static Map<String, Object> of(
      StoreState state, Placement placement, Division seeds, long compared, long agreeing) {
    List<String> sides = state.sideNames();
    List<Long> counts =
        IntStream.range(0, sides.size())
            .mapToObj(side -> (long) seeds.members(side).length)
            .toList();
    Placement.HeldOut heldOut = placement.heldOut();
    Contrast contrast = placement.contrast();
    Map<String, Object> trust = new HashMap<>();
    trust.put("networkSeeds", counts);
    trust.put("networkNegativeSeeds", counts.get(state.pairNumbers()[0]));
    trust.put("networkPositiveSeeds", counts.get(state.pairNumbers()[1]));
    trust.put("networkPlaced", placement.placed());
    trust.put("networkOnOneRetweet", placement.onOneRetweet());
    trust.put("networkHeldOut", heldOut.seeds());
    trust.put("networkHeldOutRight", heldOut.right());
    trust.put("networkCompared", compared);
    trust.put("networkAgreeing", agreeing);
    trust.put("networkAssortativity", contrast.assortativity());
    trust.put("networkShuffledAssortativity", contrast.shuffled());
    trust.put(TWO_SIDED, contrast.clear());
    trust.put(
        "networkUnnamed", Arrays.stream(placement.unnamed()).mapToObj(Communities::name).toList());
    trust.put(SET_ASIDE, placement.setAside());
    trust.put(DOUBTFUL, Arrays.stream(placement.doubtful()).mapToObj(sides::get).toList());
    return trust;
  }
}
