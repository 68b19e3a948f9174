package org.pdnet.checker.code;

import java.util.Arrays;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;

/** A net's execution arcs, as graphs on its transitions. */
final class Flow {
  private Flow() {}

  /** The arcs that step over calls. */
  static Graph withinRoutines(Net net) {
    Ints arcs = new Ints();
    for (Transition transition : net.transitions()) {
      for (int next : transition.next()) {
        add(arcs, transition.id(), next);
      }
    }
    return new Graph(net.transitions().size(), arcs);
  }

  /** The arcs that a thread follows: into a callee, and from a return to after every call. */
  static Graph ofThreads(Net net) {
    Ints arcs = new Ints();
    Ints[] continuations = new Ints[net.routines().size()];
    Arrays.setAll(continuations, routine -> new Ints());
    for (Transition transition : net.transitions()) {
      if (transition.action() instanceof Action.Call call) {
        transition.next().forEach(continuations[call.routine()]::add);
        add(arcs, transition.id(), net.routines().get(call.routine()).entry());
      } else {
        for (int next : transition.next()) {
          add(arcs, transition.id(), next);
        }
      }
    }
    for (Transition transition : net.transitions()) {
      if (transition.action() instanceof Action.Return) {
        for (int next : continuations[net.routineOf(transition.id()).id()].toArray()) {
          add(arcs, transition.id(), next);
        }
      }
    }
    return new Graph(net.transitions().size(), arcs);
  }

  private static void add(Ints arcs, int from, int to) {
    arcs.add(from);
    arcs.add(to);
  }
}
