package org.ripplegraph.sides;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.schema.Values;

/** The row of the query network-trust, in sentences. */
public record NetworkTrust(Map<String, Object> row) {
  private long count(String key) {
    return Values.toCount(row.get(key));
  }

  private String share(String part, String whole) {
    return Terminal.count(count(part))
        + " of "
        + Terminal.count(count(whole))
        + " ("
        + Coverage.percent((double) count(part) / Math.max(1, count(whole)))
        + ")";
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Users placed by the network: "
            + share("placed", "users")
            + ", starting from "
            + Terminal.count(count("negativeSeeds"))
            + " for "
            + row.get("negativeSide")
            + " and "
            + Terminal.count(count("positiveSeeds"))
            + " for "
            + row.get("positiveSide")
            + ("seeds".equals(row.get("from")) ? "" : " by their hashtags")
            + ". Resting on a single retweet: "
            + Terminal.count(count("onOneRetweet"))
            + ".");
    if (count("heldOut") > 0) {
      lines.add(
          "Seeds that come out on their own side when held out: "
              + share("heldOutRight", "heldOut")
              + ".");
    }
    if (count("compared") > 0) {
      lines.add(
          "Users on the same side by hashtags and by the network: "
              + share("agreeing", "compared")
              + ".");
    }
    if (Boolean.TRUE.equals(row.get("twoSided"))) {
      lines.add("The network has two sides: " + contrast() + ".");
    }
    return lines;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (row.get("unmatchedSeeds") instanceof List<?> seeds && !seeds.isEmpty()) {
      warnings.add(
          "Warning: "
              + Terminal.count(seeds.size(), "seed")
              + " matched nobody: "
              + seeds.stream().limit(10).map(Object::toString).collect(Collectors.joining(", "))
              + (seeds.size() > 10
                  ? ", and more; `ripplegraph query --name network-trust` lists all."
                  : "."));
    }
    if (count("placed") == 0) {
      warnings.add(
          "Warning: the network placed nobody, since it needs a user of each side to start from.");
    } else if (!Boolean.TRUE.equals(row.get("twoSided"))) {
      warnings.add(
          "Warning: the network shows no two sides: "
              + contrast()
              + ". Sides from it may be arbitrary, so do not report them.");
    }
    return warnings;
  }

  private String contrast() {
    return String.format(
        Locale.ROOT,
        "its assortativity is %.2f, against %.2f with the retweets shuffled",
        (Double) row.get("assortativity"),
        (Double) row.get("shuffledAssortativity"));
  }
}
