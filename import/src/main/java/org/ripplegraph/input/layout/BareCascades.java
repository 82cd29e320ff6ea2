package org.ripplegraph.input.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;

/**
 * Tables whose rows have no ids: Cas.In's files, and the data.csv that evently and SEISMIC cut up
 * by an index.csv. They are held until every file is read, since an index may come after its data.
 */
final class BareCascades {
  private static final int DIGEST_IN_ID = 8;

  /** A file's rows. One that was rejected keeps its place, with no time. */
  private record Data(
      String file,
      String folder,
      String stem,
      LongArrayList lines,
      LongArrayList times,
      LongArrayList followers,
      List<@Nullable String> users) {}

  private record Span(String file, long line, @Nullable String id, int from, int to) {}

  private record Part(String name, Data data, int from, int to, String digest) {}

  private final List<Data> tables = new ArrayList<>();
  private final Map<String, List<Span>> indexes = new TreeMap<>();

  static boolean isIndex(Header header) {
    return header.hasAll("start_ind", "end_ind");
  }

  void readData(Source source, Table table, Columns columns, Sink sink, Consumer<String> warn) {
    Data data =
        new Data(
            source.name(),
            source.folder(),
            source.stem(),
            new LongArrayList(),
            new LongArrayList(),
            new LongArrayList(),
            new ArrayList<>());
    RowReader cells = new RowReader(columns, warn);
    table.forEach(
        true,
        row -> {
          long time = cells.time(row);
          if (time == Times.UNKNOWN) {
            throw new BadRecord("the row has no " + columns.of(Field.TIME).name());
          }
          add(
              data,
              row.line(),
              time,
              cells.count(row, Field.MAGNITUDE),
              cells.accountId(row, Field.USER_ID, Field.SCREEN_NAME));
        },
        (line, fault) -> {
          // Without its original, every other row would get a wrong result.
          if (data.times.isEmpty()) {
            throw fault.at(source.name(), line);
          }
          sink.accept(source.name(), line, fault.orStop(source.name(), line));
          add(data, line, Times.UNKNOWN, Profile.UNKNOWN, null);
        });
    tables.add(data);
  }

  private static void add(Data data, long line, long time, long followers, @Nullable String user) {
    data.lines.add(line);
    data.times.add(time);
    data.followers.add(followers);
    data.users.add(user);
  }

  void readIndex(Source source, Table table) {
    Header header = table.header();
    Header.Column id = header.find(List.of("tweet_id", "cascade_id"));
    Header.Column start = header.find(List.of("start_ind"));
    Header.Column end = header.find(List.of("end_ind"));
    List<Span> spans = new ArrayList<>();
    table.forEachOrStop(
        source.name(),
        row -> {
          int from = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).to;
          if (row.count(start) != from + 1L
              || row.count(end) <= from
              || row.count(end) > Integer.MAX_VALUE) {
            throw new BadRecord(
                "the cascade should start at row "
                    + (from + 1)
                    + " of the data, counting from 1, and end there or later");
          }
          String text = row.text(id);
          spans.add(
              new Span(
                  source.name(),
                  row.line(),
                  text == null ? null : IdText.exact(text),
                  from,
                  (int) row.count(end)));
        });
    if (!spans.isEmpty() && indexes.put(source.folder(), spans) != null) {
      throw new Problem(
          source.name()
              + ": its folder has two index files. Keep each index.csv in a folder with its"
              + " data.csv.");
    }
  }

  void finish(CascadeNames stored, Sink sink) {
    List<Part> parts = new ArrayList<>();
    indexes.forEach((folder, spans) -> cutUp(folder, spans, parts));
    for (Data data : tables) {
      long first = data.times.isEmpty() ? 0 : data.times.getLong(0);
      boolean restarts =
          IntStream.range(1, data.times.size())
              .anyMatch(i -> data.times.getLong(i) == first && data.times.getLong(i - 1) > first);
      if (restarts && data.stem.equals("data")) {
        throw new Problem(
            data.file
                + ": its times start again partway, so it holds several cascades. Import it"
                + " together with its index.csv.");
      }
      if (restarts
          || data.times.longStream().anyMatch(time -> time < first && time != Times.UNKNOWN)) {
        sink.warn(
            data.file
                + ": its rows are not in time order; it is read as one cascade whose original is"
                + " the first row");
      }
      if (!data.times.isEmpty()) {
        parts.add(part(data.stem, data, 0, data.times.size()));
      }
    }
    tables.clear();
    // Sorted, so that which file keeps a shared name does not depend on the order they were given
    // in.
    parts.sort(Comparator.comparing(Part::name).thenComparing(Part::digest));
    Map<String, String> taken = new HashMap<>();
    for (Part part : parts) {
      emit(part, freeId(part, stored, taken, sink), sink);
    }
  }

  private void cutUp(String folder, List<Span> spans, List<Part> parts) {
    Span last = spans.get(spans.size() - 1);
    Data data =
        tables.stream()
            .filter(t -> t.folder.equals(folder) && t.times.size() == last.to)
            .max(Comparator.comparing(t -> t.stem.equals("data")))
            .orElseThrow(
                () ->
                    new BadRecord(
                            "the index needs a data.csv of "
                                + last.to
                                + " rows beside it; import the folder, or both files")
                        .at(last.file, last.line));
    tables.removeIf(t -> t.file.equals(data.file));
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      parts.add(
          part(requireNonNullElse(span.id, data.stem + "-" + (i + 1)), data, span.from, span.to));
    }
  }

  /** The digest is of the values, so the same rows saved another way are the same cascade. */
  private static Part part(String name, Data data, int from, int to) {
    MessageDigest digest = org.apache.commons.codec.digest.DigestUtils.getSha256Digest();
    for (int i = from; i < to; i++) {
      digest.update(
          (data.times.getLong(i) + "," + data.followers.getLong(i) + "," + data.users.get(i) + "\n")
              .getBytes(UTF_8));
    }
    return new Part(name, data, from, to, HexFormat.of().formatHex(digest.digest(), 0, 12));
  }

  private static String freeId(
      Part part, CascadeNames stored, Map<String, String> taken, Sink sink) {
    String holder =
        taken.computeIfAbsent(
            part.name, name -> requireNonNullElse(stored.digestOf(name), part.digest));
    if (holder.equals(part.digest)) {
      return part.name;
    }
    String id = part.name + "~" + part.digest.substring(0, DIGEST_IN_ID);
    sink.warn(
        part.data.file
            + ": a different cascade is already named "
            + part.name
            + ", so this one is "
            + id);
    return id;
  }

  private static void emit(Part part, String id, Sink sink) {
    Data data = part.data;
    for (int i = part.from; i < part.to; i++) {
      long time = data.times.getLong(i);
      String user = data.users.set(i, null);
      if (time == Times.UNKNOWN) {
        continue;
      }
      Tweet.Builder tweet =
          new Tweet.Builder(i == part.from ? id : id + ":" + (i - part.from))
              .time(time)
              .followers(data.followers.getLong(i))
              .digest(part.digest);
      String name = user != null && user.startsWith(Profile.BY_NAME) ? user.substring(1) : null;
      Draft draft =
          new Draft(
              tweet,
              user == null ? null : Profile.bare(user, time, name, data.followers.getLong(i)));
      sink.accept(
          data.file,
          data.lines.getLong(i),
          i == part.from ? draft.post() : draft.retweetOf(Draft.trace(id, null, null, List.of())));
    }
  }
}
