package org.pdnet.verifier;

/** The forms in which a net can be written. */
public enum NetFormat {
  /** Graphviz, drawn in the paper's notation. */
  DOT,
  /** The Petri Net Markup Language. */
  PNML
}
