package org.pdnet.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pdnet.checker.ltl.Buchi;
import org.pdnet.checker.search.Automaton;
import org.pdnet.checker.search.Distances;
import org.pdnet.checker.search.Grain;
import org.pdnet.checker.search.Search;
import org.pdnet.checker.search.Watch;
import org.pdnet.checker.step.Model;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Budget;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;

/** Decides goals on nets. */
public final class Checker {
  /** How often code is interpreted before compiling it pays. */
  private static final long HOT = 2_000_000;

  private final Options options;

  /** Makes a checker. It keeps nothing between checks, and any thread may use it. */
  public Checker(Options options) {
    this.options = options;
  }

  /** Throws a refusal if the formula's automaton would be past a limit. */
  public static void admit(Formula formula) {
    Buchi.ofNegation(formula, formula.propositions());
  }

  /** Searches a net's runs for one that breaks the goal. */
  public Answer check(Net net, Goal goal, Budget budget) {
    Watch watch = new Watch(budget);
    Outcome outcome;
    try {
      outcome =
          goal instanceof Goal.Ltl ltl
              ? checkFormula(net, ltl, watch)
              : search(net, goal, Automaton.idle(), watch).run();
    } catch (Watch.Spent spent) {
      outcome = spent.outcome();
    } catch (OutOfMemoryError e) {
      outcome = new Outcome.Unknown(Outcome.Cause.MEMORY, Watch.OUT_OF_MEMORY, -1, null);
    }
    return new Answer(outcome, watch.effort());
  }

  /**
   * With assumptions, a bad prefix counts only if it goes on to a fair run. But where there is no
   * bad prefix at all, the quicker search for them is a proof already.
   */
  private Outcome checkFormula(Net net, Goal.Ltl goal, Watch watch) {
    Buchi buchi = Buchi.ofNegation(goal.formula(), goal.formula().propositions());
    Automaton prefixes = Automaton.of(buchi, true);
    if (!net.has(Action.Discard.class)) {
      return search(net, goal, prefixes, watch).run();
    }
    Automaton runs = Automaton.of(buchi, false);
    Outcome outcome = search(net, goal, prefixes.needsCycles() ? runs : prefixes, watch).run();
    return outcome instanceof Outcome.Violated && !prefixes.needsCycles()
        ? search(net, goal, runs, watch).run()
        : outcome;
  }

  private Search search(Net net, Goal goal, Automaton automaton, Watch watch) {
    List<Atom> atoms = new ArrayList<>();
    if (goal instanceof Goal.Ltl ltl) {
      for (Proposition proposition : ltl.formula().propositions()) {
        atoms.add(Objects.requireNonNull(ltl.atoms().get(proposition)));
      }
    }
    // Any finite run goes on to a fair one, so fairness matters to cycles alone.
    Fairness fairness = automaton.needsCycles() ? options.rules().fairness() : Fairness.NONE;
    Rules rules = new Rules(fairness, options.rules().spuriousWakeups());
    Model model = new Model(net, goal, atoms, rules, options.reduce(), compileThreshold());
    int threads = Math.max(1, options.threads());
    Grain grain = options.fineGrained() ? Grain.FINE : Grain.COARSE;
    return new Search(model, automaton, watch, threads, grain, new Distances(net, goal, watch));
  }

  private long compileThreshold() {
    return switch (options.compilation()) {
      case NEVER -> -1;
      case WHEN_HOT -> HOT;
      case ALWAYS -> 0;
    };
  }
}
