package org.pdnet.checker.code;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;

/** A net's execution arcs, forwards and backwards. */
final class Flow {
  private final int[][] after;
  private final int[][] before;

  private Flow(int[][] after) {
    this.after = after;
    int[] counts = new int[after.length];
    for (int[] targets : after) {
      for (int target : targets) {
        counts[target]++;
      }
    }
    before = new int[after.length][];
    for (int id = 0; id < after.length; id++) {
      before[id] = new int[counts[id]];
    }
    for (int id = 0; id < after.length; id++) {
      for (int target : after[id]) {
        before[target][--counts[target]] = id;
      }
    }
  }

  /** The arcs that step over calls. */
  static Flow withinRoutines(Net net) {
    return new Flow(plain(net));
  }

  /** The arcs that a thread follows: into a callee, and from a return to after every call. */
  static Flow ofThreads(Net net) {
    int[][] after = plain(net);
    List<List<Integer>> continuations = new ArrayList<>();
    while (continuations.size() < net.routines().size()) {
      continuations.add(new ArrayList<>());
    }
    for (Transition transition : net.transitions()) {
      if (transition.action() instanceof Action.Call call) {
        continuations.get(call.routine()).addAll(transition.next());
        after[transition.id()] = new int[] {net.routines().get(call.routine()).entry()};
      }
    }
    for (Transition transition : net.transitions()) {
      if (transition.action() instanceof Action.Return) {
        after[transition.id()] = array(continuations.get(net.routineOf(transition.id()).id()));
      }
    }
    return new Flow(after);
  }

  int[] after(int transition) {
    return after[transition];
  }

  int[] before(int transition) {
    return before[transition];
  }

  private static int[][] plain(Net net) {
    int[][] after = new int[net.transitions().size()][];
    for (Transition transition : net.transitions()) {
      after[transition.id()] = array(transition.next());
    }
    return after;
  }

  private static int[] array(List<Integer> ids) {
    int[] array = new int[ids.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = ids.get(i);
    }
    return array;
  }
}
