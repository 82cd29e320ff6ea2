import java.io.FilterInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under flaky://, whose first reader loses its connection partway. */
public class FlakyFiles extends RawLocalFileSystem {
  private static final AtomicBoolean FAILED = new AtomicBoolean();

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    FSDataInputStream file = super.open(path, bufferSize);
    return new FSDataInputStream(file) {
      {
        in =
            new FilterInputStream(file) {
              @Override
              public int read(byte[] into, int from, int length) throws IOException {
                if (file.getPos() > 1_000_000 && !FAILED.getAndSet(true)) {
                  throw new IOException("Connection reset");
                }
                return file.read(into, from, Math.min(length, 1 << 16));
              }
            };
      }
    };
  }
}
