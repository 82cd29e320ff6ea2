package org.ripplegraph.input.platform;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.json.Chunk;
import org.ripplegraph.input.json.Cutter;
import org.ripplegraph.input.json.Frames;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.JsonRecords;
import org.ripplegraph.input.json.Parsers;
import org.ripplegraph.input.layout.Binder;
import org.ripplegraph.input.layout.ObjectRows;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Spellings;

/**
 * Reads a file of objects: other threads unpack, cut and parse it, and this one takes the results.
 */
public final class JsonTweets {
  private static final String UNKNOWN = "JSON of no known tool";

  /** Bytes read ahead of the sink. */
  private static final int AHEAD = 8 << 20;

  private record Parsed(List<Entry> entries, int weight) {}

  private final Source source;
  private final ObjectReader reader;
  private final ObjectRows rows;
  private final Audit audit;

  /** {@code companion} is what another file says of this one's tweets. */
  public JsonTweets(
      Source source, Json companion, ReadOptions options, Binder binder, Audit audit) {
    this.source = source;
    this.audit = audit;
    reader = new ObjectReader(source, companion, options, binder);
    rows = new ObjectRows(binder, Spellings.of(options), audit, UNKNOWN);
  }

  /** Throws {@link NotTweets} if the file is a single object of some other kind. */
  public void read(Parsers parsers) {
    BufferedInputStream bytes = org.apache.commons.io.IOUtils.buffer(source.bytes());
    if (Frames.begins(Sources.start(bytes))) {
      readFrame(bytes);
    } else {
      readRecords(JsonRecords.of(bytes), parsers);
    }
    rows.finish();
  }

  private void readFrame(InputStream bytes) {
    List<Entry> entries = new ArrayList<>();
    try {
      Frames.read(bytes, reader.allFields(), object -> reader.read(1, object, entries));
    } catch (BadRecord e) {
      entries.add(new Entry(1, Entry.NONE, e.rejected(), null));
    } catch (IOException e) {
      entries.add(new Entry(1, Entry.NONE, new Item.Rejected(Sources.damage(e)), null));
    }
    if (Entry.areRows(entries)) {
      rows.learn(source.stem(), Entry.rows(entries.stream()));
    }
    // The frame is one object, whatever number of rows it has.
    if (!entries.isEmpty() && entries.stream().allMatch(entry -> entry.item() == null)) {
      requireTweet(entries.get(0));
    }
    entries.forEach(entry -> entry.deliver(rows, audit));
  }

  private void readRecords(JsonRecords records, Parsers parsers) {
    Deque<CompletableFuture<Parsed>> pending = new ArrayDeque<>();
    IOException damage = null;
    int ahead = 0;
    boolean delivered = false;
    try (Cutter cutter = new Cutter(records, parsers)) {
      for (Chunk chunk = cutter.next(); chunk != null; chunk = cutter.next()) {
        pending.add(CompletableFuture.completedFuture(chunk).thenApplyAsync(this::parse, parsers));
        for (ahead += chunk.weight(); ahead > AHEAD; delivered = true) {
          if (!delivered) {
            learn(pending);
          }
          ahead -= deliver(parsers.await(pending.remove()));
        }
      }
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof IOException failure)) {
        throw e.getCause() instanceof Problem problem ? problem : e;
      }
      damage = failure;
    }
    if (!delivered) {
      learn(pending);
    }
    if (!delivered && pending.size() == 1 && pending.element().join().entries.size() == 1) {
      requireTweet(pending.element().join().entries.get(0));
    }
    pending.forEach(parsed -> deliver(parsers.await(parsed)));
    if (damage != null) {
      audit.accept(records.line(), Entry.NONE, new Item.Rejected(Sources.damage(damage)));
    }
  }

  /** What has been read ahead is the sample. */
  private void learn(Deque<CompletableFuture<Parsed>> pending) {
    Supplier<Stream<List<Entry>>> chunks =
        () -> pending.stream().map(parsed -> parsed.join().entries);
    if (Entry.areRows(
        chunks.get().filter(entries -> !entries.isEmpty()).findFirst().orElse(List.of()))) {
      rows.learn(source.stem(), Entry.rows(chunks.get().flatMap(List::stream)));
    }
  }

  private void requireTweet(Entry only) {
    String fault =
        only.item() == null && only.object() != null ? rows.faultOf(only.object()) : null;
    if (fault != null) {
      throw new NotTweets("a JSON object " + fault);
    }
  }

  private int deliver(Parsed parsed) {
    for (Entry entry : parsed.entries) {
      entry.deliver(rows, audit);
    }
    return parsed.weight;
  }

  private Parsed parse(Chunk chunk) {
    List<Entry> entries = new ArrayList<>(chunk.size());
    for (int i = 0; i < chunk.size(); i++) {
      reader.read(chunk, i, entries);
    }
    return new Parsed(entries, chunk.weight());
  }
}
