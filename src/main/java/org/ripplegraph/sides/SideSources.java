package org.ripplegraph.sides;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.input.sides.Seeds;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/** {@link SideFiles}, once they are read. */
public record SideSources(
    @Nullable Lexicon lexicon, @Nullable Seeds seeds, List<String> order, boolean forgetSeeds) {
  /** Takes the settings that were given. Fails if the request does not fit the store. */
  public StoreState applyTo(StoreState state, Map<String, Object> keys) {
    Object leaningFrom = keys.get("leaningFrom");
    List<Seed> listed = seeds != null ? seeds.accounts() : forgetSeeds ? List.of() : state.seeds();
    Removed removed = state.get(StoreState.REMOVED);
    List<Seed> accounts =
        listed.stream().filter(seed -> !removed.hasAccount(seed.id(), seed.name())).toList();
    boolean hasLexicon = lexicon != null || state.hasLexicon();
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
        !sides.isEmpty() && (leaningFrom != null || state.get(StoreState.LEANING_CHOSEN));
    boolean seedsOnly = !hasLexicon && !accounts.isEmpty();
    String from =
        chosen
            ? requireNonNullElse(leaningFrom, state.settings().leaningFrom()).toString()
            : seedsOnly ? Settings.NETWORK : Settings.HASHTAGS;
    StoreState next =
        withPair(state, sides, hasLexicon)
            .withSeeds(accounts)
            .with(StoreState.SEEDS_ONLY, seedsOnly)
            .with(StoreState.LEANING_CHOSEN, chosen)
            .with(state.settings().with(Map.of("leaningFrom", from)));
    if (keys.get("leaningThreshold") instanceof Number given) {
      return next.withOwnThreshold(given.doubleValue());
    }
    // A study keeps its threshold for as long as its sides come about in the same way.
    return state.hasOwnThreshold() || (seeds == null && from.equals(state.settings().leaningFrom()))
        ? next
        : next.with(
            next.settings().with(Map.of("leaningThreshold", Settings.usualThreshold(from))));
  }

  private StoreState withPair(StoreState state, List<String> sides, boolean hasLexicon) {
    if (!sides.containsAll(order)) {
      throw new InvalidSetting(
          (hasLexicon ? "The lexicon's" : "The seeds'")
              + " sides are "
              + Messages.listed(sides)
              + ", and --sides takes two of them.");
    }
    boolean many = sides.size() > 2;
    boolean same = sides.equals(state.sides());
    return !order.isEmpty()
        ? state.withSides(many ? sides : order, order).with(StoreState.PAIR_CHOSEN, many)
        : same
            ? state.withSides(sides, state.pair())
            : state
                .withSides(sides, sides.stream().limit(2).toList())
                .with(StoreState.PAIR_CHOSEN, false);
  }

  /** Changes the store's state, and replaces the lexicon if there is one, in one transaction. */
  public void write(Graph graph, StoreState before, StoreState after) {
    if (lexicon == null) {
      StoreNode.write(graph, before, after);
    } else {
      graph.write(
          Steps.get("use-lexicon"),
          Map.of("change", after.changesFrom(before), "sideOf", lexicon.sideOf()));
    }
  }

  private List<String> sides(StoreState state, boolean hasLexicon, List<Seed> accounts) {
    if (lexicon != null) {
      return lexicon.sides();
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
    return state.sides();
  }
}
