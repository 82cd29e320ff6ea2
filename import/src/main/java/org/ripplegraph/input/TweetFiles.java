package org.ripplegraph.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.io.input.ProxyInputStream;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.Gaps;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.Parsers;
import org.ripplegraph.input.layout.Binder;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.layout.RoundedLinks;
import org.ripplegraph.input.layout.TableTweets;
import org.ripplegraph.input.platform.Companions;
import org.ripplegraph.input.platform.JsonTweets;
import org.ripplegraph.input.platform.LocalIds;
import org.ripplegraph.input.platform.ObjectTables;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.record.Stage;
import org.ripplegraph.input.source.Part;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.table.Table;

/** Reads files, folders and archives of tweets into a sink. */
public final class TweetFiles implements AutoCloseable {
  /** The kind of notice that stands for a file which was skipped. */
  public static final String OTHER_FILES = "files of other kinds";

  private final ReadOptions options;
  private final Sink destination;
  private final LocalIds localIds;
  private final RoundedLinks sink;
  private final Binder binder;
  private final TableTweets tables;
  private final Companions companions = new Companions(this::readJson);
  private final Gaps gaps = new Gaps();
  private final Map<String, Long> linesBefore = new HashMap<>();

  /** They wait here, since any thread may unpack a file and only one may call the sink. */
  private final Queue<String> assumptions = new ConcurrentLinkedQueue<>();

  private final Parsers parsers;

  public TweetFiles(ReadOptions asked, Sink destination, int threads) {
    this.destination = destination;
    options = asked.warningTo(assumptions::add);
    localIds =
        new LocalIds(
            new Stage(destination) {
              @Override
              public void accept(String file, long line, Item item) {
                next.accept(
                    file,
                    linesBefore.isEmpty() ? line : line + linesBefore.getOrDefault(file, 0L),
                    item);
              }

              @Override
              public void finish() {}
            });
    sink = new RoundedLinks(localIds);
    binder = new Binder(options);
    tables = new TableTweets(options, binder);
    parsers = new Parsers(threads);
  }

  /**
   * Everything under {@code paths}, in the order in which it is to be read.
   *
   * @param leaveOut files and folders that are not tweets even if a folder holds them
   */
  public static List<Part> parts(List<Path> paths, Collection<Path> leaveOut) {
    Set<Path> named = Set.copyOf(paths);
    return Companions.grouped(
            paths.stream().flatMap(path -> Sources.files(path, leaveOut).stream()).toList())
        .stream()
        .flatMap(List::stream)
        .map(file -> Part.whole(file, named.contains(file)))
        .toList();
  }

  public static void read(
      List<Path> paths,
      Collection<Path> leaveOut,
      ReadOptions options,
      CascadeNames stored,
      Sink sink,
      Progress progress) {
    read(parts(paths, leaveOut), options, stored, sink, progress);
  }

  public static void read(
      List<Part> parts, ReadOptions options, CascadeNames stored, Sink sink, Progress progress) {
    try (TweetFiles reader =
            new TweetFiles(options, sink, Runtime.getRuntime().availableProcessors());
        Progress.Step step =
            progress.start("Reading", parts.stream().mapToLong(Part::length).sum(), "bytes")) {
      for (Part part : parts) {
        if (part.linesBefore() > 0) {
          reader.linesBefore.put(Sources.nameOf(part.file()), part.linesBefore());
        }
        reader.read(Sources.nameOf(part.file()), counted(part.open(), step), part.named());
      }
      reader.finish(stored);
    }
  }

  /** Reads one file or archive, and closes it. */
  public void read(String name, InputStream bytes, boolean named) {
    try (bytes) {
      Sources.visit(name, bytes, named, options, this::read);
    } catch (IOException e) {
      sink.accept(name, 1, new Item.Rejected(Sources.damage(e)));
    }
    while (!assumptions.isEmpty()) {
      sink.warn(assumptions.remove());
    }
  }

  /** Gives the sink what had to wait for all files, and says what the input lacks. */
  public void finish(CascadeNames stored) {
    try {
      for (String file : companions.finish()) {
        sink.warn(
            file + ": skipped, since it only describes the authors of a file that is not here");
        sink.accept(file, 1, new Item.Notice(OTHER_FILES));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    binder.requireAllSeen();
    tables.finish(stored);
    sink.finish();
    localIds.finish();
    gaps.report(destination, destination.joinProfiles());
  }

  private void read(Source source) throws IOException {
    try {
      switch (source.kind()) {
        case JSON -> companions.read(source);
        case TABLE, WORKBOOK, PARQUET, DATABASE, R_DATA -> readTable(source);
        case EMPTY -> sink.warn(source.name() + ": the file is empty");
        case BINARY -> throw new NotTweets(source.variable());
      }
    } catch (NotTweets e) {
      passOver(source, e);
    }
  }

  private void readJson(Source source, Json companion) {
    Audit audit = new Audit(source.name(), options, sink, gaps);
    try {
      new JsonTweets(source, companion, options, binder, audit).read(parsers);
      audit.finish();
    } catch (NotTweets e) {
      passOver(source, e);
    } catch (Audit.Enough e) {
      audit.finish();
    }
  }

  private void readTable(Source source) throws IOException {
    Audit audit = new Audit(source.name(), options, sink, gaps);
    Table table = tables.open(source);
    try {
      if (tables.holdsObjects(table)) {
        ObjectTables.read(source, table, options, binder, audit);
        audit.finish();
      } else if (tables.read(source, table, audit)) {
        audit.finish();
      }
    } catch (Audit.Enough e) {
      audit.finish();
    }
  }

  private void passOver(Source source, NotTweets other) {
    String what = String.valueOf(other.getMessage());
    // Folders often hold notes and lists beside the tweets.
    if (!source.named()) {
      sink.warn(source.name() + ": skipped, " + what);
    }
    sink.accept(
        source.name(), 1, source.named() ? new Item.Rejected(what) : new Item.Notice(OTHER_FILES));
  }

  private static InputStream counted(InputStream in, Progress.Step step) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        step.advance(Math.max(count, 0));
      }
    };
  }

  @Override
  public void close() {
    parsers.close();
  }
}
