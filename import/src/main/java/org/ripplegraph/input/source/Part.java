package org.ripplegraph.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.ripplegraph.core.Problem;

/**
 * A file, or the stretch of a growing one that is new.
 *
 * @param to where it ends, or {@link #END}
 * @param linesBefore how many lines the file has before {@code from}
 * @param named whether the user named this very file, rather than a folder that holds it
 * @param again whether an earlier and different content of this stretch has been read
 */
public record Part(Path file, long from, long to, long linesBefore, boolean named, boolean again) {
  public static final long END = Long.MAX_VALUE;

  public static Part whole(Path file, boolean named) {
    return new Part(file, 0, END, 0, named, false);
  }

  /** 0 for a pipe. */
  public long length() {
    return (to == END ? file.toFile().length() : to) - from;
  }

  public InputStream open() {
    InputStream in = Sources.open(file);
    try {
      in.skipNBytes(from);
      return to == END
          ? in
          : BoundedInputStream.builder().setInputStream(in).setMaxCount(to - from).get();
    } catch (IOException e) {
      IOUtils.closeQuietly(in);
      throw new Problem(file + ": " + Sources.damage(e) + ".", e);
    }
  }
}
