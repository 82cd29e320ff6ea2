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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.audit.Unread;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Table;

/**
 * Tables whose rows have no ids: Cas.In's files, and the data.csv that evently and SEISMIC cut up
 * by an index.csv. They are held until every file is read, since an index may come after its data.
 */
final class BareCascades {
  private static final int DIGEST_IN_ID = 8;

  /** A file's rows. One that was rejected keeps its place, with no time. */
  private record Data(
      Audit audit,
      FileFormat format,
      String folder,
      String stem,
      LongArrayList lines,
      LongArrayList times,
      LongArrayList absoluteTimes,
      LongArrayList followers,
      List<@Nullable String> users,
      List<@Nullable String> screenNames) {
    void add(
        long line,
        long time,
        long absolute,
        long count,
        @Nullable String user,
        @Nullable String name) {
      lines.add(line);
      times.add(time);
      absoluteTimes.add(absolute);
      followers.add(count);
      users.add(user);
      screenNames.add(name);
    }
  }

  /** {@code span} is null for a whole file. */
  private record Part(
      String name, Data data, int from, int to, String digest, BareIndex.@Nullable Span span) {}

  private final List<Data> tables = new ArrayList<>();
  private final Map<String, List<BareIndex.Span>> indexes = new TreeMap<>();

  void readData(Source source, Table table, Columns columns, Audit audit) {
    Data data =
        new Data(
            audit,
            columns.format("Cas.In or evently"),
            source.folder(),
            source.stem(),
            new LongArrayList(),
            new LongArrayList(),
            new LongArrayList(),
            new LongArrayList(),
            new ArrayList<>(),
            new ArrayList<>());
    RowReader cells = new RowReader(columns, audit);
    Unread unread = columns.unread();
    audit.allowRelativeTimes();
    table.forEach(
        true,
        row -> {
          long time = cells.time(row);
          if (time == Times.UNKNOWN) {
            throw new BadRecord("the row has no " + columns.of(Field.TIME).name());
          }
          long followers = cells.count(row, Field.MAGNITUDE);
          if (followers == Profile.UNKNOWN) {
            audit.inspectFollowers(unread, row);
          }
          data.add(
              row.line(),
              time,
              row.timeIfSound(columns.of(Field.ABSOLUTE_TIME)),
              followers,
              cells.accountId(row, Field.USER_ID, Field.SCREEN_NAME),
              cells.text(row, Field.SCREEN_NAME));
        },
        (line, fault) -> {
          // Without its original, every other row would get a wrong result.
          if (data.times.isEmpty()) {
            throw fault.at(source.name(), line);
          }
          audit.reject(line, fault);
          data.add(line, Times.UNKNOWN, Times.UNKNOWN, Profile.UNKNOWN, null, null);
        });
    tables.add(data);
  }

  void readIndex(Source source, Table table) {
    List<BareIndex.Span> spans = BareIndex.read(source.name(), table);
    if (!spans.isEmpty() && indexes.put(source.folder(), spans) != null) {
      throw new Problem(
          source.name()
              + ": its folder has two index files. Keep each index.csv in a folder with its"
              + " data.csv.");
    }
  }

  void finish(CascadeNames stored) {
    List<Audit> audits = tables.stream().map(Data::audit).toList();
    List<Part> parts = new ArrayList<>();
    indexes.forEach((folder, spans) -> cutUp(folder, spans, parts));
    for (Data data : tables) {
      long first = data.times.isEmpty() ? 0 : data.times.getLong(0);
      boolean restarts =
          IntStream.range(1, data.times.size())
              .anyMatch(i -> data.times.getLong(i) == first && data.times.getLong(i - 1) > first);
      if (restarts && data.stem.equals("data")) {
        throw new Problem(
            data.audit.file()
                + ": its times start again partway, so it holds several cascades. Import it"
                + " together with its index.csv.");
      }
      if (restarts
          || data.times.longStream().anyMatch(time -> time < first && time != Times.UNKNOWN)) {
        data.audit.warn(
            "its rows are not in time order; it is read as one cascade whose original is"
                + " the first row");
      }
      if (!data.times.isEmpty()) {
        parts.add(part(data.stem, data, 0, data.times.size(), null));
      }
    }
    tables.clear();
    // Sorted, so that which file keeps a shared name does not depend on the order they were given
    // in.
    parts.sort(Comparator.comparing(Part::name).thenComparing(Part::digest));
    Map<String, String> taken = new HashMap<>();
    for (Part part : parts) {
      emit(part, freeId(part, stored, taken));
    }
    audits.forEach(Audit::finish);
  }

