package org.ripplegraph.input.source;

import java.io.File;
import java.io.InputStream;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;

/**
 * One file's content, unpacked and, if it is text, in UTF-8.
 *
 * @param name its path, with {@code !} before the name inside an archive
 * @param named whether the user named this very file, rather than a folder or archive that holds it
 * @param variable the name that JSON inside a script was assigned to, or a database's table has
 * @param database the open database, for one of its tables
 */
public record Source(
    String name,
    Kind kind,
    InputStream bytes,
    boolean named,
    String variable,
    @Nullable Connection database) {
  Source(String name, Kind kind, InputStream bytes, boolean named, String variable) {
    this(name, kind, bytes, named, variable, null);
  }

  /** What the first bytes look like. */
  public enum Kind {
    JSON,
    TABLE,
    WORKBOOK,
    /** Its bytes are a {@link Spool}. */
    PARQUET,
    DATABASE,
    R_DATA,
    EMPTY,
    /** The variable says what it looks like. */
    BINARY
  }

  public boolean isTable() {
    return kind != Kind.JSON && kind != Kind.EMPTY && kind != Kind.BINARY;
  }

  public Source with(InputStream other) {
    return new Source(name, kind, other, named, variable, database);
  }

  private int nameStart() {
    return Math.max(
            name.lastIndexOf(File.separatorChar),
            Math.max(name.lastIndexOf('/'), name.lastIndexOf('!')))
        + 1;
  }

  /** The folder or archive that holds it. */
  public String folder() {
    return name.substring(0, nameStart());
  }

  /**
   * The file's name without its extensions. Dots inside a name, as in {@code 2016.09.26.csv}, stay.
   */
  public String stem() {
    return name.substring(nameStart()).replaceFirst("(?<=.)(?:\\.[A-Za-z][A-Za-z0-9]{0,4})+$", "");
  }
}
