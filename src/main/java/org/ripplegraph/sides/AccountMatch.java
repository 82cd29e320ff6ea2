package org.ripplegraph.sides;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.value.IdText;

/** Finds the accounts that a researcher's table means. */
public final class AccountMatch {
  private AccountMatch() {}

  /**
   * The ids that each may mean: by id, and by name where the id is missing, rounded, or itself a
   * name.
   *
   * @param profiles whether accounts without a tweet count
   */
  public static Map<Seed, List<String>> of(Graph graph, List<Seed> accounts, boolean profiles) {
    Map<String, String> known = new HashMap<>();
    graph.forEach(
        Steps.get("names-by-id"),
        Map.of(
            "profiles",
            profiles,
            "ids",
            accounts.stream()
                .flatMap(seed -> Stream.of(seed.id(), IdText.withoutX(seed.id())))
                .distinct()
                .toList()),
        row -> known.put(row.text("id"), row.text("name")));
    Map<Seed, List<String>> users = new LinkedHashMap<>();
    Map<String, List<Seed>> wanted = new HashMap<>();
    for (Seed seed : new LinkedHashSet<>(accounts)) {
      String id = known.containsKey(seed.id()) ? seed.id() : IdText.withoutX(seed.id());
      String name = known.get(id);
      // A rounded id can land on someone else's.
      boolean found =
          name != null
              && !(Ids.looksRounded(id)
                  && !name.isEmpty()
                  && !seed.name().isEmpty()
                  && !name.equals(seed.name()));
      users.put(seed, found ? List.of(id) : new ArrayList<>());
      // A number is an id, though it may be someone else's screen name.
      if (!found && !(seed.name().isEmpty() && Ids.isNumeric(seed.id()))) {
        wanted
            .computeIfAbsent(
                seed.name().isEmpty()
                    ? seed.id().toLowerCase(Locale.ROOT).replaceFirst("^@", "")
                    : seed.name(),
                first -> new ArrayList<>())
            .add(seed);
      }
    }
    if (!wanted.isEmpty()) {
      graph.forEach(
          Steps.get("users-by-name"),
          Map.of("profiles", profiles, "names", List.copyOf(wanted.keySet())),
          row -> {
            for (Seed seed : wanted.getOrDefault(row.text("name"), List.of())) {
              boolean exactId =
                  !seed.id().isEmpty() && !seed.name().isEmpty() && !Ids.looksRounded(seed.id());
              if (!exactId || row.text("id").startsWith(Profile.BY_NAME)) {
                requireNonNull(users.get(seed)).add(row.text("id"));
              }
            }
          });
    }
    return users;
  }
}
