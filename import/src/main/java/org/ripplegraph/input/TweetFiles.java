package org.ripplegraph.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.input.ProxyInputStream;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.layout.TableTweets;
import org.ripplegraph.input.platform.JsonTweets;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;

/** Reads files, folders and archives of tweets into a sink. */
public final class TweetFiles implements AutoCloseable {
  private final ReadOptions options;
  private final Sink sink;
  private final TableTweets tables;
  private final ExecutorService parsers;

  public TweetFiles(ReadOptions options, Sink sink, int threads) {
    this.options = options;
    this.sink = sink;
    tables = new TableTweets(options, sink);
    parsers =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "json-parser");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Reads everything under {@code paths}.
   *
   * @param leaveOut files and folders that are not tweets even if a folder holds them
   */
  public static void read(
      List<Path> paths,
      Collection<Path> leaveOut,
      ReadOptions options,
      CascadeNames stored,
      Sink sink,
      Progress progress) {
    List<Path> files =
        paths.stream().flatMap(path -> Sources.files(path, leaveOut).stream()).toList();
    Set<Path> named = Set.copyOf(paths);
    long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    try (TweetFiles reader =
            new TweetFiles(options, sink, Runtime.getRuntime().availableProcessors());
        Progress.Step step = progress.start("Reading", bytes, "bytes")) {
      for (Path file : files) {
        reader.read(Sources.nameOf(file), counted(Sources.open(file), step), named.contains(file));
      }
      reader.finish(stored);
    }
  }

  /** Reads one file or archive, and closes it. */
  public void read(String name, InputStream bytes, boolean named) {
    try (bytes) {
      Sources.visit(name, bytes, named, options.encoding(), this::read);
    } catch (IOException e) {
      sink.accept(name, 1, new Item.Rejected(Sources.damage(e)));
    }
  }

  /** Gives the sink the cascades that had to wait for all files. */
  public void finish(CascadeNames stored) {
    tables.finish(stored);
  }

  private void read(Source source) throws IOException {
    try {
      switch (source.kind()) {
        case JSON -> JsonTweets.read(source, parsers, sink);
        case TABLE, WORKBOOK -> tables.read(source);
        case EMPTY -> sink.warn(source.name() + ": the file is empty");
        case BINARY -> throw new NotTweets("binary data of an unknown kind");
      }
    } catch (NotTweets e) {
      String what =
          "not tweets: it looks like "
              + e.looksLike()
              + (e.looksLike().startsWith("a table")
                  ? "; if it does hold tweets, name their columns with --column, as in --column"
                      + " tweet_id=NAME --column time=NAME --column user_id=NAME"
                  : "");
      // Folders often hold notes and lists beside the tweets.
      if (!source.named()) {
        sink.warn(source.name() + ": skipped, " + what);
      }
      sink.accept(
          source.name(),
          1,
          source.named() ? new Item.Rejected(what) : new Item.Notice("files of other kinds"));
    }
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
    parsers.shutdownNow();
  }
}
