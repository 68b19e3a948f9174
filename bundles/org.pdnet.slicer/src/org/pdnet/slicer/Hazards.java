package org.pdnet.slicer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.arcs.Range;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;

/** The criterion for runtime errors: the transitions that are not proved free of them. */
final class Hazards {
  private final Arcs arcs;
  private final Set<RuntimeError> errors;
  private final boolean checksAccesses;
  private final Lifespans lifespans;

  /** For each allocation, transitions where its latest object is known to be alive. */
  private final Map<Integer, Set<Integer>> alive = new HashMap<>();

  Hazards(Arcs arcs, Set<RuntimeError> errors) {
    this.arcs = arcs;
    this.errors = errors;
    lifespans = new Lifespans(arcs);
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
    if (action instanceof Action.Call call) {
      // A recursion without end overflows the stack, which the search reports as a limit.
      return arcs.threads().recurses(arcs.net().routines().get(call.routine()));
    }
    if (action instanceof Action.Join join) {
      // No proof of freedom from errors should pass over so plain a misuse.
      return mayBeDetached(arcs.readWrite().threads(transition, join.handle()));
    }
    if (action instanceof Action.Unlock
        && errors.contains(RuntimeError.BAD_UNLOCK)
        && !lifespans.isUndisturbed(arcs.regions().groupOf(transition))) {
      return true;
    }
    return checksAccesses && !accessesSafely(transition, action);
  }

  private boolean mayBeDetached(BitSet threads) {
    for (int id : arcs.flow().find(Action.Detach.class)) {
      Expr handle = arcs.flow().action(id).operands().get(0);
      if (arcs.mayFire(id) && arcs.readWrite().threads(id, handle).intersects(threads)) {
        return true;
      }
    }
    return false;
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

  /** Whether an access is to a known, live object, by subscripts that stay inside it. */
  private boolean isSafe(int transition, Expr address, Expr bytes, boolean writes) {
    if (!(arcs.terms().of(transition, bytes) instanceof Expr.Constant size)
        || !isSmall(size.value())) {
      return false;
    }
    long end = size.value();
    Expr term = arcs.terms().of(transition, address);
    while (term instanceof Expr.Offset offset) {
      long last = lastIndex(transition, offset);
      if (!isSmall(last) || !isSmall(offset.scale()) || !isSmall(last * offset.scale())) {
        return false;
      }
      end += last * offset.scale();
      term = offset.base();
    }
    if (term instanceof Expr.Address base) {
      return end <= base.global().bytes()
          && !(writes && base.global().role() == Place.Role.LITERAL);
    }
    return term instanceof Expr.Register value
        && arcs.definitions().isDefinition(value.index())
        && arcs.flow().action(value.index()) instanceof Action.Allocate allocate
        && arcs.terms().of(value.index(), allocate.bytes()) instanceof Expr.Constant room
        && end <= room.value()
        && isAlive(value.index(), allocate.place(), transition);
  }

  /** The highest index, or -1 if it may be negative. */
  private long lastIndex(int transition, Expr.Offset offset) {
    Range index = arcs.ranges().of(transition, offset.index());
    if (offset.length() > 0 && index.low() < index.high()) {
      return offset.length() - 1;
    }
    return index.low() < 0 ? -1 : index.high();
  }

  /** A local is released only by its own activation, so it lives until a path passes a release. */
  private boolean isAlive(int allocation, Place place, int transition) {
    int[] enders = arcs.readWrite().enders(place);
    if (enders.length == 0 || place instanceof Place.Heap) {
      return enders.length == 0;
    }
    Set<Integer> known = alive.computeIfAbsent(allocation, unused -> new HashSet<>());
    Set<Integer> seen = new HashSet<>();
    Ints work = Ints.of(arcs.flow().predecessors(transition));
    while (!work.isEmpty()) {
      int id = work.pop();
      if (Arrays.binarySearch(enders, id) >= 0) {
        return false;
      }
      if (id != allocation && !known.contains(id) && seen.add(id)) {
        work.addAll(arcs.flow().predecessors(id));
      }
    }
    known.addAll(seen);
    return true;
  }

  private static boolean isSmall(long number) {
    return 0 <= number && number < Integer.MAX_VALUE;
  }
}
