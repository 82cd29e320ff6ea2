package org.ripplegraph.export;

import java.io.Writer;
import java.util.List;
import org.ripplegraph.cypher.Row;

/** GEXF 1.2, which Gephi and NetworkX both read. */
final class Gexf extends NetworkXml {
  private static final String VALUE = "    <attvalue for=\"?\" value=\"?\"/>";

  Gexf(Writer out, boolean ofPairs) {
    super(out, ofPairs);
  }

  @Override
  void begin() {
    tag("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">");
    tag("<graph mode=\"static\" defaultedgetype=\"?\">", direction);
    declare("node", ATTRIBUTES);
    declare("edge", edgeAttributes);
    tag("<nodes>");
  }

  private void declare(String kind, List<Attribute> attributes) {
    if (!attributes.isEmpty()) {
      tag("<attributes class=\"?\">", kind);
      attributes.forEach(
          a -> tag("  <attribute id=\"?\" title=\"?\" type=\"?\"/>", a.name(), a.name(), a.type()));
      tag("</attributes>");
    }
  }

  @Override
  void node(String id, String label, Row user) {
    tag("  <node id=\"?\" label=\"?\"><attvalues>", id, label);
    eachAttribute(ATTRIBUTES, user, VALUE);
    tag("  </attvalues></node>");
  }

  @Override
  void betweenNodesAndEdges() {
    tag("</nodes>\n<edges>");
  }

  @Override
  void edge(long number, String source, String target, Row edge) {
    tag(
        "  <edge id=\"?\" source=\"?\" target=\"?\" weight=\"?\""
            + (edgeAttributes.isEmpty() ? "/>" : "><attvalues>"),
        number,
        source,
        target,
        edge.number("weight"));
    if (!edgeAttributes.isEmpty()) {
      eachAttribute(edgeAttributes, edge, VALUE);
      tag("  </attvalues></edge>");
    }
  }

  @Override
  void end() {
    tag("</edges>\n</graph>\n</gexf>");
  }
}
