package org.pdnet.slicer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.ExtentIndex;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Action;

/** The criterion for races: the accesses that may conflict with one by another thread. */
final class Conflicts {
  private final Arcs arcs;
  private final ReadWriteArcs memory;
  private final Map<Extent, Users> readers = new HashMap<>();
  private final Map<Extent, Users> writers = new HashMap<>();

  /** The threads that may touch some bytes at all, and those that may do so not atomically. */
  private record Users(BitSet all, BitSet plain) {}

  Conflicts(Arcs arcs) {
    this.arcs = arcs;
    memory = arcs.readWrite();
  }

  boolean mayRace(int transition) {
    for (Extent extent : memory.def(transition)) {
      if (meets(transition, extent, writers, memory.writers())
          || meets(transition, extent, readers, memory.readers())) {
        return true;
      }
    }
    for (Extent extent : memory.ref(transition)) {
      if (meets(transition, extent, writers, memory.writers())) {
        return true;
      }
    }
    return false;
  }

  private boolean meets(
      int transition, Extent extent, Map<Extent, Users> known, ExtentIndex index) {
    if (!memory.isShared(extent)) {
      return false;
    }
    Users users = known.computeIfAbsent(extent, unused -> users(index, extent));
    BitSet threads = (BitSet) (isAtomic(transition) ? users.plain() : users.all()).clone();
    boolean anyone = !threads.isEmpty();
    threads.or(arcs.threads().of(transition));
    return anyone && arcs.threads().areSeveral(threads);
  }

  private Users users(ExtentIndex index, Extent extent) {
    Users users = new Users(new BitSet(), new BitSet());
    for (int id : index.touching(List.of(extent))) {
      users.all().or(arcs.threads().of(id));
      if (!isAtomic(id)) {
        users.plain().or(arcs.threads().of(id));
      }
    }
    return users;
  }

  private boolean isAtomic(int transition) {
    Action action = arcs.flow().action(transition);
    return action instanceof Action.Load load && load.access().atomic()
        || action instanceof Action.Store store && store.access().atomic()
        || arcs.regions().isOperation(transition);
  }
}
