package org.ripplegraph.input.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;

/** Some consecutive records of a file, not yet parsed. */
public final class Chunk {
  /** The starts of records that were over a limit, and whose bytes were dropped. */
  private static final int TOO_LONG = -1;

  private static final int TOO_DEEP = -2;

  final byte[] bytes;
  private final IntArrayList bounds = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();

  Chunk(byte[] bytes) {
    this.bytes = bytes;
  }

  void add(long line, int from, int to) {
    lines.add(line);
    bounds.add(from);
    bounds.add(to);
  }

  void addTooLong(long line) {
    add(line, TOO_LONG, TOO_LONG);
  }

  void addTooDeep(long line) {
    add(line, TOO_DEEP, TOO_DEEP);
  }

  public int size() {
    return lines.size();
  }

  /** How much memory it holds. */
  public int weight() {
    return bytes.length;
  }

  /** The line that a record starts on. */
  public long line(int record) {
    return lines.getLong(record);
  }

  /**
   * A record's wanted fields; null if it takes {@link #parse} to read it, or to say what is wrong.
   */
  public WantedFields.@Nullable Skimmed skim(int record, WantedFields wanted) {
    int from = bounds.getInt(2 * record);
    return from < 0 ? null : Skimmer.skim(wanted, bytes, from, bounds.getInt(2 * record + 1));
  }

  /**
   * Gives {@code each} the objects in a record, with all their fields. Throws {@link BadRecord}.
   */
  public void parse(int record, JsonFields fields, Consumer<Json> each) {
    int from = bounds.getInt(2 * record);
    int to = bounds.getInt(2 * record + 1);
    if (from < 0) {
      throw new BadRecord(from == TOO_LONG ? Messages.TOO_LONG : JsonFields.TOO_DEEP);
    }
    Consumer<Object> objects =
        value -> {
          for (Object element : value instanceof List<?> list ? list : List.of(value)) {
            if (!(element instanceof Json object)) {
              throw new BadRecord("not a JSON object: " + BadRecord.quote(element));
            }
            each.accept(object);
          }
        };
    fields.parse(bytes, from, to, objects);
  }
}
