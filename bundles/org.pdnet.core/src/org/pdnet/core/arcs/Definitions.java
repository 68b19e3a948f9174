package org.pdnet.core.arcs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;

/**
 * The read-write arcs of registers: which definition each use sees, in static single assignment
 * form, worked out for a register only when it is asked about.
 *
 * <p>A <em>value</em> is a number. A transition's id stands for the value that it defines. Higher
 * numbers stand for a register's first value in its routine, or for a <em>merge</em> of values
 * where paths meet.
 */
public final class Definitions {
  private static final int NONE = -1;
  private static final int SHORT_WALK = 8;

  private final Flow flow;
  private final Dominators dominators;
  private final int transitions;
  private final int firstMerge;
  private final int[] firstSlots;
  private final int[] lastDefinitions;
  private final int[] earlierDefinitions;
  private final Ints slotEntries = new Ints();
  private final Ints mergeSites = new Ints();
  private final Ints mergeSlots = new Ints();
  private final Map<Integer, Sites> sites = new HashMap<>();
  private final Graph frontiers;

  /** Where one register changes, by rank, each with the nearest such site that dominates it. */
  private record Sites(int[] ranks, int[] transitions, int[] merges, int[] parents) {}

  Definitions(Flow flow) {
    this.flow = flow;
    dominators = flow.dominators();
    Net net = flow.net();
    transitions = net.transitions().size();
    firstSlots = new int[net.routines().size()];
    for (Routine routine : net.routines()) {
      firstSlots[routine.id()] = slotEntries.size();
      for (int i = 0; i < routine.registers(); i++) {
        slotEntries.add(routine.entry());
      }
    }
    firstMerge = transitions + slotEntries.size();
    lastDefinitions = new int[slotEntries.size()];
    earlierDefinitions = new int[transitions];
    Arrays.fill(lastDefinitions, NONE);
    for (int id : flow.transitions()) {
      int slot = definedSlot(id);
      if (slot != NONE) {
        earlierDefinitions[id] = lastDefinitions[slot];
        lastDefinitions[slot] = id;
      }
    }
    frontiers = frontiers();
  }

  /** The value that a transition finds in a register. */
  public int value(int transition, Expr.Register register) {
    return before(transition, slot(transition, register));
  }

  /** The values of the registers in one of a transition's expressions. */
  public int[] values(int transition, Expr expr) {
    Ints found = new Ints();
    collect(transition, expr, found);
    return found.toArray();
  }

  /** The value that a register has when its routine starts. */
  public int firstValue(Routine routine, int register) {
    return transitions + firstSlots[routine.id()] + register;
  }

  /** Whether a value is the id of the transition that defines it. */
  public boolean isDefinition(int value) {
    return value < transitions;
  }

  /** Whether a value is a merge of others. */
  public boolean isMerge(int value) {
    return value >= firstMerge;
  }

  /** The transition that defines a value, or before which it comes about. */
  public int site(int value) {
    if (isDefinition(value)) {
      return value;
    }
    return isMerge(value)
        ? mergeSites.get(value - firstMerge)
        : slotEntries.get(value - transitions);
  }

  /** Which parameter a value is, or -1. Any other first value of a register is 0. */
  public int parameter(int value) {
    if (isDefinition(value) || isMerge(value)) {
      return NONE;
    }
    Routine routine = flow.net().routineOf(site(value));
    int index = value - transitions - firstSlots[routine.id()];
    return index < routine.parameters() ? index : NONE;
  }

  /** What a merge merges: a value for each predecessor of its site, then the first at an entry. */
  public int[] merged(int merge) {
    int slot = mergeSlots.get(merge - firstMerge);
    int[] predecessors = flow.rooted().predecessors(site(merge));
    int[] values = new int[predecessors.length];
    for (int i = 0; i < values.length; i++) {
      int from = predecessors[i];
      if (from == transitions) {
        values[i] = transitions + slot;
      } else {
        values[i] = definedSlot(from) == slot ? from : before(from, slot);
      }
    }
    return values;
  }

