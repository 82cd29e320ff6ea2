package org.ripplegraph.export;

import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ripplegraph.cypher.Row;

/** GraphML. */
final class GraphMl extends NetworkXml {
  private static final Pattern NOT_IN_A_TOKEN = Pattern.compile("[^A-Za-z0-9.:-]");

  GraphMl(Writer out) {
    super(out);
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
        .forEach(
            a ->
                tag(
                    "<key id=\"?\" for=\"node\" attr.name=\"?\" attr.type=\"?\"/>",
                    a.name(),
                    a.name(),
                    a.type()));
    tag(
        "<key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
            + "<graph edgedefault=\"directed\">");
  }

  @Override
  void node(String id, String label, Row user) {
    tag(
        "  <node id=\"?\"><data key=\"userId\">?</data><data key=\"label\">?</data>",
        token(id),
        id,
        label);
    eachAttribute(user, "    <data key=\"?\">?</data>");
    tag("  </node>");
  }

  @Override
  void edge(long number, String source, String target, double weight) {
    tag(
        "  <edge source=\"?\" target=\"?\"><data key=\"weight\">?</data></edge>",
        token(source),
        token(target),
        weight);
  }

  @Override
  void end() {
    tag("</graph>\n</graphml>");
  }
}
