package org.ripplegraph.store;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.kernel.api.exceptions.Status;
import org.ripplegraph.cypher.QueryFailed;

/** Neo4j's values and errors, as the rest of the program wants them. */
final class PlainValues {
  private static final Pattern OURS = Pattern.compile("(?s)^.*?org\\.ripplegraph\\.[\\w.]+: ");

  private PlainValues() {}

  static @Nullable Object of(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof ZonedDateTime) {
      return value;
    }
    if (value instanceof Entity entity) {
      return of(new TreeMap<>(entity.getAllProperties()));
    }
    if (value instanceof org.neo4j.driver.types.Entity entity) {
      return of(new TreeMap<>(entity.asMap()));
    }
    if (value instanceof org.neo4j.driver.types.Path path) {
      List<Object> steps = new ArrayList<>(List.of(path.start()));
      path.forEach(segment -> Collections.addAll(steps, segment.relationship(), segment.end()));
      return of(steps);
    }
    // The driver spells these otherwise than the embedded database.
    if (value instanceof org.neo4j.driver.types.IsoDuration span) {
      return org.neo4j.values.storable.DurationValue.duration(
              span.months(), span.days(), span.seconds(), span.nanoseconds())
          .toString();
    }
    if (value instanceof org.neo4j.driver.types.Point point) {
      double[] at =
          Double.isNaN(point.z())
              ? new double[] {point.x(), point.y()}
              : new double[] {point.x(), point.y(), point.z()};
      return org.neo4j.values.storable.Values.pointValue(
              org.neo4j.values.storable.CoordinateReferenceSystem.get(point.srid()), at)
          .toString();
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> plain = new TreeMap<>();
      map.forEach((key, inner) -> plain.put(key.toString(), of(inner)));
      return plain;
    }
    if (value instanceof double[] numbers) {
      // A tally has millions, which need not all be boxed.
      return DoubleArrayList.wrap(numbers);
    }
    List<@Nullable Object> plain = new ArrayList<>();
    if (value instanceof Iterable<?> elements) {
      elements.forEach(element -> plain.add(of(element)));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) {
        plain.add(of(java.lang.reflect.Array.get(value, i)));
      }
    } else {
      return value.toString();
    }
    return plain;
  }

  /** Neo4j wraps a procedure's message in the names of the procedure and the exception. */
  static QueryFailed failure(Throwable e) {
    String message = OURS.matcher(String.valueOf(e.getMessage())).replaceFirst("");
    return ExceptionUtils.stream(e).anyMatch(PlainValues::isOfDeleted)
        ? new QueryFailed.Overtaken(message, e)
        : new QueryFailed(message, e);
  }

  private static boolean isOfDeleted(Throwable e) {
    if (e instanceof Neo4jException fromServer) {
      // Of what a procedure threw, a server sends only the name and the message.
      return fromServer.code().equals(Status.Statement.EntityNotFound.code().serialize())
          || String.valueOf(e.getMessage()).contains(NotFoundException.class.getName());
    }
    return e instanceof NotFoundException
        || (e instanceof Status.HasStatus known
            && known.status() == Status.Statement.EntityNotFound);
  }
}
