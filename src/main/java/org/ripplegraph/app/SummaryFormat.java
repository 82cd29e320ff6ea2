package org.ripplegraph.app;

/** How import and analyze report. */
enum SummaryFormat {
  TEXT,
  JSON
}
