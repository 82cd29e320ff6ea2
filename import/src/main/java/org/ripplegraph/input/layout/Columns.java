package org.ripplegraph.input.layout;

import java.util.Map;
import org.ripplegraph.input.table.Header;

/** A layout's fields, found in one table. */
record Columns(Layout layout, Map<Field, Header.Column> found) {
  Header.Column of(Field field) {
    return found.getOrDefault(field, Header.Column.ABSENT);
  }

  boolean has(Field field) {
    return of(field).present();
  }

  /** Whether its rows are tweets that have ids or are grouped into cascades, or are profiles. */
  boolean usable() {
    if (layout.equals(Layout.ACCOUNTS)) {
      return has(Field.USER_ID);
    }
    boolean author = has(Field.USER_ID) || has(Field.SCREEN_NAME);
    return has(Field.TIME)
        ? has(Field.CASCADE_ID)
            || has(Field.MAGNITUDE)
            || (has(Field.TWEET_ID) && (author || has(Field.TEXT) || has(Field.RETWEET_OF)))
            || (of(Field.TIME).name().equals("time")
                && author
                && found.values().stream().filter(Header.Column::present).count() == 2)
        : has(Field.TWEET_ID) && author && has(Field.TEXT);
  }

  /** Whether the whole table is one cascade whose rows have no ids, as Cas.In's are. */
  boolean isOneCascade() {
    return !has(Field.TWEET_ID) && !has(Field.CASCADE_ID) && !layout.equals(Layout.ACCOUNTS);
  }
}
