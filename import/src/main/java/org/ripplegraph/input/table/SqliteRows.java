package org.ripplegraph.input.table;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;

/** A table of an SQLite file: its column names, then its rows. */
final class SqliteRows implements Rows {
  private final List<String> names = new ArrayList<>();
  private final ResultSet rows;
  private long line;

  /** The statements end with the connection. */
  SqliteRows(Connection database, String table) throws IOException {
    try {
      PreparedStatement columns =
          database.prepareStatement("SELECT name FROM pragma_table_info(?)");
      columns.setString(1, table);
      for (ResultSet found = columns.executeQuery(); found.next(); ) {
        names.add(found.getString(1));
      }
      String cells = names.stream().map(SqliteRows::bounded).collect(Collectors.joining(", "));
      rows = database.createStatement().executeQuery("SELECT " + cells + " FROM " + quoted(table));
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** A cell over the limit is never loaded. */
  private static String bounded(String column) {
    return "iif(octet_length(%1$s) > %2$s, char(%3$s), %1$s)"
        .formatted(quoted(column), ReadOptions.MAX_RECORD, (int) Lines.TOO_LONG.charAt(0));
  }

  /** SQL has no parameters for names. */
  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    if (line++ == 0) {
      return names;
    }
    List<@Nullable Object> values = new ArrayList<>();
    try {
      if (!rows.next()) {
        return null;
      }
      for (int column = 1; column <= names.size(); column++) {
        values.add(plain(rows.getObject(column)));
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
    return Cells.of(values.size(), values::get);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (Lines.TOO_LONG.equals(value)) {
      throw new BadRecord(Messages.TOO_LONG);
    }
    return value instanceof Double number
        ? Cells.inexact(number.toString())
        : value instanceof byte[] bytes ? Cells.text(bytes) : value;
  }
}
