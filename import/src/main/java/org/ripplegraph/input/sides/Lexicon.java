package org.ripplegraph.input.sides;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.TableKind;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.Numbers;

/**
 * The hashtags of two or more sides.
 *
 * @param sideOf each folded hashtag's side
 */
public record Lexicon(List<String> sides, Map<String, String> sideOf) {
  private static final List<String> TAG =
      List.of("hashtag", "tag", "hashtags", "tags", "name", "term");

  /** A space alone is no separator: "black lives matter" is not three hashtags. */
  private static final Pattern BETWEEN_TAGS = Pattern.compile("[,;|、，\\n#＃]");

  private static final TableKind TABLE =
      new TableKind(
          "a lexicon is a table with the columns hashtag and side",
          header -> header.find(TAG).present() && header.find(SideColumn.NAMES).present(),
          first ->
              first.size() == 2
                      && !TAG.contains(Header.normal(first.get(0)))
                      && Numbers.small(first.get(1)) == null
                  ? List.of("hashtag", "side")
                  : List.of());

  public long count(String side) {
    return sideOf.values().stream().filter(side::equals).count();
  }

  /** A side's name as it is stored. */
  public static String sideName(String written) {
    return Normalizer.normalize(written, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  /**
   * Reads a table of hashtags and sides.
   *
   * @param sides the pair that was asked for, or empty
   */
  public static Lexicon read(Path path, List<String> sides, ReadOptions options) {
    SideColumn column = new SideColumn(sides);
    Map<String, String> sideOf = new TreeMap<>();
    TABLE.read(
        path,
        options,
        header ->
            row -> {
              String side = column.read(row, header);
              if (side == null) {
                return;
              }
              String cell = FormulaGuard.remove(Row.withoutEscapes(row.raw(header.find(TAG))));
              List<String> tags = Hashtags.distinct(List.of(BETWEEN_TAGS.split(cell)));
              if (tags.isEmpty()) {
                throw new BadRecord(
                    "the row has the side " + BadRecord.quote(side) + " but no hashtag");
              }
              for (String tag : tags) {
                column.place(tag, "#" + tag, side, row);
                sideOf.put(tag, side);
              }
            });
    List<String> found = column.ordered(path, options);
    if (sideOf.isEmpty()) {
      throw new Problem(
          path + ": no hashtag has a side. Fill in the side column for some of them.");
    }
    if (found.size() < 2) {
      throw new Problem(
          path
              + ": every hashtag is on the side '"
              + found.get(0)
              + "'. Add the other side's, or name both with --sides A,B.");
    }
    return new Lexicon(found, sideOf);
  }
}
