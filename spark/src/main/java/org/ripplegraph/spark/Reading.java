package org.ripplegraph.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.platform.Companions;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;
import scala.Tuple2;

/** Runs the importer's readers on the executors, one task a file. */
final class Reading {
  private static final int MAX_TASKS = 20_000;

  private Reading() {}

  static JavaRDD<Found> records(
      SparkSession spark, Arguments arguments, CollectionAccumulator<String> formats)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    // A file that was named itself must be tweets; one found in a folder may be something else.
    Map<String, Boolean> named = new TreeMap<>();
    for (String pattern : arguments.paths()) {
      FileStatus[] matches =
          new Path(pattern)
              .getFileSystem(context.hadoopConfiguration())
              .globStatus(new Path(pattern));
      if (matches == null || matches.length == 0) {
        throw new Problem(pattern + ": no such file or folder.");
      }
      for (FileStatus match : matches) {
        list(match, true, context.hadoopConfiguration(), named);
      }
    }
    SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
    List<List<Tuple2<String, Boolean>>> groups = new ArrayList<>();
    for (List<String> group : Companions.grouped(named.keySet())) {
      groups.add(
          group.stream().map(file -> new Tuple2<>(file, requireNonNull(named.get(file)))).toList());
    }
    return context
        .parallelize(groups, Math.max(1, Math.min(MAX_TASKS, groups.size())))
        .flatMap(
            files ->
                new Relay(
                    formats, sink -> read(files, hadoop.value(), arguments.readOptions(), sink)));
  }

  private static void list(
      FileStatus entry, boolean named, Configuration hadoop, Map<String, Boolean> files)
      throws IOException {
    if (entry.isFile()) {
      files.put(entry.getPath().toString(), named);
      return;
    }
    for (FileStatus inner :
        entry
            .getPath()
            .getFileSystem(hadoop)
            .listStatus(entry.getPath(), path -> !path.getName().matches("[._].*"))) {
      list(inner, false, hadoop, files);
    }
  }

  /** Takes each file with whether the user named it. */
  private static void read(
      List<Tuple2<String, Boolean>> files, Configuration hadoop, ReadOptions options, Sink sink) {
    try (TweetFiles reader = new TweetFiles(options, sink, 1)) {
      for (Tuple2<String, Boolean> file : files) {
        Path path = new Path(file._1());
        reader.read(file._1(), path.getFileSystem(hadoop).open(path), file._2());
      }
      reader.finish(CascadeNames.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Readers push and Spark pulls, so a reader runs on a thread of its own, a bounded way ahead. */
  private static final class Relay implements Iterator<Found>, Sink {
    private static final Found END = new Found("", -1, new Item.Notice(""));

    private final BlockingQueue<Found> queue = new ArrayBlockingQueue<>(4096);
    private final Set<String> warned = new HashSet<>();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private @Nullable Found next;

    private final CollectionAccumulator<String> formats;

    Relay(CollectionAccumulator<String> formats, Consumer<Sink> reader) {
      this.formats = formats;
      Thread thread =
          new Thread(
              () -> {
                try {
                  reader.accept(this);
                  done.complete(true);
                } catch (RuntimeException | Error e) {
                  done.completeExceptionally(e);
                  queue.clear();
                }
                if (!Thread.currentThread().isInterrupted()) {
                  put(END);
                }
              },
              "ripplegraph-reader");
      thread.setDaemon(true);
      thread.start();
      TaskContext.get()
          .addTaskCompletionListener(
              (org.apache.spark.util.TaskCompletionListener) task -> thread.interrupt());
    }

    @Override
    public void accept(String file, long line, Item item) {
      put(new Found(file, line, item));
    }

    @Override
    public void warn(String message) {
      if (warned.add(message)) {
        System.err.println("Warning: " + message);
      }
    }

    @Override
    public void explain(Explanation explanation) {
      if (!explanation.inferred().isEmpty()) {
        System.err.println(explanation.file() + ": " + explanation.inferred());
      }
    }

    @Override
    public void found(String format, long tweets) {
      formats.add(format);
    }

    private void put(Found found) {
      try {
        queue.put(found);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The task has ended");
      }
    }

    @Override
    public boolean hasNext() {
      try {
        next = next != null ? next : queue.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The task was stopped");
      }
      // At the end, join throws whatever stopped the reader.
      return next.line() >= 0 || !done.join();
    }

    @Override
    public Found next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Found found = requireNonNull(next);
      next = null;
      return found;
    }
  }
}
