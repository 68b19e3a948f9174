package org.pdnet.core.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pdnet.core.interpreter.Schedule.Entry;

/** The edits that make a counterexample switch threads less often. */
final class Reorderings {
  /** A shorter stretch is left to the joining of turns. */
  private static final int SHORTEST_STRETCH = 16;

  private final Draft draft;

  private record Stretch(int from, int to) {}

  Reorderings(Draft draft) {
    this.draft = draft;
  }

  /** Lets each thread run until it blocks: all through the prefix, or else in parts of it. */
  void serialise() {
    Deque<Stretch> stretches = new ArrayDeque<>(List.of(new Stretch(0, draft.part(false).size())));
    while (!stretches.isEmpty() && draft.hasEffort()) {
      Stretch stretch = stretches.remove();
      int to = Math.min(stretch.to, draft.part(false).size());
      if (to - stretch.from >= SHORTEST_STRETCH && !serialise(stretch.from, to)) {
        int middle = (stretch.from + to) >>> 1;
        stretches.add(new Stretch(stretch.from, middle));
        stretches.add(new Stretch(middle, to));
      }
    }
  }

  /** Returns false if the stretch may have switches to spare, but they could not be removed. */
  private boolean serialise(int from, int to) {
    List<Entry> entries = draft.part(false);
    Map<Integer, Deque<Entry>> queues = new LinkedHashMap<>();
    for (Entry entry : entries.subList(from, to)) {
      queues.computeIfAbsent(entry.thread(), key -> new ArrayDeque<>()).add(entry);
    }
    if (Schedule.switches(entries.subList(from, to)) < queues.size()) {
      return true;
    }
    // The thread that takes the last move may need all others to have taken theirs.
    int last = entries.get(to - 1).thread();
    queues.put(last, Objects.requireNonNull(queues.remove(last)));
    draft.spend(to);
    Rehearsal rehearsal = new Rehearsal(draft.replay);
    List<Entry> order = rehearsal.play(entries.subList(0, from));
    for (int before = -1; before < order.size(); ) {
      before = order.size();
      for (Deque<Entry> queue : queues.values()) {
        while (!queue.isEmpty() && rehearsal.play(queue.element())) {
          order.add(queue.remove());
        }
      }
    }
    queues.values().forEach(order::addAll);
    order.addAll(entries.subList(to, entries.size()));
    return draft.attempt(false, order);
  }

  /** Joins two turns of one thread, by moving either of them past what lies between. */
  void joinTurns(boolean inCycle) {
    for (int start = 0; start < draft.part(inCycle).size() && draft.hasEffort(); ) {
      List<Entry> entries = draft.part(inCycle);
      int end = Schedule.endOfTurn(entries, start);
      int again = end;
      while (again < entries.size() && entries.get(again).thread() != entries.get(start).thread()) {
        again++;
      }
      if (again == entries.size()
          || !draft.attempt(
                  inCycle, swapped(entries, end, again, Schedule.endOfTurn(entries, again)))
              && !draft.attempt(inCycle, swapped(entries, start, end, again))) {
        start = end;
      }
    }
  }

  private static List<Entry> swapped(List<Entry> entries, int from, int middle, int to) {
    List<Entry> swapped = new ArrayList<>(entries);
    Collections.rotate(swapped.subList(from, to), to - middle);
    return swapped;
  }
}
