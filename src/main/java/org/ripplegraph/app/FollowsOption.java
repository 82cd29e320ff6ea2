package org.ripplegraph.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.follows.FollowFile;
import org.ripplegraph.follows.Follows;
import org.ripplegraph.input.record.ReadOptions;
import picocli.CommandLine.Option;

/** The flag {@code --follows}. */
final class FollowsOption {
  @Option(
      names = "--follows",
      paramLabel = "FILE",
      description =
          "Who follows whom: a table of follower_id and followed_id. A retweeter is then likelier"
              + " to have had it from someone whom they follow.")
  private @Nullable Path file;

  FollowFile with(boolean forget) {
    return new FollowFile(file, forget);
  }

  /** For a command without a store. Returns whether there are any. */
  boolean addTo(Cascades cascades, ReadOptions options, Terminal terminal) {
    cascades.use(new Follows(with(false), options, terminal).read(cascades::authorKeys));
    return file != null;
  }
}
