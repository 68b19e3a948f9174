package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;

/** What the analyses of all of a net's inputs share. */
final class Analysis {
  /** Keeps a net with thousands of far-reaching inputs from costing their product with its size. */
  private static final long MAX_WORK = 3_000_000;

  final Arcs arcs;
  final Flow flow;
  final Uses uses;
  final Cells cells;
  final List<Expr> atoms = new ArrayList<>();

  /** The transitions that may fire while there is another thread. */
  private final BitSet accompanied = new BitSet();

  private long work;

  Analysis(Arcs arcs, Goal goal) {
    this.arcs = arcs;
    this.flow = arcs.flow();
    this.uses = new Uses(arcs);
    this.cells = new Cells(arcs);
    if (goal instanceof Goal.Ltl ltl) {
      for (Atom atom : ltl.atoms().values()) {
        if (atom instanceof Atom.Value value) {
          atoms.add(value.condition());
        }
      }
    }
    if (arcs.net().has(Action.Spawn.class)) {
      findAccompanied();
    }
  }

  private void findAccompanied() {
    boolean startsOnce = flow.starters(arcs.net().main()).length == 0;
    for (int id : flow.transitions()) {
      if (!startsOnce || arcs.net().routineOf(id).id() != 0 || flow.started(id) != null) {
        flow.graph().flood(id, accompanied);
      }
    }
  }

  /** Whether a transition's thread is the only one so far. */
  boolean isAlone(int transition) {
    return !accompanied.get(transition);
  }

  /** The bytes that a transition writes or, if it is a load, fills in. */
  List<Extent> written(int transition) {
    return flow.action(transition) instanceof Action.Load
        ? arcs.readWrite().ref(transition)
        : arcs.readWrite().def(transition);
  }

  /** Whether no other thread can touch what a transition writes, until this one starts another. */
  boolean writesPrivately(int transition) {
    if (!isAlone(transition)) {
      for (Extent extent : written(transition)) {
        if (arcs.readWrite().isShared(extent)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The value of one of a transition's expressions, or of an atom's with -1, if it has just one.
   */
  Optional<Long> constant(int transition, Expr expr) {
    return constant(transition < 0 ? expr : arcs.terms().of(transition, expr));
  }

  private Optional<Long> constant(Expr term) {
    if (term instanceof Expr.Constant constant) {
      return Optional.of(constant.value());
    }
    if (term instanceof Expr.Register register) {
      int value = register.index();
      return arcs.definitions().isDefinition(value) ? cells.constant(value) : Optional.empty();
    }
    if (term instanceof Expr.Convert convert) {
      return constant(convert.value()).map(value -> convert.to().convert(convert.from(), value));
    }
    if (term instanceof Expr.Binary binary) {
      return constant(binary.left())
          .flatMap(
              left ->
                  constant(binary.right())
                      .map(right -> binary.operator().apply(binary.type(), left, right)));
    }
    return Optional.empty();
  }

  void spend(long amount) {
    work += amount;
  }

  /** Whether only cheap work is still to be done. */
  boolean isWeary() {
    return work > MAX_WORK;
  }
}
