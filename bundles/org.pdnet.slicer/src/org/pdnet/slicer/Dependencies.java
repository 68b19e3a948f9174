package org.pdnet.slicer;

import java.util.List;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;

/** What each need needs in turn: the six dependencies, looked up only when a need comes up. */
final class Dependencies {
  private final Scope scope;
  private final Arcs arcs;
  private final Flow flow;
  private final Closure closure;
  private final Synchronisation synchronisation;

  Dependencies(Scope scope, Closure closure) {
    this.scope = scope;
    this.closure = closure;
    arcs = scope.arcs();
    flow = scope.flow();
    synchronisation = new Synchronisation(scope, closure);
  }

  void follow(Need need, int subject, Reason reason) {
    switch (need) {
      case FIRING -> firing(subject);
      case VALUE -> value(subject, reason);
      case OUTPUT -> output(subject);
      case ACCESS, READ -> read(subject, need == Need.READ, reason);
      case WRITES, CONTENTS -> writes(subject, need == Need.CONTENTS, reason);
      case ROUTINE -> routine(scope.net().routines().get(subject), reason);
      case RESULT -> result(scope.net().routines().get(subject), reason);
      default -> synchronisation.follow(need, subject, reason);
    }
  }

  private void firing(int id) {
    keepAll(arcs.control().branches(id), Reason.of(id, Dependency.CONTROL));
    Reason call = Reason.of(id, Dependency.CALL);
    closure.add(Need.ROUTINE, scope.net().routineOf(id).id(), call);
    Action action = flow.action(id);
    Routine started = flow.started(id);
    if (started != null) {
      closure.add(Need.ROUTINE, started.id(), call);
    }
    if (arcs.outcome(id).isEmpty()) {
      steering(action).forEach(operand -> use(id, operand));
    }
    for (Extent extent : arcs.readWrite().ref(id)) {
      // Memory that is never written would be read as an input.
      if (extent.place() >= scope.net().globals().size() || extent.isAnywhere()) {
        closure.add(Need.ACCESS, extent, Reason.of(id, Dependency.DATA));
      }
    }
    if (action instanceof Action.Allocate allocate) {
      lifetime(id, allocate.place());
    } else if (action instanceof Action.Branch) {
      for (int next : flow.successors(id)) {
        if (flow.action(next) instanceof Action.Fail) {
          closure.keep(next, Reason.of(id, Dependency.CONTROL));
        }
      }
    }
    synchronisation.firing(id, action);
  }

  /** The operands that decide where an action has its effect, and whether it does. */
  private static List<Expr> steering(Action action) {
    if (action instanceof Action.Store store) {
      return List.of(store.address());
    }
    if (action instanceof Action.Fill fill) {
      return List.of(fill.to(), fill.bytes());
    }
    boolean onlyValues =
        action instanceof Action.Assign
            || action instanceof Action.SameAddress
            || action instanceof Action.Call
            || action instanceof Action.Spawn
            || action instanceof Action.Return
            || action instanceof Action.Exit;
    return onlyValues ? List.of() : action.operands();
  }

  private void use(int transition, Expr operand) {
    if (!closure.keeps(transition)) {
      return;
    }
    for (int value : arcs.definitions().values(transition, operand)) {
      closure.add(Need.VALUE, value, Reason.of(transition, Dependency.DATA));
    }
  }

  private void value(int value, Reason reason) {
    Definitions definitions = arcs.definitions();
    if (definitions.isDefinition(value)) {
      closure.keep(value, reason);
      if (closure.keeps(value)) {
        definition(value);
      }
    } else if (definitions.isMerge(value)) {
      for (int source : definitions.merged(value)) {
        closure.add(Need.VALUE, source, reason);
      }
    } else if (definitions.parameter(value) >= 0) {
      for (int starter : flow.starters(scope.net().routineOf(definitions.site(value)))) {
        closure.keep(starter, Reason.of(reason.dependent(), Dependency.CALL));
        use(starter, flow.action(starter).operands().get(definitions.parameter(value)));
      }
    }
  }

