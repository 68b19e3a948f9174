package org.pdnet.core.arcs;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;

/**
 * Locks and unlocks that may share a mutex.
 *
 * <p>They are <em>disciplined</em> if each lock waits, every path from it gets to an unlock of the
 * very same mutex before any other of them, and there is no other way to an unlock. Then, by
 * induction on a run, none of them fails, and a holder is always inside its critical region.
 */
public final class MutexGroup {
  /** A lock that is never given up would otherwise cost a walk through the rest of its routine. */
  private static final int MAX_REGION = 5000;

  private static final int MAX_DEAD_CODE = 100;

  private final Flow flow;
  private final ReadWriteArcs memory;
  private final Definitions definitions;
  private final Terms terms;
  private final Set<Integer> operations = new TreeSet<>();
  private final Ints initialisers = new Ints();
  private final boolean atRiskInCalls;
  private boolean disciplined = true;

  /** Finds the group of one operation, and adds an edge from each lock to all in its region. */
  MutexGroup(Arcs arcs, int first, Ints edges) {
    flow = arcs.flow();
    memory = arcs.readWrite();
    definitions = arcs.definitions();
    gather(first, arcs.terms());
    terms = new Terms(flow, definitions, this::succeeds);
    atRiskInCalls = isAtRiskInCalls();
    Set<Integer> inside = new HashSet<>();
    for (int id : operations) {
      if (flow.action(id) instanceof Action.Lock lock) {
        disciplined &= lock.waits();
        for (int member : walk(id)) {
          edges.add(id);
          edges.add(member);
          inside.add(member);
        }
      }
    }
    for (int id : operations) {
      disciplined &= flow.action(id) instanceof Action.Lock || inside.contains(id) || isDead(id);
    }
    for (int id : inside) {
      disciplined = disciplined && !isEnteredFromOutside(id, inside);
    }
  }

  static boolean isOperation(Action action) {
    return action instanceof Action.Lock || action instanceof Action.Unlock;
  }

  /** Its locks and unlocks, by rising id. */
  public int[] operations() {
    Ints ids = new Ints();
    operations.forEach(ids::add);
    return ids.toArray();
  }

  /** The other transitions that may write its mutexes. */
  public int[] initialisers() {
    return initialisers.toSortedSet();
  }

  /** Whether its locks and unlocks are proved to come in pairs. */
  public boolean isDisciplined() {
    return disciplined;
  }

  private void gather(int first, Terms known) {
    Set<Extent> seen = new HashSet<>();
    Ints work = Ints.of(first);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (!isOperation(flow.action(id))) {
        initialisers.add(id);
        disciplined &= clears(id, known);
      } else if (operations.add(id)) {
        for (Extent mutex : memory.def(id)) {
          if (seen.add(mutex)) {
            disciplined &= startsFree(mutex);
            work.addAll(memory.writers().touching(List.of(mutex)));
          }
        }
      }
    }
  }

  /** Whether a write only ever writes zeros, as an initialiser does. */
  private boolean clears(int write, Terms known) {
    Action action = flow.action(write);
    return (action instanceof Action.Store || action instanceof Action.Fill)
        && known.of(write, action.operands().get(1)) instanceof Expr.Constant constant
        && constant.value() == 0;
  }

  private boolean startsFree(Extent mutex) {
    if (mutex.isAnywhere()) {
      return false;
    }
    if (flow.net().places().get(mutex.place()) instanceof Place.Global global) {
      byte[] image = global.image().bytes();
      long end = Math.min(image.length, mutex.starts().high() + mutex.bytes());
      for (long i = Math.max(0, mutex.starts().low()); i < end; i++) {
        if (image[(int) i] != 0 && mutex.starts().overlaps(mutex.bytes(), Offsets.of(i), 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean succeeds(int transition) {
    return operations.contains(transition)
        && !(flow.action(transition) instanceof Action.Lock lock && !lock.waits());
  }

  private Set<Integer> walk(int lock) {
    Expr mutex = mutex(lock);
    Set<Integer> redefinitions = new HashSet<>();
    if (!isSameGlobal(lock, lock)) {
      for (int value : Terms.unknowns(mutex)) {
        redefinitions.add(definitions.site(value));
      }
    }
    Set<Integer> region = new LinkedHashSet<>();
    Ints work = Ints.of(flow.successors(lock));
    while (!work.isEmpty() && region.size() < MAX_REGION) {
      int id = work.pop();
      if (!region.add(id)) {
        continue;
      }
      Action action = flow.action(id);
      disciplined &=
          !(action instanceof Action.Exit
              || action instanceof Action.Return
              || action instanceof Action.Call && atRiskInCalls
              || redefinitions.contains(id));
      if (operations.contains(id)) {
        boolean closes = action instanceof Action.Unlock;
        disciplined &= closes && (isSameGlobal(lock, id) || mutex.equals(mutex(id)));
        if (closes) {
          continue;
        }
      }
      for (int next : flow.successors(id)) {
        if (isTaken(id, next)) {
          work.add(next);
        }
      }
    }
    disciplined &= work.isEmpty();
    return region;
  }

  private boolean isEnteredFromOutside(int member, Set<Integer> inside) {
    for (int from : flow.predecessors(member)) {
      boolean holds =
          operations.contains(from)
              ? flow.action(from) instanceof Action.Lock
              : inside.contains(from);
      if (!holds && isTaken(from, member) && !isDead(from)) {
        return true;
      }
    }
    return flow.isEntry(member);
  }

  /** Whether every way to a transition needs an operation to fail, as error handling does. */
  private boolean isDead(int transition) {
    Set<Integer> seen = new HashSet<>();
    Ints work = Ints.of(transition);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (flow.isEntry(id) || seen.size() > MAX_DEAD_CODE) {
        return false;
      }
      if (seen.add(id)) {
        for (int from : flow.predecessors(id)) {
          if (isTaken(from, id)) {
            work.add(from);
          }
        }
      }
    }
    return true;
  }

  private boolean isTaken(int from, int to) {
    return !(flow.action(from) instanceof Action.Branch branch
            && terms.of(from, branch.condition()) instanceof Expr.Constant outcome)
        || flow.successors(from)[outcome.value() != 0 ? 0 : 1] == to;
  }

  /** Whether a call inside a region may use the mutex, or end the thread that holds it. */
  private boolean isAtRiskInCalls() {
    for (int id : operations) {
      if (flow.isCalled(flow.net().routineOf(id))) {
        return true;
      }
    }
    return flow.exitsInCalls();
  }

  private Expr mutex(int operation) {
    return terms.of(operation, flow.action(operation).operands().get(0));
  }

  private boolean isSameGlobal(int one, int other) {
    List<Extent> mutexes = memory.def(one);
    return mutexes.size() == 1
        && !mutexes.get(0).isAnywhere()
        && mutexes.get(0).starts().isExact()
        && mutexes.get(0).place() < flow.net().globals().size()
        && mutexes.equals(memory.def(other));
  }
}
