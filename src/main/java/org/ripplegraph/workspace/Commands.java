package org.ripplegraph.workspace;

import java.io.IOException;
import java.util.List;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.console.Listener;
import org.ripplegraph.importing.Inspection;
import org.ripplegraph.job.Request;

/** Reads a command's words. None of these begins any work but {@link #inspection}. */
public interface Commands {
  Request request(List<String> words, Listener listener);

  Collector collector(List<String> words, Listener listener);

  Inspection inspection(List<String> words, Listener listener) throws IOException;

  /** The flags that name the servers to collect from. No request can choose them. */
  List<String> blueskyServers();
}
