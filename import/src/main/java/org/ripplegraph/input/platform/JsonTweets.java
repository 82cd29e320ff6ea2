package org.ripplegraph.input.platform;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ripplegraph.input.json.Chunk;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.JsonFields;
import org.ripplegraph.input.json.JsonRecords;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;

/** Reads a JSON file of any platform: this thread unpacks and cuts it while others parse. */
public final class JsonTweets {
  /** v1.1 is last, since it accepts the least specific shape. */
  private static final List<JsonFormat> FORMATS =
      List.of(new Gnip(), new Mastodon(), new Bluesky(), new TwitterV2(), new TwitterV1());

  /** Search results and feeds hold their records under one of these. */
  private static final List<String> WRAPPERS =
      List.of("statuses", "results", "feed", "posts", "profiles", "tweets");

  private static final JsonFields FIELDS =
      new JsonFields(
          FORMATS.stream().map(JsonFormat::fields).collect(Collectors.joining(" "))
              + " "
              + String.join(" ", WRAPPERS));
  private static final Item UNKNOWN =
      new Item.Rejected("a JSON object that is not a tweet, post or notice of any known format");

  /** Bytes read ahead of the sink. */
  private static final int AHEAD = 8 << 20;

  private record Parsed(List<Item> items, LongArrayList lines, int weight) {}

  private JsonTweets() {}

  /** Throws {@link NotTweets} if the file is a single object of some other kind. */
  public static void read(Source source, Executor parsers, Sink sink) {
    JsonRecords records = JsonRecords.of(source.bytes());
    Deque<CompletableFuture<Parsed>> pending = new ArrayDeque<>();
    IOException damage = null;
    int ahead = 0;
    boolean delivered = false;
    try {
      for (Chunk next = records.next(); next != null; next = records.next()) {
        Chunk chunk = next;
        pending.add(CompletableFuture.supplyAsync(() -> parse(chunk), parsers));
        for (ahead += chunk.weight(); ahead > AHEAD; delivered = true) {
          ahead -= deliver(pending.remove().join(), source, sink);
        }
      }
    } catch (IOException e) {
      damage = e;
    }
    if (!delivered
        && pending.size() == 1
        && pending.element().join().items.equals(List.of(UNKNOWN))) {
      throw new NotTweets("a JSON object of some other kind");
    }
    pending.forEach(parsed -> deliver(parsed.join(), source, sink));
    if (damage != null) {
      sink.accept(source.name(), records.line(), new Item.Rejected(Sources.damage(damage)));
    }
  }

  private static int deliver(Parsed parsed, Source source, Sink sink) {
    for (int i = 0; i < parsed.items.size(); i++) {
      sink.accept(source.name(), parsed.lines.getLong(i), parsed.items.get(i));
    }
    return parsed.weight;
  }

  private static Parsed parse(Chunk chunk) {
    List<Item> items = new ArrayList<>(chunk.size());
    LongArrayList lines = new LongArrayList(chunk.size());
    for (int i = 0; i < chunk.size(); i++) {
      int record = i;
      JsonFormat.guarded(
          items::add, () -> chunk.parse(record, FIELDS, json -> read(json, items::add)));
      while (lines.size() < items.size()) {
        lines.add(chunk.line(i));
      }
    }
    return new Parsed(items, lines, chunk.weight());
  }

  private static void read(Json record, Consumer<Item> out) {
    try {
      for (JsonFormat format : FORMATS) {
        if (format.read(record, out)) {
          return;
        }
      }
    } catch (BadRecord e) {
      out.accept(e.rejected());
      return;
    }
    WRAPPERS.stream()
        .filter(key -> record.get(key) instanceof List<?>)
        .findFirst()
        .ifPresentOrElse(
            key -> record.objects(key).forEach(inner -> read(inner, out)),
            () -> out.accept(UNKNOWN));
  }
}
