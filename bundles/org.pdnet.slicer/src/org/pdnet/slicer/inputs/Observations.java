package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pdnet.core.net.Expr;

/**
 * The views of an input on which a run's course, or the truth of an atom, can depend. Two values
 * that agree in all of them give the same runs.
 */
final class Observations {
  private final Analysis analysis;
  private final Set<View> views = new LinkedHashSet<>();
  private final Set<Integer> sites = new LinkedHashSet<>();

  Observations(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The views, those nearest to the input first. */
  Set<View> views() {
    return views;
  }

  /** The transitions, or -1 for an atom, where a mixed value is observed or an exact one mixed. */
  Set<Integer> sites() {
    return sites;
  }

  void observe(View view) {
    views.add(view);
  }

  void observe(int transition, List<Taint> taints) {
    for (Taint taint : taints) {
      views.add(taint.view());
      if (!taint.exact()) {
        sites.add(transition);
      }
    }
  }

  void observeTruth(int transition, List<Taint> taints) {
    observe(transition, taints.stream().map(taint -> taint.then(Step.TRUTH)).toList());
  }

  /**
   * What an expression may hold of the input if some of its leaves hold a taint. A comparison with
   * a constant is observed on the spot, and so taints nothing.
   */
  List<Taint> through(int transition, Expr expr, Predicate<Expr> holds, Taint taint) {
    List<Taint> result = new ArrayList<>();
    if (holds.test(expr)) {
      result.add(taint);
    }
    if (expr instanceof Expr.Convert convert) {
      for (Taint inner : through(transition, convert.value(), holds, taint)) {
        result.add(inner.then(Step.converting(convert.to(), convert.from())));
      }
    } else if (expr instanceof Expr.Binary binary) {
      operate(transition, binary, false, through(transition, binary.left(), holds, taint), result);
      operate(transition, binary, true, through(transition, binary.right(), holds, taint), result);
    } else if (expr instanceof Expr.Select select) {
      observeTruth(transition, through(transition, select.condition(), holds, taint));
      result.addAll(through(transition, select.then(), holds, taint));
      result.addAll(through(transition, select.otherwise(), holds, taint));
    } else if (expr instanceof Expr.Read read) {
      observe(transition, through(transition, read.address(), holds, taint));
    } else {
      for (Expr operand : expr.operands()) {
        through(transition, operand, holds, taint).forEach(inner -> result.add(inner.mixed()));
      }
    }
    return result;
  }

  private void operate(
      int transition, Expr.Binary binary, boolean onRight, List<Taint> taints, List<Taint> result) {
    for (Taint taint : taints) {
      Optional<Long> other =
          taint.exact()
              ? analysis.constant(transition, onRight ? binary.left() : binary.right())
              : Optional.empty();
      if (other.isEmpty()) {
        if (binary.operator().compares()) {
          sites.add(transition);
        }
        result.add(taint.mixed());
        continue;
      }
      Taint next =
          taint.then(new Step.Operation(binary.operator(), binary.type(), other.get(), onRight));
      if (binary.operator().compares()) {
        views.add(next.view());
      } else {
        result.add(next);
      }
    }
  }
}
