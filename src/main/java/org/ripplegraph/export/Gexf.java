package org.ripplegraph.export;

import java.io.Writer;
import org.ripplegraph.cypher.Row;

/** GEXF 1.2, which Gephi and NetworkX both read. */
final class Gexf extends NetworkXml {
  Gexf(Writer out) {
    super(out);
  }

  @Override
  void begin() {
    tag(
        """
        <gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">
        <graph mode="static" defaultedgetype="directed">
        <attributes class="node">\
        """);
    ATTRIBUTES.forEach(
        a -> tag("  <attribute id=\"?\" title=\"?\" type=\"?\"/>", a.name(), a.name(), a.type()));
    tag("</attributes>\n<nodes>");
  }

  @Override
  void node(String id, String label, Row user) {
    tag("  <node id=\"?\" label=\"?\"><attvalues>", id, label);
    eachAttribute(user, "    <attvalue for=\"?\" value=\"?\"/>");
    tag("  </attvalues></node>");
  }

  @Override
  void betweenNodesAndEdges() {
    tag("</nodes>\n<edges>");
  }

  @Override
  void edge(long number, String source, String target, double weight) {
    tag(
        "  <edge id=\"?\" source=\"?\" target=\"?\" weight=\"?\"/>",
        number,
        source,
        target,
        weight);
  }

  @Override
  void end() {
    tag("</edges>\n</graph>\n</gexf>");
  }
}
