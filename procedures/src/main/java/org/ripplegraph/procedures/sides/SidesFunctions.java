package org.ripplegraph.procedures.sides;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.sides.Affinities;

/** The rule by which a user leans, for Cypher. */
public class SidesFunctions {
  @UserFunction("ripplegraph.stance")
  @Description(
      "A map of affinities, leaning and polarization, from the sides of the hashtags that a user"
          + " used. Each is null where the user has none.")
  public Map<String, @Nullable Object> stance(
      @Name(value = "uses", description = "For each use, its side's place among the sides.")
          List<Long> uses,
      @Name(value = "sides", description = "The sides' names.") List<String> sides,
      @Name(value = "pair", description = "The negative side's name, and the positive's.")
          List<String> pair,
      @Name(value = "threshold", description = "The lead from which a user leans.")
          double threshold) {
    Map<String, @Nullable Object> stance = new HashMap<>();
    if (uses.isEmpty()) {
      return stance;
    }
    if (pair.size() != 2 || !sides.containsAll(pair)) {
      throw new Problem("pair must be two of the sides.");
    }
    Affinities affinities = new Affinities(new double[sides.size()]);
    for (long side : uses) {
      affinities.amounts()[Objects.checkIndex((int) side, sides.size())]++;
    }
    stance.put("affinities", affinities.shares());
    stance.put("leaning", affinities.leaning(threshold, sides));
    stance.put(
        "polarization",
        affinities.polarization(sides.indexOf(pair.get(0)), sides.indexOf(pair.get(1)), threshold));
    return stance;
  }
}
