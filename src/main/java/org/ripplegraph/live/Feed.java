package org.ripplegraph.live;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.botness.ScoreSources;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.follows.FollowFile;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.sides.SideFiles;

/** Watches some files, and asks a study for a {@link Round} whenever they change. */
public final class Feed {
  /** A way to have a study carry out a request. */
  public interface Door {
    Summary run(Request request, Listener listener) throws IOException;
  }

  private static final Duration LOOK = Duration.ofMillis(100);

  /** From the start of one round to the next. */
  private static final Duration PACE = Duration.ofMillis(500);

  private final ImportRequest request;
  private final Terse tersely;
  private volatile boolean stopped;

  public Feed(ImportRequest request, Listener listener) {
    for (Path path : request.input().paths()) {
      if (path.toString().equals(Sources.STANDARD_INPUT)
          || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))) {
        throw new InvalidSetting(
            "--watch takes files and folders, and no pipe. Have the other program write to a"
                + " file.");
      }
    }
    this.request = request;
    tersely = new Terse(listener);
  }

  /** Runs beside a collector of the watched folder. Whichever ends, the other then does. */
  public Summary runBeside(Collector collector, Door door) throws IOException {
    // The folder is read only once the collector has taken it for its own.
    CompletableFuture<Boolean> collecting = new CompletableFuture<>();
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              try {
                collector.run(() -> collecting.complete(true));
                return true;
              } finally {
                collecting.complete(false);
                stop();
              }
            });
    Threads.named("collect").execute(task);
    try {
      return collecting.join() ? run(door, size -> {}) : new Summary();
    } finally {
      collector.stop();
      await(task);
    }
  }

  private static void await(Future<Boolean> collector) throws IOException {
    try {
      collector.get();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(e.getCause());
    }
  }

  /** From any thread. {@link #run} then reads what is left, and returns. */
  public void stop() {
    stopped = true;
  }

  /**
   * Returns the summary of the study, which is empty if no tweet ever came.
   *
   * @param onRound is told the study's size
   */
  public Summary run(Door door, Consumer<String> onRound) throws IOException {
    List<News.Glance> seen = null;
    Pacing pacing = new Pacing();
    while (!stopped) {
      long start = System.nanoTime();
      List<News.Glance> files = News.glance(request);
      Round.Step step = pacing.next(!files.equals(seen), start);
      if (step == null) {
        LockSupport.parkNanos(LOOK.toNanos());
        continue;
      }
      seen = files;
      Summary summary =
          door.run(new Round(pacing.hasBegun() ? again(FollowFile.NONE) : request, step), tersely);
      tersely.hideProgress();
      long end = System.nanoTime();
      pacing.ran(step, start, end, !summary.facts().isEmpty());
      if (pacing.hasBegun()) {
        onRound.accept("The study has " + StoreSummary.sizes(summary) + ".");
      }
      LockSupport.parkNanos(Math.max(LOOK.toNanos(), PACE.toNanos() - (end - start)));
    }
    // Follows count only among the accounts that there are when they are read.
    ImportRequest last = pacing.hasBegun() ? again(request.analysis().follows()) : request;
    return door.run(new Round(last, Round.Step.LAST), tersely);
  }

  /** Settings are given once, so that they can be changed in the browser meanwhile. */
  private ImportRequest again(FollowFile follows) {
    return new ImportRequest(
        request.input(),
        request.notTweets(),
        new AnalyzeRequest(
            Map.of(), SideFiles.NONE, ScoreSources.NONE, follows, request.analysis().options()),
        false);
  }
}
