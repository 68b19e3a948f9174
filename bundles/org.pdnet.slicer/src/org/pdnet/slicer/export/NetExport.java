package org.pdnet.slicer.export;

import java.util.function.IntPredicate;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.net.Net;

/** A net, or a slice of it, ready to be written. Transitions that no path leads to are left out. */
public final class NetExport {
  private final Diagram diagram;

  private NetExport(Diagram diagram) {
    this.diagram = diagram;
  }

  /** The kept transitions of a net and their places. Execution arcs bridge the others. */
  public static NetExport of(Net net, IntPredicate kept) {
    return new NetExport(new Drawing(new Arcs(net), kept).diagram());
  }

  /** As Graphviz DOT, in the paper's notation. */
  public String dot() {
    return Dot.write(diagram);
  }

  /** As PNML, to be stored in UTF-8. */
  public String pnml() {
    return Pnml.write(diagram);
  }
}
