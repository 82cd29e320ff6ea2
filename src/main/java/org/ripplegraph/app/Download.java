package org.ripplegraph.app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import org.apache.commons.io.function.IOBiConsumer;
import org.ripplegraph.console.Listener;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.study.View;

/** A report or an export as a job, so that it is written though its page is closed. */
record Download(String kind, @JsonIgnore IOBiConsumer<View, Listener> writer) implements Request {

  @Override
  public Summary run(Job job) throws IOException {
    writer.accept(new View(job.graph(), job.figures(), ""), job);
    return new Summary();
  }
}
