package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Mutex;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;

/**
 * The read-write arcs between transitions and the places in memory: the paper's Ref and Def, by
 * byte. Unlike in the paper, a transition that changes a place may also be in its Ref.
 */
public final class ReadWriteArcs {
  /** A mutex's holder and depth. */
  private static final int MUTEX_BYTES = 2 * Mutex.DEPTH_OFFSET;

  private final Net net;
  private final Flow flow;
  private final PointsTo pointsTo;
  private final List<List<Extent>> refs;
  private final List<List<Extent>> defs;
  private final ExtentIndex readers = new ExtentIndex();
  private final ExtentIndex writers = new ExtentIndex();
  private final ExtentIndex enders = new ExtentIndex();
  private final ExtentIndex conditionUsers = new ExtentIndex();
  private final BitSet shared = new BitSet();
  private final List<Hiding> hidings = new ArrayList<>();

  ReadWriteArcs(Arcs arcs) {
    net = arcs.net();
    flow = arcs.flow();
    pointsTo = new PointsTo(arcs);
    refs = new ArrayList<>(Collections.nCopies(net.transitions().size(), List.<Extent>of()));
    defs = new ArrayList<>(refs);
    for (int id : flow.transitions()) {
      if (id % 1024 == 0) {
        arcs.checkCancelled();
      }
      draw(id);
    }
    for (Place place : net.places()) {
      hidings.add(pointsTo.hiding(place));
    }
    shared.set(0, net.globals().size());
    pointsTo.forEachPublished(
        pointees -> {
          for (int i = 0; i < pointees.size(); i++) {
            shared.set(pointees.target(i));
          }
        });
    if (readers.at(Extent.ANYWHERE).length + writers.at(Extent.ANYWHERE).length > 0) {
      shared.set(0, net.places().size());
    }
  }

  /** The bytes that a transition may read. */
  public List<Extent> ref(int transition) {
    return refs.get(transition);
  }

  /** The bytes that an atom's expression may read. */
  public List<Extent> ref(Expr atom) {
    List<Extent> found = new ArrayList<>();
    atom.walk(
        part -> {
          if (part instanceof Expr.Read read) {
            found.addAll(at(-1, read.address(), read.access().bytes()));
          }
        });
    return found;
  }

  /** The bytes that a transition may write, a mirror's among them. */
  public List<Extent> def(int transition) {
    return defs.get(transition);
  }

  /** The transitions by their Ref. */
  public ExtentIndex readers() {
    return readers;
  }

  /** The transitions by their Def. */
  public ExtentIndex writers() {
    return writers;
  }

  /** The releases and frees that may end the life of a place's objects. */
  public int[] enders(Place place) {
    Ints found = new Ints();
    for (int id : enders.touching(List.of(Extent.of(place)))) {
      if (flow.action(id) instanceof Action.Free == place instanceof Place.Heap) {
        found.add(id);
      }
    }
    return found.toArray();
  }

  /** The frees that may end the life of an extent's objects. */
  public int[] frees(Extent extent) {
    Ints found = new Ints();
    if (extent.isAnywhere() || net.places().get(extent.place()) instanceof Place.Heap) {
      for (int id : enders.touching(List.of(extent))) {
        if (flow.action(id) instanceof Action.Free) {
          found.add(id);
        }
      }
    }
    return found.toArray();
  }

  /** The waits and signals, by the first byte of their condition variable. */
  public ExtentIndex conditionUsers() {
    return conditionUsers;
  }

  /** So many bytes at wherever one of a transition's expressions may point. */
  public List<Extent> at(int transition, Expr address, long bytes) {
    return pointsTo.extents(pointsTo.of(transition, address), bytes);
  }

  /** Whether more than one thread may reach the same object of an extent's place. */
  public boolean isShared(Extent extent) {
    return extent.isAnywhere() || shared.get(extent.place());
  }

  /** How the pointers to a place's objects may be kept. Any thread may ask. */
  public Hiding hiding(Place place) {
    return hidings.get(place.id());
  }

  /** The threads, by first routine, that a handle may name; all routines if it is not known. */
  public BitSet threads(int transition, Expr handle) {
    Pointees pointees = pointsTo.of(transition, handle);
    BitSet threads = new BitSet();
    for (int i = 0; i < pointees.size(); i++) {
      if (pointees.target(i) >= net.places().size()) {
        threads.set(pointees.target(i) - net.places().size());
      }
    }
    if (threads.isEmpty()) {
      threads.set(0, net.routines().size());
    }
    return threads;
  }

  private void draw(int id) {
    Action action = flow.action(id);
    if (action instanceof Action.Lock || action instanceof Action.Unlock) {
      Pointees mutex = pointsTo.of(id, action.operands().get(0));
      Offsets kind = Offsets.of(net.dataModel().mutexKindOffset());
      List<Extent> read = new ArrayList<>(pointsTo.extents(mutex, MUTEX_BYTES));
      defs.set(id, List.copyOf(read));
      read.addAll(pointsTo.extents(mutex.moved(kind), Integer.BYTES));
      refs.set(id, read);
    } else if (action instanceof Action.Release || action instanceof Action.Free) {
      enders.add(id, at(id, action.operands().get(0), Extent.TO_END));
    } else if (action instanceof Action.Enqueue
        || action instanceof Action.Wake
        || action instanceof Action.Signal) {
      conditionUsers.add(id, at(id, action.operands().get(0), 1));
    } else {
      refs.set(id, pointsTo.read(id));
      defs.set(id, pointsTo.written(id));
    }
    readers.add(id, ref(id));
    writers.add(id, def(id));
  }
}
