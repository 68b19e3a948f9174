package org.pdnet.slicer.export;

import java.util.List;

/**
 * A net as the paper draws it, with every place and arc spelled out, in no particular format.
 *
 * @param shared the variable places in memory, which belong to no one routine
 */
record Diagram(List<Node> shared, List<Page> pages, List<Arc> arcs) {

  /** The nodes of one routine. */
  record Page(String name, List<Node> nodes) {}

  /**
   * A place or a transition.
   *
   * @param id the paper's letter for its sort, and a number
   * @param label a variable's name or a transition's action; else empty
   * @param source where a transition comes from, and its text; else empty
   * @param marked whether it is a place that has a token in the first marking
   */
  record Node(String id, Sort sort, String label, String source, boolean marked) {}

  /** The sorts of node. */
  enum Sort {
    TRANSITION,
    EXECUTION,
    CONTROL,
    VARIABLE
  }

  /** An arc between the nodes with these ids. Its label may be empty. */
  record Arc(String from, String to, Flow flow, String label) {}

  /** The sorts of arc. */
  enum Flow {
    EXECUTION,
    CONTROL,
    /** A pair of read-write arcs, from a place to a transition that gives the token back as is. */
    READ,
    /** A pair of read-write arcs, from a transition to a place whose token it changes. */
    WRITE
  }

  /** Whether a character of the user's can be shown as it is, in any format. */
  static boolean isPrintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      default -> true;
    };
  }

  /** The text as character data of XML, which is also what Graphviz's HTML-like labels hold. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t' -> escaped.append(' ');
        default -> escaped.appendCodePoint(isPrintable(c) ? c : '\uFFFD'); // The replacement mark.
      }
    }
    return escaped.toString();
  }
}
