package org.ripplegraph.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Failures;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.Progress;
import org.ripplegraph.job.HeapWatch;
import org.ripplegraph.job.Summary;

/** Listens to some work for a page: it keeps the messages, and how far the work has come. */
final class Telling implements Listener {
  private static final int MOST_MESSAGES = 500;
  private static final String WARNING = "Warning: ";
  private static final List<String> FACTS =
      List.of("read", "imported", "duplicate", "rejected", "deletionNotices", "trueParents");

  /** A sentence of advice for a terminal. Pages have buttons in its place. */
  private static final Pattern FOR_TERMINALS =
      Pattern.compile(
          "(?s).*(`ripplegraph |Ctrl-C|[Tt]he same command goes on).*|^(Wrote /|Every reject is"
              + " listed).*");

  /** A total of 0 is unknown. */
  record Step(String label, long done, long total, String unit) {}

  private final String folder;
  private final HeapWatch heap = new HeapWatch();
  private final List<String> messages = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Object> facts = new HashMap<>();
  private @Nullable String error;
  private volatile Supplier<Step> step = () -> new Step("", 0, 0, "");

  Telling(Uploads uploads) {
    folder = uploads.folder() + File.separator;
  }

  /** With files under the names that their owner knows them by. */
  String plain(String message) {
    return message.replace(folder, "");
  }

  /** The same for each text in some facts. */
  Map<String, Object> plainIn(Map<String, Object> facts) {
    String quoted = JsonText.of(folder);
    String json = JsonText.of(facts).replace(quoted.substring(1, quoted.length() - 1), "");
    return JsonText.readObject(json.getBytes(UTF_8));
  }

  @Override
  public void print(String line) {
    note(line);
  }

  @Override
  public synchronized void note(String message) {
    boolean warning = message.startsWith(WARNING);
    String text =
        Stream.of(
                plain(message)
                    .substring(warning ? WARNING.length() : 0)
                    .split("(?<=\\.) (?=[A-Z`])"))
            .filter(sentence -> !FOR_TERMINALS.matcher(sentence).matches())
            .collect(Collectors.joining(" "));
    List<String> kept = warning ? warnings : messages;
    if (!text.isEmpty() && kept.size() <= MOST_MESSAGES) {
      kept.add(kept.size() < MOST_MESSAGES ? text : "Further ones are left out.");
    }
  }

  /** A page asks before it sends the job. */
  @Override
  public boolean confirm(String question) {
    return false;
  }

  @Override
  public void status(String line) {
    step = () -> new Step(line, 0, 0, "");
  }

  @Override
  public Progress progress() {
    return (label, total, unit) -> {
      AtomicLong done = new AtomicLong();
      step = () -> new Step(label, done.get(), total, unit);
      return new Progress.Step() {
        @Override
        public void advance(long amount) {
          heap.check();
          done.addAndGet(amount);
        }

        @Override
        public void close() {}
      };
    };
  }

  Step step() {
    return step.get();
  }

  synchronized void add(Summary summary) {
    summary.lines().forEach(this::note);
    summary.hints().stream().filter(hint -> hint.startsWith(WARNING)).forEach(this::note);
    FACTS.stream()
        .filter(summary.facts()::containsKey)
        .forEach(fact -> facts.put(fact, summary.number(fact)));
  }

  synchronized void add(Throwable failure) {
    error = plain(Failures.explain(failure));
  }

  synchronized Outcome outcome() {
    // A removal says its summary itself too.
    return new Outcome(
        messages.stream().distinct().toList(),
        warnings.stream().distinct().toList(),
        error,
        Map.copyOf(facts));
  }
}
