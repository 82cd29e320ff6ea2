package org.ripplegraph.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.ReadOptions;

/** Ends the reading of a file that unpacks to far more than any collection of posts does. */
public final class Unpacking {
  /** In the words that users are told. */
  public static final String LIMIT = "more than 100 MB plus 200 times its own size";

  private static final long ALLOWANCE = 100_000_000;
  private static final int RATIO = 200;

  private final String file;
  private final boolean limited;

  /** The bytes that came out of each layer so far. Layer 0 is the file itself. */
  private final Map<Integer, AtomicLong> bytes = new ConcurrentHashMap<>();

  Unpacking(String file, ReadOptions options) {
    this.file = file;
    limited = options.has(ReadOptions.Switch.LIMIT_UNPACKING);
  }

  /** The limit holds for every start of the file, so that it shows without reading all. */
  InputStream counted(InputStream in, int layer) {
    if (!limited) {
      return in;
    }
    AtomicLong packed = bytes.computeIfAbsent(0, first -> new AtomicLong());
    AtomicLong unpacked = bytes.computeIfAbsent(layer, first -> new AtomicLong());
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        if (unpacked.addAndGet(Math.max(count, 0)) > ALLOWANCE + RATIO * packed.get()) {
          throw new Problem(
              file + " is refused: it unpacks to " + LIMIT + ". If you trust it, unpack it first.");
        }
      }
    };
  }

  /** Counts the rest of an archive's entry, which would be unpacked anyway to find the next. */
  void finish(InputStream entry, int layer) throws IOException {
    if (limited) {
      counted(entry, layer).transferTo(OutputStream.nullOutputStream());
    }
  }

  /** A workbook is an archive that its reader unpacks by itself, so its parts are counted first. */
  void checkWorkbook(InputStream in, int layer) throws IOException {
    if (!limited) {
      return;
    }
    in.mark(Sources.MAX_WORKBOOK);
    byte[] whole = in.readNBytes(Sources.MAX_WORKBOOK);
    in.reset();
    // By the table of contents, as the reader goes.
    try (ZipFile zip = ZipFile.builder().setByteArray(whole).get()) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        finish(zip.getInputStream(part), layer);
      }
    } catch (IOException damaged) {
      // The reader says what is wrong with it.
    }
  }
}
