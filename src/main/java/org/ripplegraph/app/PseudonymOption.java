package org.ripplegraph.app;

import org.jspecify.annotations.Nullable;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.View;
import picocli.CommandLine.Option;

/** Whether a result is for sharing. */
final class PseudonymOption {
  @Option(
      names = "--pseudonymize",
      description =
          "Replace ids by pseudonyms that are stable within the store, and leave out names, text"
              + " and exact profile counts. Times and structure can still identify people.")
  private boolean wanted;

  @Nullable Pseudonyms of(View view) {
    if (!wanted) {
      return null;
    }
    StoreNode.requireData(view.graph());
    return new Pseudonyms(view.graph());
  }
}
