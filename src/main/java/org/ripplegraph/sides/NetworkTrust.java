package org.ripplegraph.sides;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ripplegraph.collection.Coverage;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.schema.Values;

/** The row of the query network-trust, in sentences. */
public record NetworkTrust(Map<String, Object> row) {
  private long count(String key) {
    return Values.toCount(row.get(key));
  }

  private List<String> texts(String key) {
    return row.get(key) instanceof List<?> list
        ? list.stream().map(Object::toString).toList()
        : List.of();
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
            + Messages.listed(
                IntStream.range(0, texts("sides").size())
                    .mapToObj(
                        side ->
                            Terminal.count(Long.parseLong(texts("seeds").get(side)))
                                + " for "
                                + texts("sides").get(side))
                    .toList())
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
      lines.add(
          (texts("sides").size() == 2 && texts("unnamedGroups").isEmpty()
                  ? "The network has two sides: "
                  : "The sides divide the network better than chance would: ")
              + contrast()
              + ".");
    }
    if (!texts("unnamedGroups").isEmpty()) {
      lines.add(
          "Left without a side: "
              + Terminal.count(count("setAside"), "user")
              + ", in "
              + Terminal.count(texts("unnamedGroups").size(), "group")
              + " without a seed. `ripplegraph query --name seeds-template` lists them as "
              + Messages.listed(texts("unnamedGroups"))
              + ", for you to name.");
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
          "Warning: the network "
              + (texts("sides").size() == 2
                  ? "shows no two sides: "
                  : "does not bear out these sides: ")
              + contrast()
              + ". Sides from it may be arbitrary, so do not report them.");
    } else if (!texts("doubtfulSides").isEmpty()) {
      warnings.add(
          "Warning: a side that is much smaller than the largest, with many ties to others, can"
              + " take in a wing of a larger one. Read the members of "
              + Messages.listed(texts("doubtfulSides"))
              + " before you report on them.");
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
