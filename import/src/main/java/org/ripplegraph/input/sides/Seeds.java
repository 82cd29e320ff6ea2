package org.ripplegraph.input.sides;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.TableKind;

/** Some accounts of each of two or more sides. */
public record Seeds(List<String> sides, List<Seed> accounts) {
  private static final TableKind TABLE =
      new TableKind(
          "seeds are a table with the columns user_id or screen_name, and side",
          header -> Accounts.areIn(header) && header.find(SideColumn.NAMES).present(),
          first ->
              first.size() == 2
                      && !Accounts.areIn(new Header(first))
                      && !SideColumn.NAMES.contains(Header.normal(first.get(1)))
                  ? List.of("user_id", "side")
                  : List.of());

  /** {@code sides} is the pair that was asked for, or empty. */
  public static Seeds read(Path path, List<String> sides, ReadOptions options) {
    SideColumn column = new SideColumn(sides);
    Map<String, Seed> seeds = new TreeMap<>();
    TABLE.read(
        path,
        options,
        header ->
            row -> {
              String side = column.read(row, header);
              for (Seed seed : side == null ? List.<Seed>of() : Accounts.in(row, header, side)) {
                String key =
                    seed.id().isEmpty() || Ids.looksRounded(seed.id()) ? seed.label() : seed.id();
                column.place(key, seed.label(), seed.side(), row);
                seeds.put(key, seed);
              }
            });
    List<String> found = seeds.values().stream().map(Seed::side).distinct().toList();
    if (found.size() < 2) {
      throw new Problem(
          path
              + (found.isEmpty()
                  ? ": no account has a side. Fill in the side column for a few of each."
                  : ": every account is on the side '"
                      + found.get(0)
                      + "'. Add a few of the other side."));
    }
    return new Seeds(column.ordered(path, options), List.copyOf(seeds.values()));
  }
}
