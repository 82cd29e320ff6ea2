package org.ripplegraph.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;

/**
 * The user-to-user network in an XML format. An edge runs from the user who was retweeted to the
 * one who retweeted, or joins a pair that retweets together.
 */
abstract class NetworkXml {
  /** A property of a user, with a type that both formats know. */
  record Attribute(String name, String type) {}

  static final List<Attribute> ATTRIBUTES =
      List.of(
          new Attribute("followers", "long"),
          new Attribute("influence", "double"),
          new Attribute("influencePercentile", "double"),
          new Attribute("polarization", "double"),
          new Attribute("engagement", "long"),
          new Attribute("leaning", "string"),
          new Attribute("botness", "double"),
          new Attribute("botnessSource", "string"),
          new Attribute("population", "string"),
          new Attribute("networkPolarization", "double"),
          new Attribute("spread", "double"));

  private final Writer out;

  private final boolean ofPairs;
  final String direction;
  final List<Attribute> edgeAttributes;

  NetworkXml(Writer out, boolean ofPairs) {
    this.out = out;
    this.ofPairs = ofPairs;
    direction = ofPairs ? "undirected" : "directed";
    edgeAttributes =
        ofPairs
            ? List.of(new Attribute("expected", "double"), new Attribute("pValue", "double"))
            : List.of();
  }

  abstract void begin();

  abstract void node(String id, String label, Row user);

  void betweenNodesAndEdges() {}

  abstract void edge(long number, String source, String target, Row edge);

  abstract void end();

  final void write(Consumer<Graph.Rows> users, Consumer<Graph.Rows> edges) {
    // Few users are in a pair, and only they are written.
    List<Row> pairs = new ArrayList<>();
    if (ofPairs) {
      edges.accept(Graph.Rows.each(pairs::add));
    }
    Set<String> paired =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.text("source"), pair.text("target")))
            .collect(Collectors.toSet());
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    begin();
    users.accept(
        Graph.Rows.each(
            user -> {
              if (!ofPairs || paired.contains(user.text("id"))) {
                node(
                    user.text("id"),
                    requireNonNullElse(optional(user, "screenName"), user.text("id")).toString(),
                    user);
              }
            }));
    betweenNodesAndEdges();
    AtomicLong number = new AtomicLong();
    Consumer<Row> write =
        row -> edge(number.getAndIncrement(), row.text("source"), row.text("target"), row);
    if (ofPairs) {
      pairs.forEach(write);
    } else {
      edges.accept(Graph.Rows.each(write));
    }
    end();
  }

  /** Writes markup, with each ? replaced by a value that is escaped and rid of what XML forbids. */
  final void tag(String markup, Object... values) {
    String[] parts = markup.split("\\?", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 0; i < values.length; i++) {
      text.append(StringEscapeUtils.escapeXml10(values[i].toString())).append(parts[i + 1]);
    }
    line(text.toString());
  }

  final void eachAttribute(List<Attribute> attributes, Row row, String markup) {
    for (Attribute attribute : attributes) {
      Object value = optional(row, attribute.name);
      if (value != null) {
        tag(markup, attribute.name, value);
      }
    }
  }

  /** A pseudonymized export lacks some columns. */
  private static @Nullable Object optional(Row row, String column) {
    return row.columns().contains(column) ? row.get(column) : null;
  }

  private void line(String text) {
    try {
      out.write(text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
