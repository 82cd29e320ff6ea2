package org.ripplegraph.input.audit;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;

/** The columns that no reader looks at, by what their names suggest. */
public record Unread(
    List<Cell> links,
    List<Cell> kinds,
    List<Cell> followers,
    List<Cell> times,
    List<Cell> unjudged,
    @Nullable Cell mark) {
  /** A column, under the name that the file gives it. */
  record Cell(String written, Header.Column column) {
    @Nullable String in(Row row) {
      return row.at(column.places()[0]);
    }
  }

  /** {@code unjudged} tells the columns that had no values in the sample. */
  public static Unread of(Header header, Set<String> read, Predicate<String> unjudged) {
    List<Cell> all =
        IntStream.range(0, header.names().size())
            .filter(place -> !read.contains(header.names().get(place)))
            .mapToObj(
                place ->
                    new Cell(
                        header.written().get(place),
                        new Header.Column(header.names().get(place), new int[] {place})))
            .toList();
    return new Unread(
        named(all, name -> Names.isRetweet(name) || Names.mayBeRetweet(name)),
        named(all, Names::isKind),
        named(all, Names::isFollowers),
        named(all, Names::isTime),
        named(all, unjudged.and(Names::saysNothing)),
        null);
  }

  /** For a row in which a column that is read says "retweet", to no effect without a link. */
  public Unread withKind(Header header, Header.Column column) {
    return column.present()
        ? new Unread(
            links,
            kinds,
            followers,
            times,
            unjudged,
            new Cell(header.written().get(column.places()[0]), column))
        : this;
  }

  private static List<Cell> named(List<Cell> all, Predicate<String> test) {
    return all.stream().filter(cell -> test.test(cell.column.name())).toList();
  }
}
