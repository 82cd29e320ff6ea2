package org.ripplegraph.core.settings;

import org.ripplegraph.core.Problem;

/** A key or value that is not allowed: the caller's mistake rather than the data's. */
public final class InvalidSetting extends Problem {
  private static final long serialVersionUID = 1L;

  public InvalidSetting(String message) {
    super(message);
  }
}
