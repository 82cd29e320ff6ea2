package org.ripplegraph.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.record.Messages;

/** Standard output and standard error, in UTF-8. */
public final class Terminal implements Listener {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n\\t]]");

  private final OutputStream bytes;
  private final Writer out;
  private final PrintStream err;
  private final boolean interactive;
  private volatile boolean silenced;
  private volatile boolean statusShown;
  private long nextStatus = System.nanoTime();

  /** With {@code interactive}, progress redraws one line. */
  public Terminal(OutputStream out, OutputStream err, boolean interactive) {
    bytes = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  public Writer out() {
    return out;
  }

  /** Standard output, for what is not text. */
  public OutputStream bytes() {
    return bytes;
  }

  /** Users' text, without the characters that would command a terminal. */
  static String inert(String text) {
    return CONTROL.matcher(text).replaceAll("\uFFFD");
  }

  @Override
  public void print(String line) {
    clearStatus();
    try {
      out.write(inert(line) + "\n");
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void note(String message) {
    if (!silenced) {
      clearStatus();
      err.println(inert(message));
    }
  }

  /** One line that is redrawn, or in a log a line every ten seconds. */
  @Override
  public void status(String line) {
    if (interactive && !silenced) {
      // Without wrapping, since only the last line of the screen could be drawn again.
      err.print("\r\033[K\033[?7l" + inert(line) + "\033[?7h");
      statusShown = true;
    } else if (System.nanoTime() - nextStatus >= 0) {
      note(line);
      nextStatus = System.nanoTime() + Duration.ofSeconds(10).toNanos();
    }
  }

  private void clearStatus() {
    if (statusShown) {
      err.print("\r\033[K");
      statusShown = false;
    }
  }

  /** A message after which none is shown: work that is being stopped fails in ways that mislead. */
  public void lastNote(String message) {
    note((interactive ? "\n" : "") + message);
    silenced = true;
  }

  @Override
  public boolean confirm(String question) {
    note(question + " [y/N]");
    String answer =
        Uncheck.get(new BufferedReader(new InputStreamReader(System.in, UTF_8))::readLine);
    return answer != null && answer.strip().matches("(?i)y|yes");
  }

  @Override
  public Progress progress() {
    return (label, total, unit) -> new ProgressLine(label, total, unit, err, interactive);
  }

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String count(long number, String noun) {
    return Messages.count(number, noun);
  }
}
