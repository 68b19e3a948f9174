package org.pdnet.slicer;

import java.util.Map;
import java.util.Optional;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;

/** How much of a program's behaviour a goal can see, and so how much a slice must preserve. */
enum View {
  /** Which states can be reached. A dropped part may simply go on. */
  STATES,
  /** Those, and who is blocked in them. */
  DEADLOCKS,
  /** Whole runs. A dropped part may also block for good, loop for ever or end the run. */
  RUNS;

  static View of(Goal goal, Flow flow) {
    if (!(goal instanceof Goal.Ltl ltl)) {
      return goal instanceof Goal.NoDeadlock ? DEADLOCKS : STATES;
    }
    // With assumptions, a state counts only if a whole run passes it.
    Optional<Formula> invariant = ltl.formula().invariant();
    return invariant.isPresent()
            && flow.find(Action.Discard.class).length == 0
            && onlyForbidsSites(invariant.get(), true, ltl.atoms())
        ? STATES
        : RUNS;
  }

  /**
   * Whether a state formula can only get worse by threads being at more sites. A slice's thread
   * gets to a site early, and stays there after the program has ended.
   */
  private static boolean onlyForbidsSites(
      Formula formula, boolean positive, Map<Proposition, Atom> atoms) {
    if (formula instanceof Formula.Atom atom) {
      return !positive || atoms.get(atom.proposition()) instanceof Atom.Value;
    }
    if (formula instanceof Formula.Unary negation) {
      return onlyForbidsSites(negation.operand(), !positive, atoms);
    }
    if (formula instanceof Formula.Binary binary) {
      if (binary.operator() == Formula.Infix.IFF) {
        return formula.propositions().stream().allMatch(p -> atoms.get(p) instanceof Atom.Value);
      }
      boolean negatesLeft = binary.operator() == Formula.Infix.IMPLIES;
      return onlyForbidsSites(binary.left(), positive != negatesLeft, atoms)
          && onlyForbidsSites(binary.right(), positive, atoms);
    }
    return true;
  }
}
