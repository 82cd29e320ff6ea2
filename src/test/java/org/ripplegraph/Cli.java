package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.app.Main;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.JsonText;

/** A finished command. */
record Cli(int code, String out, String err) {
  static final Terminal QUIET =
      new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);

  static Cli run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(new Terminal(out, err, false), words(arguments).toArray(String[]::new));
    return new Cli(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Cli ok(Object... arguments) {
    return run(arguments).succeeded();
  }

  /** Arguments as text; a list among them is spread out. */
  static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
        .map(Object::toString)
        .toList();
  }

  Cli succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  void failed(int expected, String... phrases) {
    assertThat(err).contains(phrases).doesNotContain("\tat ");
    assertThat(code).isEqualTo(expected);
  }

  Map<String, Object> object() {
    return JsonText.readObject(out.getBytes(UTF_8));
  }

  List<Map<String, Object>> rows() {
    return Stream.of(JsonText.read(out.getBytes(UTF_8), Object[].class))
        .map(JsonText::toMap)
        .toList();
  }
}
