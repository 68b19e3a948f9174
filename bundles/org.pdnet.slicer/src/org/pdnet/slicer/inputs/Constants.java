package org.pdnet.slicer.inputs;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;

/** Gathers the constants that some transitions compute with: their own, then their operands'. */
final class Constants {
  private static final int MAX_VISITS = 60;

  private final Analysis analysis;
  private final Definitions definitions;
  private final Set<Long> found = new LinkedHashSet<>();
  private final Set<Integer> seen = new HashSet<>();
  private final Deque<Integer> work = new ArrayDeque<>();

  private Constants(Analysis analysis) {
    this.analysis = analysis;
    this.definitions = analysis.arcs.definitions();
  }

  /** The constants, nearest first. The transition -1 stands for the atoms. */
  static Set<Long> behind(Analysis analysis, Collection<Integer> transitions) {
    Constants constants = new Constants(analysis);
    transitions.stream().limit(MAX_VISITS / 3).forEach(constants::add);
    for (int i = 0; i < MAX_VISITS && !constants.work.isEmpty(); i++) {
      constants.visit(constants.work.removeFirst());
    }
    return constants.found;
  }

  private void add(int value) {
    if (seen.add(value)) {
      work.addLast(value);
    }
  }

  private void visit(int value) {
    if (value < 0) {
      analysis.atoms.forEach(atom -> gather(value, atom));
    } else if (definitions.isMerge(value)) {
      for (int source : definitions.merged(value)) {
        add(source);
      }
    } else if (definitions.isDefinition(value)) {
      Action action = analysis.flow.action(value);
      if (action instanceof Action.Load load) {
        gatherStored(value, load.address(), load.access());
      } else if (action instanceof Action.Store store) {
        gather(value, store.value());
      } else {
        action.operands().forEach(operand -> gather(value, operand));
      }
    }
  }

  private void gather(int transition, Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      found.add(constant.value());
    } else if (expr instanceof Expr.Register register) {
      add(definitions.value(transition, register));
    } else if (expr instanceof Expr.Read read) {
      gatherStored(transition, read.address(), read.access());
    } else {
      expr.operands().forEach(operand -> gather(transition, operand));
    }
  }

  private void gatherStored(int transition, Expr address, Access access) {
    ReadWriteArcs arcs = analysis.arcs.readWrite();
    var extents = arcs.at(transition, address, access.bytes());
    for (Extent extent : extents) {
      if (!extent.isAnywhere()
          && analysis.arcs.net().places().get(extent.place()) instanceof Place.Global global
          && extent.starts().low() >= 0
          && extent.starts().low() < global.bytes()) {
        found.add(Cells.initial(global, (int) extent.starts().low(), access));
      }
    }
    for (int writer : arcs.writers().touching(extents)) {
      add(writer);
    }
  }
}
