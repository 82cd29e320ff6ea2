package org.ripplegraph.live;

import java.util.HashSet;
import java.util.Set;
import org.ripplegraph.console.Listener;
import org.ripplegraph.input.Progress;

/** Passes on only warnings and rejects, and none twice, since rounds come by the thousand. */
final class Terse implements Listener {
  private static final int MOST_REJECTS = 20;

  private final Listener listener;
  private final Set<String> said = new HashSet<>();
  private int rejects;
  private volatile Progress progress;

  Terse(Listener listener) {
    this.listener = listener;
    progress = listener.progress();
  }

  /** The first round may be long, and shows its progress. The others do not. */
  void hideProgress() {
    progress = Progress.SILENT;
  }

  @Override
  public void print(String line) {
    note(line);
  }

  @Override
  public synchronized void note(String message) {
    boolean reject = message.startsWith("Rejected: ");
    boolean wanted =
        reject
            ? rejects < MOST_REJECTS
            : message.startsWith("Warning: ") || message.startsWith("Every reject");
    // Warnings that differ only in their counts are one.
    if (wanted && said.add(reject ? message : message.replaceAll("(?<= )[\\d,.]+(?= )", ""))) {
      rejects += reject ? 1 : 0;
      listener.note(message);
    }
  }

  @Override
  public boolean confirm(String question) {
    return listener.confirm(question);
  }

  @Override
  public Progress progress() {
    return progress;
  }
}
