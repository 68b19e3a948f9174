package org.pdnet.slicer.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/** Where each value of {@link Definitions} goes next: its arcs, turned round. */
final class Uses {

  /** A value enters a merge when control comes from a transition, or -1 for the routine's start. */
  record Merging(int merge, int from) {}

  private final Flow flow;
  private final Definitions definitions;
  private final Map<Integer, List<Integer>> readers = new HashMap<>();
  private final Map<Integer, List<Merging>> mergings = new HashMap<>();
  private final Map<Long, Integer> parameters = new HashMap<>();
  private final List<Integer> joins = new ArrayList<>();
  private final Ints fresh = new Ints();

  Uses(Arcs arcs) {
    flow = arcs.flow();
    definitions = arcs.definitions();
    for (int id : flow.transitions()) {
      for (Expr operand : flow.action(id).operands()) {
        for (int value : definitions.values(id, operand)) {
          note(value).add(id);
        }
      }
      if (flow.action(id) instanceof Action.Join) {
        joins.add(id);
      }
    }
    while (!fresh.isEmpty()) {
      arcs.checkCancelled();
      traceBack(fresh.pop());
    }
  }

  /** The transitions that read a value. */
  List<Integer> readers(int value) {
    return readers.getOrDefault(value, List.of());
  }

  /** The merges that a value enters, if they are read in turn. */
  List<Merging> mergings(int value) {
    return mergings.getOrDefault(value, List.of());
  }

  /** The value of a routine's parameter, or -1 if nothing reads it. */
  int parameter(Routine routine, int index) {
    return parameters.getOrDefault(key(routine.entry(), index), -1);
  }

  List<Integer> joins() {
    return joins;
  }

  private List<Integer> note(int value) {
    if (!readers.containsKey(value)) {
      readers.put(value, new ArrayList<>());
      fresh.add(value);
    }
    return readers.get(value);
  }

  private void traceBack(int value) {
    int site = definitions.site(value);
    if (definitions.isMerge(value)) {
      int[] sources = definitions.merged(value);
      int[] predecessors = flow.predecessors(site);
      for (int i = 0; i < sources.length; i++) {
        note(sources[i]);
        mergings
            .computeIfAbsent(sources[i], unused -> new ArrayList<>())
            .add(new Merging(value, i < predecessors.length ? predecessors[i] : -1));
      }
    } else if (definitions.parameter(value) >= 0) {
      parameters.put(key(site, definitions.parameter(value)), value);
    }
  }

  private static long key(int entry, int index) {
    return (long) entry << Integer.SIZE | index;
  }
}
