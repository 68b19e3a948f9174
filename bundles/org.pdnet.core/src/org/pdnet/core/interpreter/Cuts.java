package org.pdnet.core.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.interpreter.Schedule.Entry;
import org.pdnet.core.run.Move;

/** The edits that leave moves out of a counterexample. */
final class Cuts {
  /** The bytes of markings that may be compared in the search for repetitions. */
  private static final long COMPARED_BYTES = 16L << 20;

  /** Up to so many moves, even an unlikely guess is cheap. */
  private static final int SHORT = 500;

  private final Draft draft;

  Cuts(Draft draft) {
    this.draft = draft;
  }

  /** Leaves out what lies between two equal markings. */
  void repetitions() {
    Player player = draft.replay.player();
    Schedule best = draft.schedule();
    List<Move> moves = draft.run().moves();
    List<Move> cycle = moves.subList(best.prefix().size(), moves.size());
    List<Entry> shorterPrefix = withoutRepetitions(best.prefix(), moves, player);
    List<Entry> shorterCycle = withoutRepetitions(best.cycle(), cycle, player);
    draft.spend(moves.size());
    draft.attempt(false, shorterPrefix);
    draft.attempt(true, shorterCycle);
  }

  /** Leaves out whole threads: many at once, and fewer where that fails. */
  void threads() {
    List<Integer> threads = draft.schedule().threads();
    Deque<List<Integer>> groups = new ArrayDeque<>();
    groups.add(threads.stream().filter(thread -> thread != 0).toList());
    while (!groups.isEmpty() && draft.hasEffort()) {
      List<Integer> group = groups.remove();
      if (!draft.attempt(draft.schedule().without(Set.copyOf(group))) && group.size() > 1) {
        groups.add(group.subList(0, group.size() / 2));
        groups.add(group.subList(group.size() / 2, group.size()));
      }
    }
  }

  /** Gives the parts to the oldest threads that can play them, so the rest need not be started. */
  void recast() {
    Map<Integer, Deque<Integer>> candidates = new HashMap<>();
    Map<Integer, Integer> cast = new HashMap<>();
    Set<Integer> movers = Set.copyOf(draft.schedule().threads());
    for (Entry entry : draft.schedule().prefix()) {
      if (entry.spawned() == 1) {
        int thread = entry.firstSpawned();
        Deque<Integer> alike =
            candidates.computeIfAbsent(entry.position(), key -> new ArrayDeque<>());
        alike.add(thread);
        if (movers.contains(thread)) {
          cast.put(thread, alike.remove());
        }
      }
    }
    cast.entrySet().removeIf(role -> role.getKey().equals(role.getValue()));
    if (!cast.isEmpty()) {
      draft.attemptSideways(draft.schedule().renamed(thread -> cast.getOrDefault(thread, thread)));
    }
  }

  /** Lets each thread stop as early as it can. Main comes last, as it may start the others. */
  void lastMoves() {
    for (int thread : draft.schedule().threads()) {
      if (!draft.hasEffort()) {
        return;
      }
      draft.attempt(true, withoutLast(draft.part(true), thread, draft.schedule().length()));
      int count =
          (int) draft.part(false).stream().filter(entry -> entry.thread() == thread).count();
      // If the thread's very last move is needed, then most likely so are those before it.
      if (count > 1
          && !draft.attempt(false, withoutLast(draft.part(false), thread, 1))
          && draft.schedule().length() > SHORT) {
        continue;
      }
      while (count > 0 && draft.hasEffort()) {
        if (!draft.attempt(false, withoutLast(draft.part(false), thread, count))) {
          count /= 2;
        }
      }
    }
  }

  /** Where the prefix ends with a thread's move that the cycle repeats, the loop can take it. */
  void startLoopEarlier() {
    for (int thread : draft.schedule().threads()) {
      boolean shorter = true;
      while (shorter && draft.hasEffort()) {
        List<Entry> own = draft.part(true).stream().filter(e -> e.thread() == thread).toList();
        if (own.isEmpty()) {
          break;
        }
        List<Entry> cycle = withoutLast(draft.part(true), thread, 1);
        cycle.add(0, own.get(own.size() - 1));
        shorter = draft.attempt(new Schedule(withoutLast(draft.part(false), thread, 1), cycle));
      }
    }
  }

  /** Drops a turn, or else its second half. */
  void turns(boolean inCycle) {
    for (int start = 0; start < draft.part(inCycle).size() && draft.hasEffort(); ) {
      int end = Schedule.endOfTurn(draft.part(inCycle), start);
      if (!drop(inCycle, start, end)
          && !(end - start > 1 && drop(inCycle, (start + end) / 2, end))) {
        start = end;
      }
    }
  }

  private boolean drop(boolean inCycle, int from, int to) {
    List<Entry> entries = new ArrayList<>(draft.part(inCycle));
    entries.subList(from, to).clear();
    return draft.attempt(inCycle, entries);
  }

  private static List<Entry> withoutRepetitions(
      List<Entry> entries, List<Move> moves, Player player) {
    Map<Fingerprint, Integer> lengths = new HashMap<>();
    List<Fingerprint> path = new ArrayList<>();
    List<Entry> kept = new ArrayList<>();
    long compared = 0;
    for (int i = 0; i < entries.size(); i++) {
      if (compared < COMPARED_BYTES) {
        Fingerprint now = player.marking.fingerprint();
        compared += now.size();
        int length = lengths.getOrDefault(now, kept.size());
        while (kept.size() > length) {
          kept.remove(kept.size() - 1);
          lengths.remove(path.remove(path.size() - 1));
        }
        lengths.put(now, kept.size());
        path.add(now);
      }
      kept.add(entries.get(i));
      player.attempt(moves.get(i).thread(), Chooser.of(moves.get(i).choices()), Observer.NONE);
    }
    return kept;
  }

  private static List<Entry> withoutLast(List<Entry> entries, int thread, int count) {
    List<Entry> kept = new ArrayList<>();
    int left = count;
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).thread() != thread || left-- <= 0) {
        kept.add(entries.get(i));
      }
    }
    Collections.reverse(kept);
    return kept;
  }
}
