package org.ripplegraph.input.table;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's compression by the libraries that unpack files: its own would need Hadoop. */
public final class ParquetCodecs implements CompressionCodecFactory {
  /** The one that is written: every reader knows it, and it needs no native code. */
  public static final CompressionCodecName WRITTEN = CompressionCodecName.GZIP;

  private static final int SNAPPY_WINDOW = 1 << 16;

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return new BytesInputCompressor() {
      @Override
      public BytesInput compress(BytesInput page) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          page.writeAllTo(out);
        }
        return BytesInput.from(packed);
      }

      @Override
      public CompressionCodecName getCodecName() {
        return WRITTEN;
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        return BytesInput.from(unpacked(codec, page.toInputStream(), size));
      }

      @Override
      public void decompress(ByteBuffer page, int packed, ByteBuffer out, int size)
          throws IOException {
        out.put(
            unpacked(
                codec, BytesInput.from(page.slice(page.position(), packed)).toInputStream(), size));
      }

      @Override
      public void release() {}
    };
  }

  /**
   * Refuses what is read in one piece, and is larger than one part in {@code parts} of the heap.
   */
  static void requireRoom(String what, long bytes, int parts) throws IOException {
    long limit = Runtime.getRuntime().maxMemory() / parts;
    if (bytes > limit) {
      throw new IOException(
          what
              + " is over the limit of "
              + (limit >> 20)
              + " MiB. Write smaller ones, or raise RIPPLEGRAPH_HEAP");
    }
  }

  private static byte[] unpacked(CompressionCodecName codec, InputStream page, int size)
      throws IOException {
    // A page is copied a few times on its way to a row.
    requireRoom("a page of cells", size, 6);
    try (InputStream in =
        switch (codec) {
          case UNCOMPRESSED -> page;
          case SNAPPY -> new SnappyCompressorInputStream(page, SNAPPY_WINDOW);
          case GZIP -> new GZIPInputStream(page);
          case ZSTD -> new ZstdInputStream(page);
          case LZ4_RAW -> new BlockLZ4CompressorInputStream(page);
          default ->
              throw new IOException(
                  "its compression, "
                      + codec
                      + ", cannot be read; write it with snappy, gzip or zstd");
        }) {
      return in.readNBytes(size);
    }
  }

  @Override
  public void release() {}
}
