package org.ripplegraph.input.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.ripplegraph.core.Problem;

/**
 * A file's own bytes. A failure to get them says nothing about the file, so it must end the work
 * that could be tried again, rather than pass for damage and cost the rest of the file.
 */
final class FailOnReadError extends ProxyInputStream {
  private final String name;

  FailOnReadError(String name, InputStream in) {
    super(in);
    this.name = name;
  }

  @Override
  protected void handleIOException(IOException e) {
    throw new Problem("Cannot read " + name + ": " + e.getMessage() + ".", e);
  }
}