  private void definition(int id) {
    Action action = flow.action(id);
    if (action instanceof Action.Assign || action instanceof Action.SameAddress) {
      for (Expr operand : action.operands()) {
        use(id, operand);
      }
    } else if (action instanceof Action.Load) {
      readAll(id);
    } else if (action instanceof Action.Call call) {
      closure.add(Need.RESULT, call.routine(), Reason.of(id, Dependency.CALL));
    } else if (action instanceof Action.Join join) {
      for (int exit : synchronisation.exits(arcs.readWrite().threads(id, join.handle()))) {
        keepOutput(exit, Reason.of(id, Dependency.PRIOR_OCCURRENCE));
      }
    }
  }

  private void output(int id) {
    Action action = flow.action(id);
    if (action instanceof Action.Copy && closure.keeps(id)) {
      readAll(id);
    }
    if (!(action instanceof Action.Defining)) {
      for (Expr operand : action.operands()) {
        use(id, operand);
      }
    }
  }

  private void readAll(int id) {
    for (Extent extent : arcs.readWrite().ref(id)) {
      closure.add(Need.READ, extent, Reason.of(id, Dependency.DATA));
    }
  }

  private void read(int number, boolean contents, Reason reason) {
    ReadWriteArcs memory = arcs.readWrite();
    Extent wanted = closure.extent(number);
    for (Extent written : memory.writers().overlapping(wanted)) {
      closure.add(contents ? Need.CONTENTS : Need.WRITES, written, reason);
      for (int writer : memory.writers().at(written)) {
        if (contents && flow.action(writer) instanceof Action.Copy && arcs.mayFire(writer)) {
          for (Extent from : memory.ref(writer)) {
            closure.add(
                Need.READ, wanted.copiedFrom(from, written), Reason.of(writer, Dependency.DATA));
          }
        }
      }
    }
  }

  private void writes(int number, boolean contents, Reason reader) {
    Extent extent = closure.extent(number);
    String name = extent.isAnywhere() ? "" : scope.net().places().get(extent.place()).name();
    for (int writer : arcs.readWrite().writers().at(extent)) {
      Reason reason = reader;
      if (reader.dependent() >= 0) {
        boolean interferes =
            arcs.readWrite().isShared(extent)
                && arcs.threads().areConcurrent(writer, reader.dependent());
        Dependency kind = interferes ? Dependency.INTERFERENCE : Dependency.DATA;
        reason = new Reason(reader.dependent(), kind, name);
      }
      closure.keep(writer, reason);
      // Of a copy, only the fields that are read count, and those have been asked for.
      if (contents && !(flow.action(writer) instanceof Action.Copy)) {
        closure.add(Need.OUTPUT, writer, reason);
      }
    }
  }

  /** An object that is kept also dies as it did. */
  private void lifetime(int allocation, Place place) {
    Reason reason = new Reason(allocation, Dependency.DATA, place.name());
    keepAll(arcs.readWrite().enders(place), reason);
    if (place instanceof Place.Stack stack) {
      if (arcs.readWrite().isShared(Extent.of(place))) {
        keepAll(synchronisation.exits(arcs.threads().of(allocation)), reason);
      }
      for (Place.Mirror mirror : stack.mirrors()) {
        Place.Global handle = mirror.handle();
        if (handle != null) {
          closure.add(Need.READ, Extent.of(handle), reason);
        }
      }
    }
  }

  private void routine(Routine routine, Reason reason) {
    keepAll(flow.starters(routine), reason);
    if (flow.isCalled(routine)) {
      keepAll(flow.find(routine, Action.Return.class), reason);
    }
    if (scope.view() == View.DEADLOCKS) {
      keepAll(flow.find(routine, Action.Exit.class), Reason.root("ends a thread"));
    }
  }

  private void result(Routine routine, Reason reason) {
    for (int id : flow.find(routine, Action.Return.class)) {
      keepOutput(id, reason);
    }
  }

  private void keepOutput(int transition, Reason reason) {
    closure.keep(transition, reason);
    closure.add(Need.OUTPUT, transition, reason);
  }

  private void keepAll(int[] transitions, Reason reason) {
    for (int id : transitions) {
      closure.keep(id, reason);
    }
  }
}
