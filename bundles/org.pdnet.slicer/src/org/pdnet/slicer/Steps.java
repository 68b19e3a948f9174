package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Graph;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.net.Action;

/** How transitions group into steps and atomic sections, erring towards larger ones. */
final class Steps {
  static final int NO_SECTION = -1;

  /** Sections that nest this deep are taken never to close. */
  private static final int MAX_DEPTH = 8;

  private final Flow flow;
  private final Graph graph;
  private final int[] sections;
  private final List<int[]> brackets = new ArrayList<>();

  /** The transitions after which a section may be open. */
  private final BitSet open = new BitSet();

  /** The transitions before which no section may be open. */
  private final BitSet exposed = new BitSet();

  Steps(Flow flow) {
    this.flow = flow;
    graph = throughCalls();
    sections = new int[graph.size()];
    Arrays.fill(sections, NO_SECTION);
    findOpen();
    if (!open.isEmpty()) {
      findExposed();
    }
    for (int begin : flow.find(Action.BeginAtomic.class)) {
      if (sections[begin] == NO_SECTION) {
        collect(begin);
      }
    }
  }

  /** What a thread can fire next, following calls and returns. */
  int[] successors(int transition) {
    return graph.successors(transition);
  }

  /** What a thread can have fired last. */
  int[] predecessors(int transition) {
    return graph.predecessors(transition);
  }

  /** Whether a step surely ends before this transition. */
  boolean isBoundary(int transition) {
    return flow.net().transition(transition).startsStep() && !isAtomic(transition);
  }

  /** Whether a transition may fire inside an atomic section. */
  boolean isAtomic(int transition) {
    if (sections[transition] == NO_SECTION) {
      return false;
    }
    return !(flow.action(transition) instanceof Action.BeginAtomic)
        || Arrays.stream(predecessors(transition)).anyMatch(from -> open.get(from));
  }

  /** Whether a transition always fires inside an atomic section. */
  boolean isSurelyAtomic(int transition) {
    return isAtomic(transition) && !exposed.get(transition);
  }

  /** Where a step that fires a transition may start. */
  int[] starts(int transition) {
    Ints starts = new Ints();
    Set<Integer> seen = new HashSet<>();
    Ints work = Ints.of(transition);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (seen.add(id)) {
        if (flow.net().transition(id).startsStep() || flow.isEntry(id)) {
          starts.add(id);
        }
        if (!isBoundary(id)) {
          work.addAll(predecessors(id));
        }
      }
    }
    return starts.toArray();
  }

  /** The atomic section that a transition may belong to, or {@link #NO_SECTION}. */
  int section(int transition) {
    return sections[transition];
  }

  /** The transitions that open and close a section. */
  int[] brackets(int section) {
    return brackets.get(section);
  }

  private Graph throughCalls() {
    if (flow.find(Action.Call.class).length == 0) {
      return flow.graph();
    }
    Ints edges = new Ints();
    for (int id : flow.transitions()) {
      Action action = flow.action(id);
      Ints targets = Ints.of(flow.successors(id));
      if (action instanceof Action.Call call) {
        targets = Ints.of(flow.net().routines().get(call.routine()).entry());
      } else if (action instanceof Action.Return) {
        for (int caller : flow.starters(flow.net().routineOf(id))) {
          targets.addAll(flow.successors(caller));
        }
      }
      for (int target : targets.toArray()) {
        edges.add(id);
        edges.add(target);
      }
    }
    return new Graph(flow.graph().size(), edges);
  }

  /** Follows the most sections that can be open before each transition. */
  private void findOpen() {
    int[] depths = new int[graph.size()];
    Ints work = Ints.of(flow.find(Action.BeginAtomic.class));
    while (!work.isEmpty()) {
      int id = work.pop();
      int depth = depths[id];
      if (depth < MAX_DEPTH && flow.action(id) instanceof Action.BeginAtomic) {
        depth++;
      } else if (depth < MAX_DEPTH && flow.action(id) instanceof Action.EndAtomic) {
        depth--;
      }
      open.set(id, depth > 0);
      for (int next : successors(id)) {
        if (depths[next] < depth) {
          depths[next] = depth;
          work.add(next);
        }
      }
    }
  }

  /** Follows the fewest sections that can be open before each transition. */
  private void findExposed() {
    int[] depths = new int[graph.size()];
    Arrays.fill(depths, Integer.MAX_VALUE);
    Ints work = Ints.of(flow.net().main().entry());
    for (int spawn : flow.find(Action.Spawn.class)) {
      work.add(Objects.requireNonNull(flow.started(spawn)).entry());
    }
    Arrays.stream(work.toArray()).forEach(entry -> depths[entry] = 0);
    while (!work.isEmpty()) {
      int id = work.pop();
      int depth = depths[id];
      exposed.set(id, depth == 0);
      if (flow.action(id) instanceof Action.BeginAtomic) {
        depth++;
      } else if (depth > 0 && flow.action(id) instanceof Action.EndAtomic) {
        depth--;
      }
      for (int next : successors(id)) {
        if (depths[next] > depth) {
          depths[next] = depth;
          work.add(next);
        }
      }
    }
  }

  /** A section is all that hangs together by arcs along which one may be open. */
  private void collect(int begin) {
    Ints found = new Ints();
    Ints work = Ints.of(begin);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (sections[id] != NO_SECTION) {
        continue;
      }
      sections[id] = brackets.size();
      Action action = flow.action(id);
      if (action instanceof Action.BeginAtomic || action instanceof Action.EndAtomic) {
        found.add(id);
      }
      if (open.get(id)) {
        work.addAll(successors(id));
      }
      for (int from : predecessors(id)) {
        if (open.get(from)) {
          work.add(from);
        }
      }
    }
    brackets.add(found.toArray());
  }
}
