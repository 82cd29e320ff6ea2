package org.ripplegraph.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.store.StoreNode;

/**
 * One statement, and how to print its rows.
 *
 * @param named whether it is one of ours, which needs a study's data
 */
public record Query(
    String cypher,
    Map<String, ? extends @Nullable Object> parameters,
    Format format,
    boolean named) {
  private static final Pattern ADMINISTRATION =
      Pattern.compile(
          "(?i)\\b(?:SHOW|USE|ALTER|RENAME|dbms\\.\\w+|(?:CREATE|REPLACE|DROP)\\s+USER)\\b");

  /**
   * Only Bolt knows a user, and passes a statement on to Neo4j's own database. To say so wrongly
   * costs only time.
   */
  boolean mayNeedBolt() {
    return !named && ADMINISTRATION.matcher(cypher).find();
  }

  void print(View view, Writer out, Listener listener) {
    if (named) {
      StoreNode.requireData(view.graph());
    }
    Format.Printer printer = format.printer(out);
    view.graph().run(cypher, parameters, printer);
    printer.finish();
    view.warn(listener);
  }

  /** Most have no parameters, and are then sent without loading a library for JSON. */
  void send(Wire wire) {
    wire.send(
        Wire.Type.QUERY,
        cypher,
        format + " " + (parameters.isEmpty() ? "{}" : JsonText.of(parameters)),
        named ? 1 : 0);
  }

  static Query of(Wire.Message sent) {
    String[] detail = sent.detail().split(" ", 2);
    return new Query(
        sent.text(),
        JsonText.readObject(detail[1].getBytes(UTF_8)),
        Format.valueOf(detail[0]),
        sent.amount() == 1);
  }
}
