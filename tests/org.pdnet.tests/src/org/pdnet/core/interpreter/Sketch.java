package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Routine;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.DataType;
import org.pdnet.core.type.Scalar;

/** Writes small nets by hand, so that the interpreter is tested without the builder. */
final class Sketch {
  static final Expr.Register R0 = new Expr.Register(0);
  static final Expr.Register R1 = new Expr.Register(1);
  static final Access INT = Access.of(Scalar.I32);

  private static final Location HERE = Location.of("sketch");
  private static final DataType TYPE = new DataType.Opaque("bytes", 0);
  private static final Activation ACTIVATION = new Activation("f", null, HERE, false, List.of());

  private final List<Place> places = new ArrayList<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final List<Integer> entries = new ArrayList<>(List.of(0));

  static Expr number(long value) {
    return new Expr.Constant(value);
  }

  /** Moves that take no choices. */
  static List<Move> moves(int... threads) {
    return Arrays.stream(threads).mapToObj(thread -> new Move(thread, List.of())).toList();
  }

  /** A goal whose formula is about one atom, {@code p}: that an int is not 0. */
  static Goal.Ltl goal(String text, Expr address) {
    Formula formula = FormulaParser.parse("test", text);
    Atom atom = new Atom.Value(new Expr.Read(address, INT));
    return new Goal.Ltl(formula, Map.of(formula.propositions().get(0), atom));
  }

  /** A zeroed global that is large enough for a mutex. */
  Expr global() {
    Place.Global global =
        new Place.Global(places.size(), "g", TYPE, HERE, Place.Role.VARIABLE, 40, Place.Image.ZERO);
    places.add(global);
    return new Expr.Address(global);
  }

  /** Allocates from a new site; globals must come first. */
  Action malloc(Expr.Register target, int bytes) {
    places.add(new Place.Heap(places.size(), "heap", TYPE, HERE));
    return new Action.Allocate(target, places.get(places.size() - 1), number(bytes), false);
  }

  /** The id of the next transition. */
  int here() {
    return transitions.size();
  }

  /** Adds one step. */
  Sketch step(Action... actions) {
    for (int i = 0; i < actions.length; i++) {
      transitions.add(
          new Transition(
              here(),
              Transition.Kind.ASSIGN,
              actions[i],
              List.of(here() + 1),
              i == 0,
              HERE,
              "",
              ACTIVATION));
    }
    return this;
  }

  /** Makes the last transition go back so many transitions, itself included. */
  Sketch repeat(int count) {
    Transition last = transitions.get(here() - 1);
    transitions.set(last.id(), last.with(last.action(), List.of(here() - count)));
    return this;
  }

  /** Ends a routine with a step that exits, and starts the next. */
  Sketch exit() {
    step(new Action.Exit(Expr.ZERO));
    transitions.set(
        here() - 1, transitions.get(here() - 1).with(new Action.Exit(Expr.ZERO), List.of()));
    entries.add(here());
    return this;
  }

  Net net() {
    List<Routine> routines = new ArrayList<>();
    for (int i = 0; i + 1 < entries.size(); i++) {
      routines.add(new Routine(i, "f" + i, entries.get(i), entries.get(i + 1), 0, 2));
    }
    return new Net(DataModel.ILP32, places, routines, transitions);
  }

  static Action spawn(int routine) {
    return new Action.Spawn(R0, routine, List.of());
  }

  static Action store(Expr address, long value) {
    return new Action.Store(address, number(value), INT);
  }

  static Action lock(Expr mutex) {
    return new Action.Lock(R1, mutex, true);
  }

  static Action unlock(Expr mutex) {
    return new Action.Unlock(R1, mutex);
  }
}
