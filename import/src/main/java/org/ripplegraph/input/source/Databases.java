package org.ripplegraph.input.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.sqlite.SQLiteConfig;

/** SQLite files. Each is read from a copy, so that the user's own is never locked or changed. */
final class Databases {
  private static final String TABLES =
      "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table'"
          + " AND name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY name";

  private Databases() {}

  /** Views are left out: they repeat the tables, and are programs of the file's author. */
  static void visit(
      String name, InputStream bytes, boolean named, boolean onDisk, Sources.Visitor visitor)
      throws IOException {
    Path folder = Files.createTempDirectory("ripplegraph");
    try {
      Path copy = folder.resolve("copy");
      Files.copy(bytes, copy);
      // The latest rows may still be in the log beside it.
      File log = new File(name + "-wal");
      if (onDisk && log.isFile()) {
        Files.copy(log.toPath(), folder.resolve("copy-wal"));
      }
      try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + copy)) {
        List<String> tables = tables(database);
        boolean one = tables.size() == 1;
        for (String table : tables) {
          visitor.visit(
              new Source(
                  one ? name : name + "!" + table,
                  Source.Kind.DATABASE,
                  InputStream.nullInputStream(),
                  one && named,
                  table,
                  database));
        }
        if (tables.isEmpty()) {
          visitor.visit(new Source(name, Source.Kind.EMPTY, bytes, named, ""));
        }
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static List<String> tables(Connection database) throws SQLException {
    List<String> tables = new ArrayList<>();
    try (Statement statement = database.createStatement()) {
      statement.execute("PRAGMA trusted_schema = OFF");
      statement.execute("PRAGMA query_only = ON");
      try (ResultSet names = statement.executeQuery(TABLES)) {
        while (names.next()) {
          tables.add(names.getString(1));
        }
      }
    }
    return tables;
  }
}
