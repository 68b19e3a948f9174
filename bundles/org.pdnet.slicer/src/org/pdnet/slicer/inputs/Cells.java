package org.pdnet.slicer.inputs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Offsets;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;

/** What can be said about the memory that a load or an atom reads. */
final class Cells {
  private final Arcs arcs;
  private final Map<Integer, Boolean> wholeLoads = new HashMap<>();
  private final Map<Integer, Optional<Long>> constantLoads = new HashMap<>();

  Cells(Arcs arcs) {
    this.arcs = arcs;
  }

  boolean areWhole(int load) {
    Access access = ((Action.Load) arcs.flow().action(load)).access();
    return wholeLoads.computeIfAbsent(load, id -> areWhole(arcs.readWrite().ref(id), access));
  }

  /** Whether a read always sees one whole write, and never parts of two, as in a union. */
  boolean areWhole(List<Extent> read, Access access) {
    for (int writer : arcs.readWrite().writers().touching(read)) {
      Action action = arcs.flow().action(writer);
      if (action instanceof Action.Lock
          || action instanceof Action.Unlock
          || action instanceof Action.Store store && !isAlike(store.access(), access)) {
        return false;
      }
      for (Extent written : arcs.readWrite().def(writer)) {
        boolean knownEnd = written.bytes() != Extent.TO_END || action instanceof Action.Forget;
        for (Extent extent : read) {
          if (extent.overlaps(written) && !(knownEnd && isAligned(extent, written, access))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Whether a read sees all or nothing of what a load has filled in. */
  boolean isInStep(List<Extent> read, Access access, int load) {
    for (Extent filled : arcs.readWrite().ref(load)) {
      if (read.stream()
          .anyMatch(each -> each.overlaps(filled) && !isAligned(each, filled, access))) {
        return false;
      }
    }
    return isAlike(access, ((Action.Load) arcs.flow().action(load)).access());
  }

  /** The value that a load gives if it reads a global that nothing writes. */
  Optional<Long> constant(int load) {
    return constantLoads.computeIfAbsent(load, this::findConstant);
  }

  private Optional<Long> findConstant(int load) {
    if (!(arcs.flow().action(load) instanceof Action.Load action)
        || !(arcs.terms().of(load, action.address()) instanceof Expr.Address address)
        || arcs.readWrite().writers().touching(arcs.readWrite().ref(load)).length > 0) {
      return Optional.empty();
    }
    return Optional.of(initial(address.global(), 0, action.access()));
  }

  static long initial(Place.Global global, int offset, Access access) {
    long raw = 0;
    for (int i = access.bytes() - 1; i >= 0; i--) {
      raw = raw << Byte.SIZE | global.image().at(offset + i);
    }
    return access.extract(raw);
  }

  static boolean isAlike(Access one, Access other) {
    return one.bytes() == other.bytes() && one.mask() == other.mask();
  }

  private static boolean isAligned(Extent read, Extent written, Access access) {
    if (read.isAnywhere() || written.isAnywhere()) {
      return false;
    }
    Offsets one = read.starts();
    Offsets other = written.starts();
    long size = access.bytes();
    return (one.low() - other.low()) % size == 0
        && one.stride() % size == 0
        && other.stride() % size == 0
        && written.bytes() % size == 0;
  }
}
