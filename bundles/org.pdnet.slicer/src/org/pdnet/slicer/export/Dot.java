package org.pdnet.slicer.export;

import org.pdnet.slicer.export.Diagram.Arc;
import org.pdnet.slicer.export.Diagram.Node;
import org.pdnet.slicer.export.Diagram.Page;
import org.pdnet.slicer.export.Diagram.Sort;

/** Writes a diagram for Graphviz: circles for places, boxes for transitions, a frame a routine. */
final class Dot {
  private static final int LONGEST_LABEL = 60;
  private static final String CONTROL = "\"#b45309\"";
  private static final String VARIABLE = "\"#1d4ed8\"";

  private final StringBuilder out = new StringBuilder();

  private Dot() {}

  static String write(Diagram diagram) {
    Dot dot = new Dot();
    dot.graph(diagram);
    return dot.out.toString();
  }

  private void graph(Diagram diagram) {
    out.append(
        """
        // A Program Dependence Net (format 1).
        // f: execution place, c: control place, v: variable place, t: transition.
        // Solid: execution arc. Dotted: control arc. Dashed: read. Bold: write.
        digraph PDNet {
          graph [fontname=Helvetica, ranksep=0.22, nodesep=0.25, newrank=true];
          node [fontname=Helvetica, fontsize=10, margin=0.02, width=0.42, height=0.42];
          edge [fontname=Helvetica, fontsize=9, arrowsize=0.6];
        """);
    diagram.shared().forEach(node -> node(node, "  "));
    int number = 0;
    for (Page page : diagram.pages()) {
      out.append("  subgraph cluster_").append(number++).append(" {\n");
      out.append("    label=<").append(text(page.name())).append(">; color=gray; style=rounded;\n");
      page.nodes().forEach(node -> node(node, "    "));
      out.append("  }\n");
    }
    diagram.arcs().forEach(this::arc);
    out.append("}\n");
  }

  private void node(Node node, String indent) {
    String label = "<i>" + node.id() + "</i>";
    if (!node.label().isEmpty()) {
      label += "&nbsp; " + text(node.label());
    }
    if (!node.source().isEmpty()) {
      label += "<br/><font color=\"gray40\" point-size=\"9\">" + text(node.source()) + "</font>";
    }
    if (node.marked() && node.sort() != Sort.VARIABLE) {
      label += "<br/>&#9679;";
    }
    String style =
        switch (node.sort()) {
          case TRANSITION -> "shape=box, margin=\"0.08,0.04\"";
          case EXECUTION -> "shape=circle, fixedsize=shape";
          case CONTROL -> "shape=circle, fixedsize=shape, color=" + CONTROL;
          case VARIABLE -> "shape=ellipse, style=filled, fillcolor=\"#dbeafe\", color=" + VARIABLE;
        };
    out.append(indent).append(node.id()).append(" [").append(style);
    out.append(", label=<").append(label).append(">];\n");
  }

  /** The weights make a routine read from top to bottom, each place above its transition. */
  private void arc(Arc arc) {
    String style =
        switch (arc.flow()) {
          case EXECUTION -> "weight=20";
          case CONTROL ->
              (arc.to().startsWith("t") ? "weight=15, " : "") + "style=dotted, color=" + CONTROL;
          case READ -> "dir=both, style=dashed, constraint=false, color=" + VARIABLE;
          case WRITE -> "dir=both, style=bold, color=" + VARIABLE;
        };
    out.append("  ").append(arc.from()).append(" -> ").append(arc.to()).append(" [").append(style);
    if (!arc.label().isEmpty()) {
      out.append(", label=<").append(text(arc.label())).append('>');
    }
    out.append("];\n");
  }

  /** Graphviz reads a backslash and a letter, even in an HTML-like label, as the node's name. */
  private static String text(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_LABEL;
    String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL)) + "…";
    return Diagram.escape(shown).replace("\\", "\\\\");
  }
}
