package org.ripplegraph.store;

import java.nio.file.Path;
import org.ripplegraph.core.Problem;

/** Another process holds a store's folder. */
public final class StoreInUse extends Problem {
  private static final long serialVersionUID = 1L;

  StoreInUse(Path folder) {
    super(folder + " is in use by another Ripplegraph command. Wait for that to end, or stop it.");
  }
}
