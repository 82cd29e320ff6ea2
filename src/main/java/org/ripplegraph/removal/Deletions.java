package org.ripplegraph.removal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.importing.Input;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;

/** Applies the notices in files that are being watched, without asking. */
public final class Deletions {
  /** Whoever asked for a report needs a moment to fetch it. */
  private static final Duration GRACE = Duration.ofMinutes(10);

  private final Withdrawals notices;
  private final RemoveRequest request;
  private final boolean last;
  private final Job job;
  private @Nullable Removal removal;

  /**
   * Only reads. A removal cannot be undone, so what may be taken back waits for the {@code last}
   * look at all files.
   */
  public Deletions(Input input, List<Path> leaveOut, boolean last, Job job) {
    this.last = last;
    this.job = job;
    notices = new Withdrawals(input, leaveOut, job);
    if (!last) {
      notices.keepOnlyFinal();
    }
    Input none = new Input(List.of(), input.options(), false, null);
    request = new RemoveRequest(List.of(), List.of(), none, List.of(), false, false, true, false);
  }

  /** A store keeps one repost of an account and a post, so the other must then be read again. */
  public boolean undoADouble() {
    return notices.undoesADouble();
  }

  /**
   * Says whether there was anything to take out. An analysis and {@link #finish} must then follow.
   */
  public boolean takeOut() throws IOException {
    Removal planned = new Removal(request, job, notices);
    if (!planned.isDone()) {
      removal = planned;
      planned.takeOut(new Summary(), last ? Duration.ZERO : GRACE);
    }
    return removal != null;
  }

  public void finish() {
    if (removal != null) {
      removal.finish();
    }
  }
}
