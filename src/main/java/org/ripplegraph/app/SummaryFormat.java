package org.ripplegraph.app;

import org.ripplegraph.console.Format;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.job.Summary;

/** How import and analyze report. */
enum SummaryFormat {
  TEXT,
  JSON;

  void print(Summary summary, Terminal terminal) {
    if (this == JSON) {
      terminal.print(JsonText.of(summary.facts()));
      summary.hints().forEach(terminal::note);
      return;
    }
    summary.lines().forEach(terminal::print);
    summary.hints().forEach(terminal::print);
    if (!summary.topUsers().isEmpty()) {
      terminal.print(
          summary.topUsers().get(0).containsKey("spread")
              ? "\nUsers with the most spread, through replies and quotes too:"
              : "\nMost influential users:");
      Format.TABLE.print(terminal.out(), summary.topUsers());
    }
  }
}
