package org.ripplegraph.procedures.tallies;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.EnumSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Kind;
import org.ripplegraph.procedures.projection.Percentiles;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Labels;

/**
 * A value of each node, spelled much as in Cypher. docs/graph.md lists them.
 *
 * <p>A field's name must spell out the properties that it reads: that is how a figure is known to
 * outlive a write to others.
 */
record Field(Kind kind, IntToLongFunction cells) {
  private static final String PRESENT = " IS NOT NULL";
  private static final Pattern ABOVE = Pattern.compile("(.+) > (\\d{1,9})");

  static Field of(Projection projection, Labels label, String name) {
    Matcher above = ABOVE.matcher(name);
    if (above.matches()) {
      Field inner = of(projection, label, above.group(1));
      int bound = Integer.parseInt(above.group(2));
      return flag(node -> inner.number(node) > bound);
    } else if (name.endsWith(PRESENT)) {
      Field inner = of(projection, label, name.substring(0, name.length() - PRESENT.length()));
      return flag(node -> inner.cell(node) != 0);
    } else if (label == Labels.Tweet && name.startsWith("author.")) {
      return far(projection, Labels.User, name, projection.get(Column.AUTHOR)::node);
    } else if (label != Labels.User && name.startsWith("original.")) {
      return far(
          projection,
          Labels.Tweet,
          name,
          label == Labels.Tweet ? projection.originals() : projection.get(Column.START)::node);
    }
    return name.equals("node") ? whole(node -> node) : own(projection, label, name);
  }

  private static Field far(
      Projection projection, Labels label, String name, IntUnaryOperator step) {
    Field inner = of(projection, label, name.substring(name.indexOf('.') + 1));
    return new Field(
        inner.kind,
        node -> {
          int other = step.applyAsInt(node);
          return other == Projection.NONE ? 0 : inner.cell(other);
        });
  }

  private static Field own(Projection projection, Labels label, String name) {
    return switch (label + " " + name) {
      case "User influence * tweets" -> {
        Cells influence = projection.get(Column.INFLUENCE);
        Cells tweets = projection.get(Column.TWEETS);
        yield measure(
            node ->
                tweets.has(node)
                    ? influence.number(node) * (double) tweets.count(node)
                    : Double.NaN);
      }
      case "User influencePercentile" -> measure(Percentiles.of(projection));
      case "User lead(affinities)" -> new Field(Kind.NUMBER, projection.get(Column.LEAD)::get);
      case "User credit" -> credit(projection);
      case "Tweet isRetweet" -> flag(projection.get(Column.ORIGINAL)::has);
      case "Tweet retweets" -> whole(Buckets.retweets(projection)::size);
      case "Tweet side" ->
          new Field(Kind.WORD, sides(projection, found -> found.isEmpty() ? 0 : found.getInt(0)));
      case "Tweet count(side)" -> whole(sides(projection, IntList::size));
      case "Tweet createdAt.epochSeconds" -> {
        Cells times = projection.get(Column.CREATED_AT);
        yield new Field(
            Kind.COUNT,
            node ->
                times.has(node) ? Kind.ofWhole(Math.floorDiv(times.time(node), Times.SECOND)) : 0);
      }
      default ->
          Column.of(label, name)
              .filter(
                  column ->
                      EnumSet.of(Kind.MARK, Kind.FLAG, Kind.WORD, Kind.COUNT, Kind.NUMBER)
                          .contains(column.kind))
              .map(column -> new Field(column.kind, projection.get(column)::get))
              .orElseThrow(
                  () ->
                      new Problem(
                          "The projection has no field '" + name + "' of a " + label + "."));
    };
  }

  /** The retweets of a user's own originals. */
  private static Field credit(Projection projection) {
    Buckets retweets = Buckets.retweets(projection);
    Cells authors = projection.get(Column.AUTHOR);
    Cells starts = projection.get(Column.START);
    Int2IntOpenHashMap sums = new Int2IntOpenHashMap();
    for (int cascade : projection.nodes(Column.START)) {
      sums.addTo(authors.node(starts.node(cascade)), retweets.size(starts.node(cascade)));
    }
    return whole(sums::get);
  }

  /** {@code pick} takes the different sides of a tweet's hashtags. */
  private static IntToLongFunction sides(Projection projection, ToIntFunction<IntList> pick) {
    Cells sides = projection.get(Column.SIDE);
    IntList found = new IntArrayList();
    IntConsumer add =
        hashtag -> {
          if (sides.has(hashtag) && !found.contains((int) sides.get(hashtag))) {
            found.add((int) sides.get(hashtag));
          }
        };
    return tweet -> {
      found.clear();
      projection.forEachHashtag(tweet, add);
      return pick.applyAsInt(found);
    };
  }

  private static Field flag(IntPredicate test) {
    return new Field(Kind.FLAG, node -> Kind.ofFlag(test.test(node)));
  }

  private static Field whole(IntToLongFunction count) {
    return new Field(Kind.COUNT, node -> Kind.ofWhole(count.applyAsLong(node)));
  }

  private static Field measure(IntToDoubleFunction number) {
    return new Field(Kind.NUMBER, node -> Kind.ofNumber(number.applyAsDouble(node)));
  }

  long cell(int node) {
    return cells.applyAsLong(node);
  }

  /** NaN where there is none. True is 1. */
  double number(int node) {
    long cell = cell(node);
    return cell == 0
        ? Double.NaN
        : switch (kind) {
          case COUNT -> (double) Kind.toWhole(cell);
          case NUMBER -> Kind.toNumber(cell);
          case FLAG -> cell == Kind.ofFlag(true) ? 1 : 0;
          default -> throw new Problem("Only numbers can be ranked, compared or listed.");
        };
  }

  @Nullable Object value(Projection projection, int node) {
    long cell = cell(node);
    return cell == 0
        ? null
        : switch (kind) {
          case COUNT -> Long.valueOf(Kind.toWhole(cell));
          case NUMBER -> Double.valueOf(Kind.toNumber(cell));
          case FLAG -> cell == Kind.ofFlag(true);
          case WORD -> projection.word(cell);
          default -> true;
        };
  }
}
