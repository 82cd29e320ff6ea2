package org.ripplegraph.input.platform;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.audit.Names;
import org.ripplegraph.input.json.Chunk;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.JsonFields;
import org.ripplegraph.input.json.WantedFields;
import org.ripplegraph.input.layout.Binder;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;

/**
 * Tells what one file's objects are, on any thread. It first parses only the fields that platforms
 * have. If those do not make a tweet, or another field may hold what the tweet lacks, it parses
 * all.
 */
final class ObjectReader {
  /** Search results, feeds, captures and databases hold their records under one of these. */
  private static final List<String> WRAPPERS =
      List.of(
          "statuses",
          "results",
          "feed",
          "posts",
          "profiles",
          "tweets",
          "records",
          "items",
          "orderedItems",
          "data",
          "thread",
          "tweet",
          "_source");

  /** A hint beside those of {@link Names}: the name is what is left of a nested one. */
  private static final int FLATTENED = 4;

  /** An id, a time and a text at least. */
  private static final int PLAIN_IN_A_ROW = 3;

  private static final Map<DateRules, WantedFields> WANTED = new ConcurrentHashMap<>();

  private final List<JsonFormat> formats;
  private final XGraphQl graphQl = new XGraphQl();
  private final Binder binder;
  private final WantedFields wanted;
  private final JsonFields all;
  private final boolean columnsAreNamed;
  private final Set<String> overridden;

  /** {@code companion} is what another file says of this one's tweets. */
  ObjectReader(Source source, Json companion, ReadOptions options, Binder binder) {
    this.binder = binder;
    formats =
        List.of(
            new Gnip(),
            new Mastodon(),
            new Bluesky(options),
            new CollectorLines(),
            graphQl,
            new Archive(source.variable(), companion),
            new TwitterV2(companion),
            new TwitterV1(),
            new MastodonArchive());
    String names =
        Stream.concat(formats.stream().map(JsonFormat::fields), WRAPPERS.stream())
            .collect(Collectors.joining(" "));
    wanted =
        WANTED.computeIfAbsent(
            options.dates(), dates -> new WantedFields(names, ObjectReader::hint, dates));
    all = JsonFields.all(options.dates());
    columnsAreNamed = !options.columns().isEmpty();
    // A name such as created_at is meant for some table beside the platform's own records.
    Set<String> own =
        Set.copyOf(
            List.of(
                Header.normal(
                        (new TwitterV1().fields() + " author_id author username").replace(' ', ','))
                    .split(",")));
    overridden =
        binder
            .overridden()
            .filter(name -> !own.contains(name.substring(name.lastIndexOf('.') + 1)))
            .collect(Collectors.toSet());
  }

  private static int hint(String name) {
    return Names.hint(name) | (Flat.isNested(name, null) ? FLATTENED : 0);
  }

  JsonFields allFields() {
    return all;
  }

  /** Adds what a record holds. */
  void read(Chunk chunk, int record, List<Entry> entries) {
    int start = entries.size();
    WantedFields.Skimmed skimmed = columnsAreNamed ? null : chunk.skim(record, wanted);
    if (skimmed != null) {
      Found found = new Found(chunk.line(record), false, entries);
      known(skimmed.object(), found);
      if (!found.unknown && (skimmed.hints() & (found.lacks | FLATTENED)) == 0) {
        return;
      }
      entries.subList(start, entries.size()).clear();
    }
    Found found = new Found(chunk.line(record), true, entries);
    found.guarded(() -> chunk.parse(record, all, object -> whole(object, found)));
  }

  /** Adds what an object holds that has all its fields. */
  void read(long line, Json object, List<Entry> entries) {
    whole(object, new Found(line, true, entries));
  }

  private void known(Json object, Found found) {
    if (!platforms(object, found)) {
      List<Json> inside = wrapped(object);
      found.unknown |= inside.isEmpty();
      inside.forEach(inner -> known(inner, found));
    }
  }

