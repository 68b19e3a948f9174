package org.pdnet.slicer.export;

import java.util.Locale;
import org.pdnet.slicer.export.Diagram.Arc;
import org.pdnet.slicer.export.Diagram.Flow;
import org.pdnet.slicer.export.Diagram.Node;
import org.pdnet.slicer.export.Diagram.Sort;

/**
 * Writes a diagram as a place/transition net of ISO/IEC 15909-2, which every Petri net editor
 * opens. That is the net's structure: C's values have no PNML sorts, so actions are names, and the
 * sorts of places and arcs are tool-specific labels.
 */
final class Pnml {
  private final StringBuilder out = new StringBuilder();
  private int arcs;

  private Pnml() {}

  static String write(Diagram diagram) {
    Pnml pnml = new Pnml();
    pnml.net(diagram);
    return pnml.out.toString();
  }

  private void net(Diagram diagram) {
    out.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">
          <net id="pdnet" type="http://www.pnml.org/version-2009/grammar/ptnet">
            <page id="page">
        """);
    diagram.shared().forEach(node -> node(node, ""));
    diagram.pages().forEach(page -> page.nodes().forEach(node -> node(node, page.name())));
    diagram.arcs().forEach(this::arc);
    out.append("    </page>\n  </net>\n</pnml>\n");
  }

  private void node(Node node, String routine) {
    String tag = node.sort() == Sort.TRANSITION ? "transition" : "place";
    String name = node.label().isEmpty() ? node.id() : node.label();
    out.append("      <").append(tag).append(" id=\"").append(node.id()).append("\">\n");
    out.append("        <name>").append(element("text", name)).append("</name>\n");
    if (node.marked()) {
      out.append("        <initialMarking><text>1</text></initialMarking>\n");
    }
    ours(sort(node.sort()) + element("routine", routine) + element("source", node.source()));
    out.append("      </").append(tag).append(">\n");
  }

  private void arc(Arc arc) {
    arc(arc.from(), arc.to(), arc);
    if (arc.flow() == Flow.READ || arc.flow() == Flow.WRITE) {
      arc(arc.to(), arc.from(), arc);
    }
  }

  private void arc(String source, String target, Arc arc) {
    out.append("      <arc id=\"a").append(arcs++).append("\" source=\"").append(source);
    out.append("\" target=\"").append(target).append("\">\n");
    ours(sort(arc.flow()) + element("label", arc.label()));
    out.append("      </arc>\n");
  }

  private void ours(String content) {
    out.append("        <toolspecific tool=\"PDNet\" version=\"1\">");
    out.append(content).append("</toolspecific>\n");
  }

  private static String sort(Enum<?> sort) {
    return element("sort", sort.name().toLowerCase(Locale.ROOT));
  }

  private static String element(String tag, String text) {
    return text.isEmpty() ? "" : "<" + tag + ">" + Diagram.escape(text) + "</" + tag + ">";
  }
}
