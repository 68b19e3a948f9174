package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.DataTypes;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataModel;

/** Numbers the finished drafts' routines, transitions, registers and places, and makes the net. */
public final class Assembler {
  private final Exprs exprs;
  private final DataTypes dataTypes;
  private final List<Place> places;
  private final Map<Place, @Nullable Place> numberedPlaces = new IdentityHashMap<>();
  private final Map<Integer, Integer> routineIds = new HashMap<>();
  private final Map<Expansion, @Nullable Activation> activations = new IdentityHashMap<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final List<Routine> routines = new ArrayList<>();

  private Assembler(DataModel model, List<Place.Global> globals, DataTypes dataTypes) {
    exprs = new Exprs(model);
    places = new ArrayList<>(globals);
    this.dataTypes = dataTypes;
  }

  /** The net whose main thread starts in the first draft. */
  public static Net assemble(
      List<Draft> drafts, List<Place.Global> globals, DataModel model, DataTypes dataTypes) {
    Assembler assembler = new Assembler(model, globals, dataTypes);
    for (Draft draft : drafts) {
      assembler.routineIds.put(draft.id, assembler.routineIds.size());
    }
    for (Draft draft : drafts) {
      assembler.add(draft);
    }
    return new Net(model, assembler.places, assembler.routines, assembler.transitions);
  }

  /** Numbers registers as they are first met. */
  private static final class Numbering implements Exprs.Substitution {
    final @Nullable Register[] given;
    int count;

    Numbering(Draft draft) {
      given = new @Nullable Register[draft.registers];
    }

    @Override
    public Register of(Register register) {
      Register known = given[register.index()];
      if (known == null) {
        known = new Register(count++);
        given[register.index()] = known;
      }
      return known;
    }
  }

  private void add(Draft draft) {
    Numbering numbering = new Numbering(draft);
    for (Register parameter : draft.parameters) {
      numbering.of(parameter);
    }
    int entry = transitions.size();
    for (Node node : draft.nodes) {
      node.id = entry + node.index;
      node.action = renumber(Actions.substitute(node.action, exprs, numbering), numbering);
    }
    for (Node node : draft.nodes) {
      List<Integer> next = new ArrayList<>(node.next.size());
      for (Node one : node.next) {
        next.add(one.id);
      }
      transitions.add(
          new Transition(
              node.id,
              node.kind,
              node.action,
              List.copyOf(next),
              node.startsStep,
              node.origin.location(),
              node.origin.text(),
              activation(node.expansion, numbering)));
    }
    int parameters = draft.parameters.size();
    routines.add(
        new Routine(
            routines.size(), draft.name, entry, transitions.size(), parameters, numbering.count));
  }

  private Action renumber(Action action, Numbering numbering) {
    if (!(action instanceof Action.Defining defining)) {
      return action;
    }
    Register target = numbering.of(defining.target());
    if (action instanceof Action.Allocate allocate) {
      return new Action.Allocate(
          target, place(allocate.place()), allocate.bytes(), allocate.zeroed());
    } else if (action instanceof Action.Call call) {
      return new Action.Call(target, routineIds.get(call.routine()), call.arguments());
    } else if (action instanceof Action.Spawn spawn) {
      return new Action.Spawn(target, routineIds.get(spawn.routine()), spawn.arguments());
    }
    return Actions.with(defining, target, action.operands());
  }

  private Place place(Place draft) {
    Place known = numberedPlaces.get(draft);
    if (known == null) {
      int id = places.size();
      known =
          draft instanceof Place.Stack stack
              ? new Place.Stack(id, draft.name(), draft.type(), draft.location(), stack.mirrors())
              : new Place.Heap(id, draft.name(), draft.type(), draft.location());
      places.add(known);
      numberedPlaces.put(draft, known);
    }
    return known;
  }

  private Activation activation(Expansion expansion, Numbering numbering) {
    Activation known = activations.get(expansion);
    if (known != null) {
      return known;
    }
    List<Activation.Local> locals = new ArrayList<>();
    for (Expansion.Slot slot : expansion.slots) {
      Register register = numbering.given[slot.register().index()];
      if (register != null) {
        Variable variable = slot.variable();
        Location scope = variable.origin.location().through(slot.block().location());
        locals.add(
            new Activation.Local(
                variable.name, dataTypes.of(variable.type), register, slot.inMemory(), scope));
      }
    }
    Expansion caller = expansion.caller;
    Activation made =
        new Activation(
            expansion.function,
            caller == null ? null : activation(caller, numbering),
            expansion.callSite.location(),
            expansion.library,
            List.copyOf(locals));
    activations.put(expansion, made);
    return made;
  }
}
