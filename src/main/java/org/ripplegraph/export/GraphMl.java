package org.ripplegraph.export;

import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplegraph.cypher.Row;

/** GraphML. */
final class GraphMl extends NetworkXml {
  private static final Pattern NOT_IN_A_TOKEN = Pattern.compile("[^A-Za-z0-9.:-]");

  private static final String VALUE = "    <data key=\"?\">?</data>";

  GraphMl(Writer out, boolean ofPairs) {
    super(out, ofPairs);
  }

  /**
   * The schema allows few characters in an id, so others are spelled by their code. The true id is
   * userId.
   */
  private static String token(String id) {
    return NOT_IN_A_TOKEN
        .matcher(id)
        .replaceAll(c -> "_" + Integer.toHexString(c.group().codePointAt(0)) + "_");
  }

  @Override
  void begin() {
    tag("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    Stream.concat(
            Stream.of(new Attribute("userId", "string"), new Attribute("label", "string")),
            ATTRIBUTES.stream())
        .forEach(attribute -> declare("node", attribute));
    declare("edge", new Attribute("weight", "double"));
    edgeAttributes.forEach(attribute -> declare("edge", attribute));
    tag("<graph edgedefault=\"?\">", direction);
  }

  private void declare(String kind, Attribute a) {
    tag(
        "<key id=\"?\" for=\"?\" attr.name=\"?\" attr.type=\"?\"/>",
        a.name(),
        kind,
        a.name(),
        a.type());
  }

  @Override
  void node(String id, String label, Row user) {
    tag(
        "  <node id=\"?\"><data key=\"userId\">?</data><data key=\"label\">?</data>",
        token(id),
        id,
        label);
    eachAttribute(ATTRIBUTES, user, VALUE);
    tag("  </node>");
  }

  @Override
  void edge(long number, String source, String target, Row edge) {
    tag(
        "  <edge source=\"?\" target=\"?\"><data key=\"weight\">?</data>"
            + (edgeAttributes.isEmpty() ? "</edge>" : ""),
        token(source),
        token(target),
        edge.number("weight"));
    if (!edgeAttributes.isEmpty()) {
      eachAttribute(edgeAttributes, edge, VALUE);
      tag("  </edge>");
    }
  }

  @Override
  void end() {
    tag("</graph>\n</graphml>");
  }
}
