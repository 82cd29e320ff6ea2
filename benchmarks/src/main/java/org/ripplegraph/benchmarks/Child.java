package org.ripplegraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A process that is timed, with its output in a log. */
final class Child {
  private Child() {}

  /** Wall time, and the peak of resident memory where Linux reports it. */
  record Cost(double seconds, double gigabytes) {}

  static Process start(List<String> command, Path log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("RIPPLEGRAPH_HEAP", "4g");
    return builder.start();
  }

  static Cost run(List<String> command, Path log) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(command, log);
    double peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, residentPeak(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log));
    }
    return new Cost((System.nanoTime() - start) / 1e9, peak);
  }

  static void showSteps(String title, Path log) throws IOException {
    System.err.println(
        title
            + ": "
            + Files.readAllLines(log).stream()
                .filter(line -> line.contains(": took "))
                .collect(Collectors.joining("; ")));
  }

  static double residentPeak(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / (double) (1 << 20) : 0;
    } catch (IOException gone) {
      return 0;
    }
  }
}
