package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real process that a test started, and ends by its id. */
record Child(Process process, Path out, Path err) implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path LAUNCHER = ROOT.resolve("ripplegraph");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** For other makers' programs, which then start sooner. */
  static final List<String> UNVERIFIED =
      List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote");

  /** Only there so that a hang ends; no test is about speed. */
  private static final Duration PATIENCE = Duration.ofMinutes(8);

  static Child start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, ".child", ".out");
    Path err = Files.createTempFile(folder, ".child", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Cli.words(command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // Short runs end sooner without the optimizing compiler.
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1",
                "RIPPLEGRAPH_HEAP",
                "1g"));
    builder.environment().putAll(environment);
    return new Child(builder.start(), out, err);
  }

  static Cli run(Path folder, Map<String, String> environment, Object... command) throws Exception {
    try (Child child = start(folder, environment, command)) {
      return child.finish();
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String printed() throws IOException {
    return new String(Files.readAllBytes(out), UTF_8) + new String(Files.readAllBytes(err), UTF_8);
  }

  Cli finish() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (process.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
        throw new AssertionError("The process never got there:\n" + printed());
      }
    }
  }

  /** Waits until it prints something, and returns the pattern's first group. */
  String awaitText(String pattern) throws Exception {
    Matcher found = Pattern.compile(pattern).matcher("");
    await(() -> found.reset(printed()).find());
    return found.group(1);
  }

  /** As kill -9, for it and its children. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
