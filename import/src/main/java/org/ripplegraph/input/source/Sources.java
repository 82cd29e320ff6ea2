package org.ripplegraph.input.source;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.ReadOptions;
import org.tukaani.xz.XZInputStream;

/** Finds files and unpacks them, going by their content and never their names. */
public final class Sources {
  public static final String STANDARD_INPUT = "-";
  public static final int MAX_WORKBOOK = 128 << 20;
  private static final int MAX_LAYERS = 5;

  private static final int HEAD = 4096;
  private static final int BUFFER = 1 << 16;
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private static final Pattern JSON_START =
      Pattern.compile("\\A(?:\\{|\\[\\s*(?:[\\[{\\]]|\\z))|[\\n\\r]\\{\"[\\w$]+\" ?:");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("((?:window|Grailbird)(?:\\.\\w+)+) *=(?=\\s*[\\[{])");

  /** Reads one source. */
  public interface Visitor {
    void visit(Source source) throws IOException;
  }

  private final ReadOptions options;
  private final Visitor visitor;
  private final Unpacking unpacking;

  private Sources(String name, ReadOptions options, Visitor visitor) {
    unpacking = new Unpacking(name, options);
    this.options = options;
    this.visitor = visitor;
  }

  /** The files at or below a path, sorted, but for hidden ones and those under {@code leaveOut}. */
  public static List<Path> files(Path path, Collection<Path> leaveOut) {
    if (!path.toString().equals(STANDARD_INPUT) && !Files.exists(path)) {
      throw new Problem(path + ": no such file or folder.");
    }
    return Files.isDirectory(path) ? FolderWalk.below(path, leaveOut) : List.of(path);
  }

  public static InputStream open(Path file) {
    try {
      if (CollectedFiles.isOne(file)) {
        return org.apache.commons.io.input.BoundedInputStream.builder()
            .setPath(file)
            .setMaxCount(CollectedFiles.safeLength(file))
            .get();
      }
      // Not Files.newInputStream, which seeks and so fails on pipes.
      return file.toString().equals(STANDARD_INPUT)
          ? CloseShieldInputStream.wrap(System.in)
          : new FileInputStream(file.toFile());
    } catch (IOException e) {
      throw new Problem("Cannot read " + e.getMessage() + ".", e);
    }
  }

  public static String nameOf(Path file) {
    return file.toString().equals(STANDARD_INPUT) ? "stdin" : file.toString();
  }

  /** Visits what a file or folder holds, where any damage is an error. */
  public static void visitAll(Path path, ReadOptions options, Visitor visitor) {
    for (Path file : files(path, List.of())) {
      try (InputStream in = open(file)) {
        visit(nameOf(file), in, true, options, visitor);
      } catch (IOException e) {
        throw new Problem(file + ": " + damage(e) + ".", e);
      }
    }
  }

  /** Visits a file, or each file in an archive. */
  public static void visit(
      String name, InputStream in, boolean named, ReadOptions options, Visitor visitor)
      throws IOException {
    new Sources(name, options, visitor).unpack(name, new FailOnReadError(name, in), named, 0);
  }

  /** Says what a failed read means. */
  public static String damage(IOException e) {
    return e instanceof EOFException
        ? "the file ends early: it was cut off"
        : "the file is damaged from here on (" + e.getMessage() + ")";
  }

  private void unpack(String name, InputStream raw, boolean named, int layers) throws IOException {
    if (layers > MAX_LAYERS) {
      throw new IOException("more than " + MAX_LAYERS + " layers of archives");
    }
    BufferedInputStream in =
        new BufferedInputStream(unpacking.counted(new UpToDamage(raw), layers), BUFFER);
    byte[] head = peek(in);
    String foreign = ForeignFiles.describe(name, head);
    try (InputStream inflated = inflated(in, head)) {
      if (inflated != null) {
        unpack(name, inflated, named, layers + 1);
      } else if (foreign != null) {
        visitor.visit(new Source(name, Source.Kind.BINARY, in, named, foreign));
      } else if (startsWith(head, "SQLite format 3\0".chars().toArray())) {
        Databases.visit(name, in, named, layers == 0, visitor);
      } else if (startsWith(head, 'X', '\n', 0, 0, 0)) {
        visitor.visit(new Source(name, Source.Kind.R_DATA, in, named, ""));
      } else if (startsWith(head, 'P', 'K', 3, 4) && isWorkbook(head)) {
        unpacking.checkWorkbook(in, layers + 1);
        visitor.visit(new Source(name, Source.Kind.WORKBOOK, in, named, ""));
      } else if (startsWith(head, 'P', 'A', 'R', '1', 0x15)) {
        // Its table of contents is at its end.
        try (Spool whole = Spool.of(in::transferTo)) {
          visitor.visit(new Source(name, Source.Kind.PARQUET, whole, named, ""));
        }
      } else if (startsWith(head, 'P', 'K', 3, 4)) {
        unpackEntries(name, new ZipArchiveInputStream(in, "UTF-8", true, true), layers);
      } else if (TarArchiveInputStream.matches(head, head.length)) {
        unpackEntries(name, new TarArchiveInputStream(in), layers);
      } else {
        visitor.visit(text(name, Encodings.toUtf8(name, in, head, options), named));
      }
    }
  }

