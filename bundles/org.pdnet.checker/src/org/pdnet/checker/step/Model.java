package org.pdnet.checker.step;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pdnet.checker.code.Program;
import org.pdnet.checker.state.Conflicts;
import org.pdnet.checker.state.Knowledge;
import org.pdnet.checker.state.Universe;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Rules;

/** A net, a goal and the reductions that the goal allows: what all workers of a search share. */
public final class Model {
  final Program program;
  final Universe universe;
  final Rules rules;
  final List<Atom> atoms;
  final Set<RuntimeError> forbiddenErrors;
  final boolean seeksRaces;
  final boolean seeksDeadlocks;

  /** Whether the state after the end of a run matters. */
  final boolean keepsEnds;

  final boolean reduces;
  final long compileThreshold;
  private final Goal goal;

  /**
   * Prepares a search.
   *
   * @param atoms a formula's atoms, in the order of a letter's bits
   * @param rules their fairness is none unless the search looks for cycles
   * @param compileThreshold how often code is interpreted before it is compiled; negative for never
   */
  public Model(
      Net net, Goal goal, List<Atom> atoms, Rules rules, boolean reduces, long compileThreshold) {
    this(net, goal, atoms, rules, reduces, compileThreshold, List.of());
  }

  private Model(
      Net net,
      Goal goal,
      List<Atom> atoms,
      Rules rules,
      boolean reduces,
      long compileThreshold,
      List<List<Integer>> twins) {
    this.goal = goal;
    this.atoms = atoms;
    this.rules = rules;
    this.reduces = reduces;
    this.compileThreshold = compileThreshold;
    Set<Integer> forbidden = goal instanceof Goal.Unreachable it ? it.transitions() : Set.of();
    program = new Program(net, atoms, forbidden);
    forbiddenErrors = goal instanceof Goal.NoError noError ? noError.errors() : Set.of();
    seeksRaces = goal instanceof Goal.NoRace;
    seeksDeadlocks = goal instanceof Goal.NoDeadlock;
    keepsEnds = goal instanceof Goal.Ltl;
    boolean blindToEnabling = rules.fairness() == Fairness.NONE && !program.seesEnabling();
    Knowledge knowledge = new Knowledge();
    Conflicts conflicts = new Conflicts(knowledge, blindToEnabling, blindToEnabling && reduces);
    universe = new Universe(net, knowledge, conflicts, twins);
    Context main = new Context(program);
    main.start(universe.strands().get(0), net.main());
    main.save();
  }

  /** A fresh model with {@link Symmetry}, if this one has met threads that look like twins. */
  public Optional<Model> withTwins() {
    // The join of a twin is enabled more often than it should be.
    if (!reduces || hasTwins() || program.seesEnabling()) {
      return Optional.empty();
    }
    List<List<Integer>> twins = universe.strands().get(0).likelyTwins();
    return twins.isEmpty()
        ? Optional.empty()
        : Optional.of(new Model(program.net(), goal, atoms, rules, true, compileThreshold, twins));
  }

  /** Whether its states stand for several of the program's. */
  public boolean hasTwins() {
    return !universe.twins().isEmpty();
  }

  /** Whether every violation that a walk finds is one of the program's. */
  public boolean trustsWalks() {
    return !(hasTwins() && seeksDeadlocks);
  }

  boolean readsValues() {
    for (Atom atom : atoms) {
      if (atom instanceof Atom.Value) {
        return true;
      }
    }
    return false;
  }

  /** What the search has met so far. */
  public Universe universe() {
    return universe;
  }

  /** The semantics that users chose. */
  public Rules rules() {
    return rules;
  }
}
