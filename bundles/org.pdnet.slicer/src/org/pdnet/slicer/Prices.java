package org.pdnet.slicer;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;

/** Guesses which needs cost states. A wrong guess costs time, never a verdict. */
final class Prices {
  /** From so many firings on, a counter is too large to keep on the off chance. */
  private static final int OFTEN = 128;

  private static final int MAX_SEARCH = 64;

  private final Arcs arcs;

  Prices(Arcs arcs) {
    this.arcs = arcs;
  }

  /** Whether a need goes beyond computing with the registers that are kept anyway. */
  boolean needsMemory(Need need, int subject) {
    if (need == Need.FIRING) {
      Action action = arcs.flow().action(subject);
      return !(action instanceof Action.Assign
          || action instanceof Action.Branch
          || action instanceof Action.Skip
          || action instanceof Action.Fail);
    }
    return need == Need.VALUE && arcs.definitions().isMerge(subject) && isInLoop(subject);
  }

  /** Whether a need brings in a thread, an input or a counter. */
  boolean multipliesStates(Need need, int subject) {
    Definitions definitions = arcs.definitions();
    if (need == Need.VALUE && definitions.isMerge(subject)) {
      return isInLoop(subject)
          && arcs.loops().rounds(definitions.site(subject)) >= OFTEN
          && isComputedFrom(definitions.merged(subject), false, value -> value == subject);
    }
    if (need == Need.VALUE && definitions.isDefinition(subject)) {
      Action action = arcs.flow().action(subject);
      return action instanceof Action.Choose
          || action instanceof Action.Allocate allocate
              && allocate.place() instanceof Place.Heap
              && arcs.threads().firings(subject) >= OFTEN;
    }
    if (need == Need.OUTPUT && arcs.flow().action(subject) instanceof Action.Store store) {
      int[] operands = definitions.values(subject, store.value());
      return arcs.threads().firings(subject) >= OFTEN
          && isComputedFrom(operands, computes(store.value()), this::isLoaded);
    }
    return need == Need.ROUTINE;
  }

  private boolean isInLoop(int merge) {
    return arcs.loops().isHeader(arcs.definitions().site(merge));
  }

  private boolean isLoaded(int value) {
    return arcs.definitions().isDefinition(value)
        && arcs.flow().action(value) instanceof Action.Load;
  }

  /** Whether some values come from such a source, with arithmetic on the way. */
  private boolean isComputedFrom(int[] values, boolean arithmetic, IntPredicate source) {
    Definitions definitions = arcs.definitions();
    Set<Integer> seen = new HashSet<>();
    boolean computed = arithmetic;
    boolean found = false;
    Ints work = Ints.of(values);
    while (!work.isEmpty() && seen.size() < MAX_SEARCH) {
      int value = work.pop();
      if (source.test(value)) {
        found = true;
      } else if (seen.add(value)) {
        if (definitions.isMerge(value)) {
          work.addAll(definitions.merged(value));
        } else if (definitions.isDefinition(value)
            && arcs.flow().action(value) instanceof Action.Assign assign) {
          computed |= computes(assign.value());
          work.addAll(definitions.values(value, assign.value()));
        }
      }
    }
    return computed && found || !work.isEmpty();
  }

  private static boolean computes(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return !binary.operator().compares();
    }
    return expr instanceof Expr.Offset || expr.operands().stream().anyMatch(Prices::computes);
  }
}