  private static Source text(String name, BufferedInputStream in, boolean named)
      throws IOException {
    byte[] head = peek(in);
    String start = new String(head, StandardCharsets.ISO_8859_1);
    Matcher assignment = ASSIGNMENT.matcher(start);
    if (assignment.lookingAt()) {
      in.skipNBytes(assignment.end());
      return new Source(name, Source.Kind.JSON, in, named, assignment.group(1));
    }
    if (EventStream.begins(start)) {
      return new Source(name, Source.Kind.JSON, new EventStream(in), named, "");
    }
    Source.Kind kind = kind(head);
    return new Source(
        name, kind, in, named, kind == Source.Kind.BINARY ? "binary data of an unknown kind" : "");
  }

  private void unpackEntries(
      String name, ArchiveInputStream<? extends ArchiveEntry> archive, int layers)
      throws IOException {
    for (ArchiveEntry entry = archive.getNextEntry();
        entry != null;
        entry = archive.getNextEntry()) {
      if (!entry.isDirectory() && !FolderWalk.isHidden(entry.getName())) {
        unpack(name + "!" + entry.getName(), archive, false, layers + 1);
      }
      unpacking.finish(archive, layers + 1);
    }
  }

  private static @Nullable InputStream inflated(InputStream in, byte[] head) throws IOException {
    if (startsWith(head, 0x1F, 0x8B)) {
      // The JDK's own class stops silently at a damaged or slow-arriving second member.
      return GzipCompressorInputStream.builder()
          .setInputStream(in)
          .setDecompressConcatenated(true)
          .get();
    } else if (startsWith(head, 'B', 'Z', 'h') && head.length > 4 && Character.isDigit(head[3])) {
      return new BZip2CompressorInputStream(in, true);
    } else if (startsWith(head, 0xFD, '7', 'z', 'X', 'Z')) {
      return new XZInputStream(in, XZ_MEMORY_KIB);
    } else if (startsWith(head, 0x28, 0xB5, 0x2F, 0xFD)
        || startsWith(head, 0x50, 0x2A, 0x4D, 0x18)) {
      return new ZstdInputStream(in).setLongMax(31);
    }
    return null;
  }

  private static boolean isWorkbook(byte[] head) {
    String firstEntry =
        head.length < 50 ? "" : new String(head, 30, 20, StandardCharsets.ISO_8859_1);
    return Stream.of("xl/", "[Content_Types]", "_rels/", "docProps/")
        .anyMatch(firstEntry::startsWith);
  }

  private static Source.Kind kind(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").strip();
    if (text.isEmpty() && head.length < HEAD) {
      return Source.Kind.EMPTY;
    }
    if (text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count()
        > 4 + text.length() / 50) {
      return Source.Kind.BINARY;
    }
    // JSON may start with a log line or a cut record, so later lines count too.
    return text.isEmpty() || JSON_START.matcher(text).find() ? Source.Kind.JSON : Source.Kind.TABLE;
  }

  /** A stream's first bytes as letters, leaving it where it was. Empty if it is damaged. */
  public static String start(BufferedInputStream in) {
    try {
      return new String(peek(in), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  private static byte[] peek(BufferedInputStream in) throws IOException {
    in.mark(HEAD);
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    try {
      org.apache.commons.io.IOUtils.copyLarge(in, head, 0, HEAD);
    } catch (IOException e) {
      // Damage further on comes up again when reading reaches it.
      if (head.size() == 0) {
        throw e;
      }
    }
    in.reset();
    return head.toByteArray();
  }

  static boolean startsWith(byte[] head, int... bytes) {
    return head.length >= bytes.length
        && IntStream.range(0, bytes.length).allMatch(i -> head[i] == (byte) bytes[i]);
  }
}
