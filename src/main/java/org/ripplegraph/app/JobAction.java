package org.ripplegraph.app;

import org.ripplegraph.console.Listener;
import org.ripplegraph.job.Request;

/** A command that the browser can ask for too, as a job of a study that the server has open. */
interface JobAction extends Action {
  /** Checks the flags, and does none of the work. */
  Request request(Listener listener);
}
