package org.ripplegraph.app;

import java.io.IOException;
import java.util.List;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.console.Listener;
import org.ripplegraph.importing.Inspection;
import org.ripplegraph.job.Request;
import org.ripplegraph.workspace.Commands;

/** Reads the browser's jobs with the commands' own flags, so that both mean the same. */
public record ParsedCommands(List<String> blueskyServers) implements Commands {

  @Override
  public Request request(List<String> words, Listener listener) {
    return Main.parse(words, JobAction.class).request(listener);
  }

  @Override
  public Collector collector(List<String> words, Listener listener) {
    return Main.parse(words, CollectCommand.class).collector(listener);
  }

  @Override
  public Inspection inspection(List<String> words, Listener listener) throws IOException {
    return Main.parse(words, InspectCommand.class).inspection(listener);
  }
}
