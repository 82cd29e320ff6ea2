package org.ripplegraph.input.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;

/** The index.csv by which evently and SEISMIC cut their data.csv into cascades. */
final class BareIndex {
  /**
   * One cascade's rows.
   *
   * @param time when its original was posted, or {@link Times#UNKNOWN}
   */
  record Span(
      String file,
      long line,
      @Nullable String id,
      int from,
      int to,
      long time,
      @Nullable String text) {}

  private BareIndex() {}

  static boolean marks(Header header) {
    return header.hasAll("start_ind", "end_ind");
  }

  static List<Span> read(String file, Table table) {
    Header header = table.header();
    Header.Column id = header.find(List.of("tweet_id", "cascade_id"));
    Header.Column start = header.find(List.of("start_ind"));
    Header.Column end = header.find(List.of("end_ind"));
    Header.Column time = header.find(List.of("tweet_time"));
    Header.Column text = header.find(List.of("text"));
    List<Span> spans = new ArrayList<>();
    table.forEachOrStop(
        row -> {
          int from = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).to;
          if (row.count(start) != from + 1L
              || row.count(end) <= from
              || row.count(end) > Integer.MAX_VALUE) {
            throw new BadRecord(
                "the cascade should start at row "
                    + (from + 1)
                    + " of the data, counting from 1, and end there or later");
          }
          String written = row.text(id);
          spans.add(
              new Span(
                  file,
                  row.line(),
                  written == null ? null : IdText.exact(written),
                  from,
                  (int) row.count(end),
                  row.timeIfSound(time),
                  row.text(text)));
        });
    return spans;
  }
}