  private boolean platforms(Json object, Found found) {
    try {
      for (JsonFormat format : formats) {
        if (format.read(object, found)) {
          return true;
        }
      }
      return false;
    } catch (BadRecord e) {
      found.add(e.rejected());
      found.unknown = true;
      return true;
    }
  }

  /** Beside an id of its own, a list is more likely a part of a tweet than a list of tweets. */
  private static List<Json> wrapped(Json object) {
    for (String key : WRAPPERS) {
      if (object.get(key) instanceof Json one && isPlatforms(one, key)) {
        return List.of(one);
      }
      if (object.get(key) instanceof List<?>
          && !object.has("text")
          && !object.objects(key).isEmpty()) {
        return object.objects(key);
      }
    }
    return List.of();
  }

  /** One object under a wrapper's name may as well be a part of an unknown layout. */
  private static boolean isPlatforms(Json inner, String key) {
    return key.equals("_source")
        || Stream.of("legacy", "__typename", "post", "user", "account", "notFound", "blocked")
            .anyMatch(inner::has)
        || (inner.has("author_id") && inner.has("text"));
  }

  private void whole(Json given, Found found) {
    found.guarded(
        () -> {
          Json object = unwrapped(given);
          if (isOverridden(object)
              || !(platforms(object, found)
                  || unwrapEach(object, found)
                  || isResponse(object, found))) {
            found.entries.add(new Entry(found.line, Entry.NONE, null, Flat.of(object)));
          }
        });
  }

  /**
   * A row may have an account of X's deep in a cell, such as a video's maker, and is a row still.
   */
  private boolean isResponse(Json object, Found found) {
    int start = found.entries.size();
    boolean read = graphQl.readResponse(object, found);
    List<Entry> added = found.entries.subList(start, found.entries.size());
    int[] plain = {0};
    object.forEach(
        (name, value) -> plain[0] += value instanceof String || value instanceof Number ? 1 : 0);
    if (read
        && plain[0] >= PLAIN_IN_A_ROW
        && added.stream().allMatch(entry -> entry.item() instanceof Item.Account)) {
      added.clear();
      return false;
    }
    return read;
  }

  private boolean unwrapEach(Json object, Found found) {
    List<Json> inside = wrapped(object);
    inside.forEach(inner -> whole(inner, found));
    return !inside.isEmpty()
        || (WRAPPERS.stream()
                .anyMatch(
                    key ->
                        object.get(key) instanceof List<?> list
                            && list.isEmpty()
                            && object.holdsOnly(Set.of(key, "cursor", "search_metadata")))
            && found.notice("empty pages"));
  }

  private Json unwrapped(Json object) {
    boolean[] nested = {false};
    object.forEach((name, value) -> nested[0] |= Flat.isNested(name, value));
    if (!nested[0]) {
      return object;
    }
    Flat flat = Flat.of(object);
    return binder.isReadFlat(new Header(flat.names())) ? object : flat.nested(all);
  }

  private boolean isOverridden(Json object) {
    return !overridden.isEmpty()
        && Flat.of(object).names().stream().map(Header::normal).anyMatch(overridden::contains);
  }

  private static final class Found implements JsonFormat.Out {
    final long line;
    final boolean whole;
    final List<Entry> entries;
    boolean unknown;

    /** The hints that would matter, since some tweet lacks what they point to. */
    int lacks;

    Found(long line, boolean whole, List<Entry> entries) {
      this.line = line;
      this.whole = whole;
      this.entries = entries;
    }

    @Override
    public void add(Item item) {
      entries.add(new Entry(line, Entry.NONE, item, null));
    }

    @Override
    public void add(FileFormat format, Item.Post post, Json from) {
      boolean hasFields = !from.isEmpty();
      if (hasFields) {
        lacks |=
            (post.original() == null ? Names.RETWEET : 0)
                | (post.tweet().followers() == Profile.UNKNOWN ? Names.FOLLOWERS : 0);
      }
      entries.add(new Entry(line, format, post, whole && hasFields ? Flat.of(from) : null));
    }
  }
}
