package org.ripplegraph.schema;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Urls;

/** A pointer as an edge, and as the node that it leads to where that is no Tweet or User. */
public final class PointerProperties {
  private PointerProperties() {}

  /** Gives each of the edge's properties its value, or null where it has none. */
  public static void write(Pointer pointer, BiConsumer<String, @Nullable Object> to) {
    to.accept("userId", pointer.userId());
    to.accept("screenName", pointer.screenName());
    to.accept("text", pointer.text());
    to.accept("createdAt", Values.time(pointer.time()));
  }

  /** As text, since Spark has no Neo4j. */
  public static String label(Pointer.Kind kind) {
    return kind.answers() ? "Cited" : kind == Pointer.Kind.LINKS_TO ? "Link" : "Mentioned";
  }

  /** The property that holds a pointer's target. */
  public static String key(Pointer.Kind kind) {
    return kind == Pointer.Kind.LINKS_TO ? "url" : "id";
  }

  /** The same for the node, given all the pointers to it {@link Pointer#joinedWith joined}. */
  public static void writeNode(Pointer joined, BiConsumer<String, @Nullable Object> to) {
    to.accept(key(joined.kind()), joined.target());
    switch (joined.kind()) {
      case LINKS_TO -> to.accept("domain", Urls.domain(joined.target()));
      case MENTIONS -> to.accept("screenName", joined.screenName());
      default -> write(joined, to);
    }
  }

  /** Takes the key of the node that an edge leads to, and the edge's properties. */
  public static Pointer read(Pointer.Kind kind, String target, Map<?, ?> properties) {
    String userId = Values.toText(properties.get("userId"));
    String screenName = Values.toText(properties.get("screenName"));
    // A mention by name may lead to a user with an id, which its record did not give.
    Pointer mention = kind == Pointer.Kind.MENTIONS ? Pointer.mention(userId, screenName) : null;
    return mention != null
        ? mention
        : new Pointer(
            kind,
            target,
            userId,
            screenName,
            Values.toText(properties.get("text")),
            Values.toTime(properties.get("createdAt")));
  }

  public static Map<String, Object> toRow(Pointer pointer) {
    Map<String, Object> row =
        new HashMap<>(Map.of("kind", pointer.kind().name(), "target", pointer.target()));
    write(pointer, Values.into(row));
    return row;
  }

  public static Pointer fromRow(Map<?, ?> row) {
    return read(
        Pointer.Kind.valueOf(String.valueOf(row.get("kind"))),
        String.valueOf(row.get("target")),
        row);
  }
}
