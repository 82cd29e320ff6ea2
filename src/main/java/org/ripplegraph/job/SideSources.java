package org.ripplegraph.job;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.input.sides.Seeds;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.sides.NetworkSides;

/**
 * What a request says about sides.
 *
 * @param order the negative and the positive side, or empty
 */
public record SideSources(
    @Nullable Lexicon lexicon, @Nullable Seeds seeds, List<String> order, boolean forgetSeeds) {
  /**
   * The change to the store's own node, given its properties. Fails if the request does not fit the
   * store.
   *
   * @param leaningFrom that setting, if it was given
   */
  Map<String, @Nullable Object> change(Map<String, Object> state, @Nullable Object leaningFrom) {
    List<Seed> listed =
        seeds != null ? seeds.accounts() : forgetSeeds ? List.of() : NetworkSides.seeds(state);
    Removed removed = Removed.in(state);
    List<Seed> accounts =
        listed.stream().filter(seed -> !removed.hasAccount(seed.id(), seed.name())).toList();
    boolean hasLexicon = lexicon != null || Schema.hasLexicon(state);
    List<String> sides = sides(state, hasLexicon, accounts);
    if (accounts.stream().anyMatch(seed -> !sides.contains(seed.side()))) {
      throw new InvalidSetting(
          "The lexicon's sides are "
              + Messages.listed(sides)
              + ", but the "
              + (seeds == null ? "store's " : "")
              + "seeds' are "
              + Messages.listed(accounts.stream().map(Seed::side).distinct().sorted().toList())
              + (seeds == null
                  ? ". Pass --seeds with the same names, or --forget-seeds."
                  : ". Give them the same names."));
    }
    if (Settings.NETWORK.equals(leaningFrom) && sides.isEmpty()) {
      throw new InvalidSetting(
          "Sides from the network need a start: pass --seeds or --hashtags too. `ripplegraph query"
              + " --name seeds-template` suggests seeds.");
    }
    boolean chosen =
        !sides.isEmpty() && (leaningFrom != null || state.containsKey("leaningChosen"));
    boolean seedsOnly = !hasLexicon && !accounts.isEmpty();
    Map<String, @Nullable Object> change = NetworkSides.storing(accounts);
    change.put("negativeSide", sides.isEmpty() ? null : sides.get(0));
    change.put("positiveSide", sides.isEmpty() ? null : sides.get(1));
    change.put("seedsOnly", seedsOnly ? true : null);
    change.put("leaningChosen", chosen ? true : null);
    change.put(
        "leaningFrom",
        chosen
            ? requireNonNullElse(leaningFrom, Settings.from(state).leaningFrom())
            : seedsOnly ? Settings.NETWORK : Settings.HASHTAGS);
    return change;
  }

  private List<String> sides(Map<String, Object> state, boolean hasLexicon, List<Seed> accounts) {
    if (lexicon != null) {
      return List.of(lexicon.negative(), lexicon.positive());
    }
    if (!hasLexicon && seeds != null) {
      return seeds.sides();
    }
    if (!hasLexicon && accounts.isEmpty()) {
      if (!order.isEmpty()) {
        throw new InvalidSetting(
            "--sides needs a lexicon or seeds: pass --hashtags or --seeds too.");
      }
      return List.of();
    }
    List<String> stored =
        Stream.of("negativeSide", "positiveSide")
            .map(key -> String.valueOf(state.get(key)))
            .toList();
    if (!order.isEmpty() && !order.containsAll(stored)) {
      throw new InvalidSetting(
          (hasLexicon ? "The lexicon's" : "The seeds'")
              + " sides are "
              + Messages.listed(stored)
              + ".");
    }
    return order.isEmpty() ? stored : order;
  }
}