  private void cutUp(String folder, List<BareIndex.Span> spans, List<Part> parts) {
    BareIndex.Span last = spans.get(spans.size() - 1);
    Data data =
        tables.stream()
            .filter(t -> t.folder.equals(folder) && t.times.size() == last.to())
            .max(Comparator.comparing(t -> t.stem.equals("data")))
            .orElseThrow(
                () ->
                    new BadRecord(
                            "the index needs a data.csv of "
                                + last.to()
                                + " rows beside it; import the folder, or both files")
                        .at(last.file(), last.line()));
    tables.removeIf(t -> t.audit.file().equals(data.audit.file()));
    for (int i = 0; i < spans.size(); i++) {
      BareIndex.Span span = spans.get(i);
      parts.add(
          part(
              requireNonNullElse(span.id(), data.stem + "-" + (i + 1)),
              data,
              span.from(),
              span.to(),
              span));
    }
  }

  /** The digest is of the values, so the same rows saved another way are the same cascade. */
  private static Part part(
      String name, Data data, int from, int to, BareIndex.@Nullable Span span) {
    MessageDigest digest = org.apache.commons.codec.digest.DigestUtils.getSha256Digest();
    for (int i = from; i < to; i++) {
      digest.update(
          (data.times.getLong(i) + "," + data.followers.getLong(i) + "," + data.users.get(i) + "\n")
              .getBytes(UTF_8));
    }
    return new Part(name, data, from, to, HexFormat.of().formatHex(digest.digest(), 0, 12), span);
  }

  private static String freeId(Part part, CascadeNames stored, Map<String, String> taken) {
    String holder =
        taken.computeIfAbsent(
            part.name, name -> requireNonNullElse(stored.digestOf(name), part.digest));
    if (holder.equals(part.digest)) {
      return part.name;
    }
    String id = part.name + "~" + part.digest.substring(0, DIGEST_IN_ID);
    part.data.audit.warn(
        "a different cascade is already named " + part.name + ", so this one is " + id);
    return id;
  }

  /** What to add to the rows' times, so that they are dates where the files say when it began. */
  private static long start(Part part) {
    long first = part.data.times.getLong(part.from);
    long posted = part.data.absoluteTimes.getLong(part.from);
    posted = Times.isDate(posted) || part.span == null ? posted : part.span.time();
    return Times.isDate(posted) && first != Times.UNKNOWN && !Times.isDate(first)
        ? posted - first
        : 0;
  }

  private static void emit(Part part, String id) {
    Data data = part.data;
    long start = start(part);
    for (int i = part.from; i < part.to; i++) {
      String user = data.users.set(i, null);
      String name = data.screenNames.set(i, null);
      if (data.times.getLong(i) == Times.UNKNOWN) {
        continue;
      }
      long time = start + data.times.getLong(i);
      Tweet.Builder tweet =
          new Tweet.Builder(i == part.from ? id : id + ":" + (i - part.from))
              .time(time)
              .followers(data.followers.getLong(i))
              .digest(part.digest);
      if (i == part.from && part.span != null) {
        tweet.text(part.span.text()).hashtags(Hashtags.inText(part.span.text()));
      }
      Draft draft =
          new Draft(
              tweet,
              user == null ? null : Profile.bare(user, time, name, data.followers.getLong(i)));
      data.audit.accept(
          data.lines.getLong(i),
          data.format,
          i == part.from ? draft.post() : draft.retweetOf(Draft.trace(id, null, null, List.of())));
    }
  }
}
