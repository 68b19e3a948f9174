package org.pdnet.slicer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.net.Action;

/**
 * The paper's on-demand algorithm: what the criterion needs, and what that needs in turn. Needs are
 * met in the order in which they come up, so that the chains of reasons are short.
 */
final class Closure {
  /** How much one attempt may add before it is given up. */
  private static final int MAX_ATTEMPT = 4000;

  private final Scope scope;
  private final Set<Dependency> ignored;
  private final Dependencies dependencies;
  private final BitSet[] marks = new BitSet[Need.values().length];
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Reason> reasons = new HashMap<>();
  private final Map<Extent, Integer> numbers = new HashMap<>();
  private final List<Extent> extents = new ArrayList<>();
  private int met;
  private long work;

  private record Entry(Need need, int subject, Reason reason) {}

  /** Tells which needs an attempt cannot afford. */
  interface Price {
    boolean isTooHigh(Need need, int subject);
  }

  Closure(Scope scope, Set<Dependency> ignored) {
    this.scope = scope;
    this.ignored = ignored;
    Arrays.setAll(marks, unused -> new BitSet());
    dependencies = new Dependencies(scope, this);
    add(Need.ROUTINE, 0, Reason.NAMED);
  }

  void add(Need need, int subject, Reason reason) {
    boolean followed = need != Need.FIRING || !ignored.contains(reason.dependency());
    if (followed && !has(need, subject)) {
      marks[need.ordinal()].set(subject);
      entries.add(new Entry(need, subject, reason));
      if (need == Need.FIRING) {
        reasons.put(subject, reason);
      }
    }
  }

  void add(Need need, Extent extent, Reason reason) {
    if (!numbers.containsKey(extent)) {
      numbers.put(extent, extents.size());
      extents.add(extent);
    }
    add(need, numbers.get(extent), reason);
  }

  boolean has(Need need, int subject) {
    return marks[need.ordinal()].get(subject);
  }

  /** The subjects of one kind of need. Not to be changed. */
  BitSet all(Need need) {
    return marks[need.ordinal()];
  }

  boolean keeps(int transition) {
    return has(Need.FIRING, transition);
  }

  Reason reason(int kept) {
    return reasons.get(kept);
  }

  Extent extent(int number) {
    return extents.get(number);
  }

  /** How many needs there are so far. */
  int size() {
    return entries.size();
  }

  /** How many needs have been looked at, those of failed attempts too. */
  long work() {
    return work;
  }

  /** Keeps a transition, unless it can never fire. */
  void keep(int transition, Reason reason) {
    if (scope.arcs().mayFire(transition)) {
      add(Need.FIRING, transition, reason);
    }
  }

  /** Keeps a transition and, if it heads a loop, the ways out of that. */
  void keepStall(int transition, Reason reason) {
    keep(transition, reason);
    for (int exit : scope.arcs().loops().exits(transition)) {
      keep(exit, reason);
    }
  }

  /** Keeps all that a transition does. */
  void keepWhole(int transition, Reason reason) {
    keepStall(transition, reason);
    add(Need.OUTPUT, transition, reason);
    if (scope.action(transition) instanceof Action.Defining) {
      add(Need.VALUE, transition, reason);
    }
  }

  /** Keeps a transition that an atom names, and the way to it through its step. */
  void keepSite(int transition) {
    keep(transition, Reason.NAMED);
    add(Need.SITE, transition, Reason.NAMED);
  }

  /** Keeps the bytes that an atom reads. */
  void observe(List<Extent> bytes) {
    for (Extent extent : bytes) {
      add(Need.READ, extent, Reason.NAMED);
    }
  }

  /** Meets every open need. */
  void propagate() {
    while (met < entries.size()) {
      meetNext();
    }
  }

  /** Keeps a stall with all that it needs or, if any of that costs too much, nothing. */
  boolean attempt(int stall, Reason reason, Price price) {
    propagate();
    int before = met;
    keepStall(stall, reason);
    while (met < entries.size()) {
      Entry entry = entries.get(met);
      if (met - before > MAX_ATTEMPT || price.isTooHigh(entry.need(), entry.subject())) {
        List<Entry> undone = entries.subList(before, entries.size());
        undone.forEach(each -> marks[each.need().ordinal()].clear(each.subject()));
        undone.clear();
        met = before;
        return false;
      }
      meetNext();
    }
    return true;
  }

  private void meetNext() {
    if (work++ % 1024 == 0) {
      scope.arcs().checkCancelled();
    }
    Entry entry = entries.get(met++);
    dependencies.follow(entry.need(), entry.subject(), entry.reason());
  }
}
