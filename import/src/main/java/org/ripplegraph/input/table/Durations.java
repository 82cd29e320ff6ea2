package org.ripplegraph.input.table;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Type;

/** Parquet has no durations. Arrow writes plain numbers, and their unit in a schema of its own. */
final class Durations {
  private static final int CONTINUATION = -1;

  private Durations() {}

  /** For each column that is one, the decimals that make its numbers seconds. */
  static Map<String, Integer> in(Map<String, String> metadata, int columns) {
    Map<String, Integer> decimals = new HashMap<>();
    String encoded = metadata.get("ARROW:schema");
    if (encoded == null) {
      return decimals;
    }
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(encoded));
    bytes.position(bytes.getInt(0) == CONTINUATION ? 8 : 4);
    Schema schema = (Schema) Message.getRootAsMessage(bytes.slice()).header(new Schema());
    for (int i = 0; i < Math.min(columns, schema.fieldsLength()); i++) {
      Field field = schema.fields(i);
      if (field.typeType() == Type.Duration) {
        // The units are seconds, then milli-, micro- and nanoseconds.
        decimals.put(field.name(), 3 * (((Duration) field.type(new Duration())).unit() & 3));
      }
    }
    return decimals;
  }
}
