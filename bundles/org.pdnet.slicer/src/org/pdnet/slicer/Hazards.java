package org.pdnet.slicer;

import java.util.Arrays;
import java.util.Set;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;

/** The criterion for runtime errors: the transitions that are not proved free of them. */
final class Hazards {
  private final Arcs arcs;
  private final Set<RuntimeError> errors;
  private final boolean checksAccesses;

  Hazards(Arcs arcs, Set<RuntimeError> errors) {
    this.arcs = arcs;
    this.errors = errors;
    checksAccesses =
        errors.contains(RuntimeError.NULL_ACCESS)
            || errors.contains(RuntimeError.DANGLING_ACCESS)
            || errors.contains(RuntimeError.OUT_OF_BOUNDS);
  }

  boolean mayFail(int transition) {
    Action action = arcs.flow().action(transition);
    if (action instanceof Action.Fail fail) {
      return errors.contains(fail.error());
    }
    if (action instanceof Action.Free || action instanceof Action.BlockSize) {
      return errors.contains(RuntimeError.BAD_FREE);
    }
    if (action instanceof Action.Unlock
        && errors.contains(RuntimeError.BAD_UNLOCK)
        && !isSurelyHeld(transition)) {
      return true;
    }
    return checksAccesses && !accessesSafely(transition, action);
  }

  /**
   * Initialising a mutex that is held takes it from its holder, so no initialiser may come late.
   */
  private boolean isSurelyHeld(int unlock) {
    ReadWriteArcs memory = arcs.readWrite();
    return arcs.regions().groupOf(unlock).isDisciplined()
        && Arrays.stream(memory.writers().touching(memory.def(unlock)))
            .allMatch(arcs.regions()::isOperation);
  }

  private boolean accessesSafely(int id, Action action) {
    if (action instanceof Action.Load load) {
      return isSafe(id, load.address(), new Expr.Constant(load.access().bytes()), false);
    } else if (action instanceof Action.Store store) {
      return isSafe(id, store.address(), new Expr.Constant(store.access().bytes()), true);
    } else if (action instanceof Action.Fill fill) {
      return isSafe(id, fill.to(), fill.bytes(), true);
    } else if (action instanceof Action.Copy copy) {
      return isSafe(id, copy.to(), copy.bytes(), true)
          && isSafe(id, copy.from(), copy.bytes(), false);
    } else if (action instanceof Action.Lock || action instanceof Action.Unlock) {
      Expr bytes = new Expr.Constant(arcs.net().dataModel().mutexKindOffset() + Integer.BYTES);
      return isSafe(id, action.operands().get(0), bytes, true);
    } else if (action instanceof Action.Enqueue || action instanceof Action.Signal) {
      return isSafe(id, action.operands().get(0), Expr.ONE, false);
    }
    return true;
  }

  /** Whether an access is to a global, by constants and checked subscripts that stay inside it. */
  private boolean isSafe(int transition, Expr address, Expr bytes, boolean writes) {
    if (!(arcs.terms().of(transition, bytes) instanceof Expr.Constant size)
        || !isSmall(size.value())) {
      return false;
    }
    long end = size.value();
    Expr term = arcs.terms().of(transition, address);
    while (term instanceof Expr.Offset offset) {
      long last =
          offset.index() instanceof Expr.Constant index ? index.value() : offset.length() - 1;
      if (!isSmall(last) || !isSmall(offset.scale()) || !isSmall(last * offset.scale())) {
        return false;
      }
      end += last * offset.scale();
      term = offset.base();
    }
    return term instanceof Expr.Address base
        && end <= base.global().bytes()
        && !(writes && base.global().role() == Place.Role.LITERAL);
  }

  private static boolean isSmall(long number) {
    return 0 <= number && number < Integer.MAX_VALUE;
  }
}
