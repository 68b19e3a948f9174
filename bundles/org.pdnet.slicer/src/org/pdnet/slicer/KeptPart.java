package org.pdnet.slicer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.interpreter.Projection;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;

/** The threads, registers and bytes of the whole net's marking that a slice depends on. */
final class KeptPart implements Projection {
  private final Scope scope;
  private final Closure closure;
  private final Completion completion;
  private final Map<Integer, BitSet> registers = new HashMap<>();
  private final Map<Integer, Set<Extent>> bytes = new HashMap<>();

  KeptPart(Scope scope, Closure closure, Completion completion) {
    this.scope = scope;
    this.closure = closure;
    this.completion = completion;
    closure.all(Need.READ).stream().forEach(number -> add(closure.extent(number)));
    for (int id : closure.all(Need.FIRING).stream().toArray()) {
      if (scope.arcs().regions().isOperation(id)) {
        scope.arcs().readWrite().ref(id).forEach(this::add);
      }
      if (closure.has(Need.VALUE, id) && scope.action(id) instanceof Action.Defining defining) {
        registers(scope.net().routineOf(id)).set(defining.target().index());
      }
    }
  }

  @Override
  public boolean keeps(Place place) {
    return bytes.containsKey(place.id()) || bytes.containsKey(Extent.ANYWHERE.place());
  }

  @Override
  public boolean keeps(Place place, int offset) {
    Extent one = Extent.of(place, offset);
    return bytes.containsKey(Extent.ANYWHERE.place())
        || bytes.getOrDefault(place.id(), Set.of()).stream().anyMatch(one::overlaps);
  }

  @Override
  public boolean keeps(Routine routine, int register) {
    return registers(routine).get(register)
        || closure.has(Need.VALUE, scope.arcs().definitions().firstValue(routine, register));
  }

  @Override
  public boolean keeps(Token thread) {
    return closure.has(Need.ROUTINE, thread.start().id())
        && (thread.hasExited() || thread.frame().depth() > 0 || position(thread.position()) >= 0);
  }

  @Override
  public int position(int transition) {
    Routine routine = scope.net().routineOf(transition);
    return closure.has(Need.ROUTINE, routine.id())
        ? completion.gaps(routine).nextKept(transition)
        : Gaps.NOWHERE;
  }

  private void add(Extent extent) {
    bytes.computeIfAbsent(extent.place(), unused -> new HashSet<>()).add(extent);
  }

  private BitSet registers(Routine routine) {
    return registers.computeIfAbsent(routine.id(), unused -> new BitSet());
  }
}