  private void collect(int transition, Expr expr, Ints found) {
    if (expr instanceof Expr.Register register) {
      found.add(value(transition, register));
    }
    for (Expr operand : expr.operands()) {
      collect(transition, operand, found);
    }
  }

  private int slot(int transition, Expr.Register register) {
    return firstSlots[flow.net().routineOf(transition).id()] + register.index();
  }

  private int definedSlot(int transition) {
    return flow.action(transition) instanceof Action.Defining defining
        ? slot(transition, defining.target())
        : NONE;
  }

  private int before(int transition, int slot) {
    int last = lastDefinitions[slot];
    if (last == NONE) {
      return transitions + slot;
    }
    boolean only = earlierDefinitions[last] == NONE;
    if (only && last != transition && dominators.dominates(last, transition)) {
      return last;
    }
    // Most temporaries are used right after they are set, which needs no merges placed.
    int id = transition;
    for (int i = 0; i < SHORT_WALK && !flow.isEntry(id) && flow.predecessors(id).length == 1; i++) {
      id = flow.predecessors(id)[0];
      if (definedSlot(id) == slot) {
        return id;
      }
    }
    return lookUp(transition, slot);
  }

  private int lookUp(int transition, int slot) {
    Sites table = sites.computeIfAbsent(slot, this::placeMerges);
    int index = Arrays.binarySearch(table.ranks(), dominators.rank(transition));
    if (index >= 0 && table.merges()[index] != NONE) {
      return table.merges()[index];
    }
    index = index >= 0 ? table.parents()[index] : -index - 2;
    while (index != NONE && !dominators.dominates(table.transitions()[index], transition)) {
      index = table.parents()[index];
    }
    if (index == NONE) {
      return transitions + slot;
    }
    int site = table.transitions()[index];
    return definedSlot(site) == slot ? site : table.merges()[index];
  }

  /** Puts a merge on the iterated dominance frontier of a register's definitions. */
  private Sites placeMerges(int slot) {
    TreeMap<Integer, Integer> byRank = new TreeMap<>();
    Set<Integer> meetings = new HashSet<>();
    Ints work = new Ints();
    for (int id = lastDefinitions[slot]; id != NONE; id = earlierDefinitions[id]) {
      work.add(id);
    }
    while (!work.isEmpty()) {
      int id = work.pop();
      byRank.put(dominators.rank(id), id);
      for (int meeting : frontiers.successors(id)) {
        if (meetings.add(meeting)) {
          work.add(meeting);
        }
      }
    }
    int size = byRank.size();
    Sites table = new Sites(new int[size], new int[size], new int[size], new int[size]);
    int index = 0;
    for (int id : byRank.values()) {
      int parent = index - 1;
      while (parent != NONE && !dominators.dominates(table.transitions()[parent], id)) {
        parent = table.parents()[parent];
      }
      table.ranks()[index] = dominators.rank(id);
      table.transitions()[index] = id;
      table.parents()[index] = parent;
      table.merges()[index++] = meetings.contains(id) ? newMerge(id, slot) : NONE;
    }
    return table;
  }

  private int newMerge(int site, int slot) {
    mergeSites.add(site);
    mergeSlots.add(slot);
    return firstMerge + mergeSites.size() - 1;
  }

  private Graph frontiers() {
    Ints edges = new Ints();
    int[] latest = new int[transitions];
    Arrays.fill(latest, NONE);
    for (int id : flow.transitions()) {
      for (int from : flow.predecessors(id)) {
        int runner = from;
        while (runner != dominators.parent(id) && latest[runner] != id) {
          latest[runner] = id;
          edges.add(runner);
          edges.add(id);
          runner = dominators.parent(runner);
        }
      }
    }
    return new Graph(transitions, edges);
  }
}
