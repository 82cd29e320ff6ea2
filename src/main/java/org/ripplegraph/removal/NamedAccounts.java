package org.ripplegraph.removal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.sides.Accounts;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.sides.AccountMatch;

/**
 * Whom the user asked to remove. A seed may be matched by a good guess, but a removal is for good:
 * here an id is never taken for a name, nor a name for an id.
 */
final class NamedAccounts {
  /** Whether or not the store has them. */
  final Set<String> ids = new LinkedHashSet<>();

  /** What matched nobody, as it was given. */
  final List<String> unknown = new ArrayList<>();

  /** Of those, the ids that are someone's screen name. */
  final List<String> namesakes = new ArrayList<>();

  private final Map<Seed, List<String>> matches;
  private final Removed removed;

  NamedAccounts(Graph graph, List<Accounts.Entry> entries, Removed removed) {
    this.removed = removed;
    matches =
        AccountMatch.of(
            graph,
            entries.stream()
                .map(Accounts.Entry::account)
                .flatMap(given -> Stream.of(given, idOf(given), asName(given)))
                .toList(),
            true);
    entries.forEach(this::add);
  }

  private static Seed idOf(Seed given) {
    return given.id().isEmpty() ? given : new Seed(given.id(), "", "");
  }

  private static Seed asName(Seed given) {
    return given.name().isEmpty() && !Ids.isNumeric(given.id())
        ? new Seed("", Profile.idByName(given.id()).substring(1), "")
        : given;
  }

  private void add(Accounts.Entry entry) {
    Seed given = entry.account();
    String id = given.id();
    List<String> byId =
        requireNonNull(matches.get(idOf(given))).stream()
            .filter(found -> found.equals(id) || found.equals(IdText.withoutX(id)))
            .toList();
    Seed name = asName(given);
    // An id serves as the name of an account that has none, but not if it is a number.
    List<String> byName =
        requireNonNull(matches.get(name)).stream()
            .filter(found -> !(Ids.isNumeric(found) && found.equals(name.name())))
            .toList();
    if (!given.name().isEmpty()) {
      take(given, byName, true);
      // A rounded id can land on someone else's.
      if (!id.isEmpty() && byId.isEmpty()) {
        ids.add(id);
      }
      return;
    }
    boolean isName = id.startsWith(Profile.BY_NAME) || (entry.mayBeName() && !isKnownAsId(id));
    // x12 may be rtweet's spelling of the id 12, or a name that lacks its @.
    boolean either = isName || (!byId.isEmpty() && !byId.contains(id));
    List<String> found =
        either ? Stream.concat(byId.stream(), byName.stream()).distinct().toList() : byId;
    take(given, found, isName);
    if (found.isEmpty()) {
      ids.addAll(List.of(id, isName ? id : IdText.withoutX(id)));
      if (!byName.isEmpty()) {
        namesakes.add(id.toLowerCase(Locale.ROOT));
      }
    }
  }

  private boolean isKnownAsId(String word) {
    return Ids.isNumeric(word)
        || (removed.hasAccount(word) && !removed.hasAccount(Profile.idByName(word)));
  }

  private void take(Seed given, List<String> found, boolean isName) {
    if (found.stream().filter(id -> !id.startsWith(Profile.BY_NAME)).count() > 1) {
      throw new Problem(
          given.label()
              + " could mean several accounts: "
              + String.join(", ", found)
              + ". Give the id with --user-id.");
    }
    ids.addAll(found);
    if (found.isEmpty()) {
      unknown.add(given.label());
      if (isName) {
        ids.add(Profile.idByName(given.label()));
      }
    }
  }
}
