package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.DataModel;

/**
 * An inclusion-based points-to analysis, by byte offset, and flow-sensitive in registers.
 *
 * <p>Types play no part: any value may carry a pointer, or a piece of one, and arithmetic other
 * than a pointer's own keeps its object and loses its offset. An input as wide as a pointer, and
 * memory that an unknown function has written, may point anywhere. An uninitialised pointer points
 * nowhere, as using one is a runtime error. {@link PointerBits} adds the pointers that are rebuilt
 * with no flow of data.
 *
 * <p>There is one constraint for each transition and each merge, numbered as their values are.
 */
final class PointsTo {
  private final Arcs arcs;
  private final Net net;
  private final Flow flow;
  private final Definitions definitions;
  private final Terms terms;
  private final BitSet pending = new BitSet();
  private final Contents contents;
  private final PointerBits bits;
  private final Map<Integer, Cell> values = new HashMap<>();
  private final Map<Integer, Cell> returned = new HashMap<>();
  private final Cell exited = new Cell();

  PointsTo(Arcs arcs) {
    this.arcs = arcs;
    net = arcs.net();
    flow = arcs.flow();
    definitions = arcs.definitions();
    terms = arcs.terms();
    contents = new Contents(net, pending);
    bits = new PointerBits(arcs);
    net.globals().forEach(this::initialise);
    for (int id : flow.transitions()) {
      watchOperands(id);
    }
    do {
      solve();
    } while (exposesMore());
  }

  private void solve() {
    for (int id : flow.transitions()) {
      pending.set(id);
    }
    // Sweeps in order of id follow the flow, and gather many changes before a reader's next turn.
    for (int next = pending.nextSetBit(0), work = 0; next >= 0; work++) {
      if (work % 256 == 0) {
        arcs.checkCancelled();
      }
      pending.clear(next);
      if (definitions.isDefinition(next)) {
        apply(next);
      } else {
        merge(next);
      }
      next = pending.nextSetBit(next + 1);
      next = next < 0 ? pending.nextSetBit(0) : next;
    }
  }

  private boolean exposesMore() {
    boolean more = false;
    for (int id : flow.transitions()) {
      if (id % 1024 == 0) {
        arcs.checkCancelled();
      }
      more |= bits.expose(flow.action(id), expr -> of(id, expr));
    }
    return more;
  }

  /** What an expression may point to; {@code transition} is -1 for an atom's. */
  Pointees of(int transition, Expr expr) {
    if (expr instanceof Expr.Register register) {
      return cell(definitions.value(transition, register)).pointees();
    }
    if (expr instanceof Expr.Address address) {
      return pointer(address.global(), Offsets.START);
    }
    if (expr instanceof Expr.Offset offset) {
      return moved(transition, offset);
    }
    if (expr instanceof Expr.Convert convert) {
      return bits.converted(convert.to(), of(transition, convert.value()));
    }
    if (expr instanceof Expr.Select select) {
      return of(transition, select.then()).join(of(transition, select.otherwise()), false);
    }
    if (expr instanceof Expr.Binary binary && !binary.operator().compares()) {
      Pointees left = of(transition, binary.left());
      return bits.computed(transition, binary, left, of(transition, binary.right()));
    }
    Pointees found = Pointees.NOTHING;
    if (expr instanceof Expr.Read read) {
      for (Extent extent : extents(of(transition, read.address()), read.access().bytes())) {
        found = found.join(contents.read(extent), false);
      }
    }
    return found;
  }

  /** So many bytes at each pointee. */
  List<Extent> extents(Pointees address, long bytes) {
    Pointees pointees = bits.reached(address);
    if (pointees == Pointees.ANYTHING) {
      return List.of(Extent.ANYWHERE);
    }
    List<Extent> extents = new ArrayList<>(pointees.size());
    for (int i = 0; i < pointees.size() && pointees.target(i) < net.places().size(); i++) {
      extents.add(new Extent(pointees.target(i), pointees.offsets(i), bytes));
    }
    return extents;
  }

  /** What a store, copy, fill or forget may write, mirrors included; nothing for other actions. */
  List<Extent> written(int transition) {
    Action action = flow.action(transition);
    long bytes;
    if (action instanceof Action.Store store) {
      bytes = store.access().bytes();
    } else if (action instanceof Action.Copy || action instanceof Action.Fill) {
      bytes = length(transition, action.operands().get(2));
    } else if (action instanceof Action.Forget) {
      bytes = Extent.TO_END;
    } else {
      return List.of();
    }
    List<Extent> direct = extents(of(transition, action.operands().get(0)), bytes);
    List<Extent> all = new ArrayList<>(direct);
    for (Extent extent : direct) {
      if (!extent.isAnywhere() && net.places().get(extent.place()) instanceof Place.Stack stack) {
        for (Place.Mirror mirror : stack.mirrors()) {
          all.add(new Extent(mirror.target().id(), extent.starts(), bytes));
        }
      }
    }
    return all;
  }

  /** What a load or copy may read; nothing for other actions. */
  List<Extent> read(int transition) {
    Action action = flow.action(transition);
    if (action instanceof Action.Load load) {
      return extents(of(transition, load.address()), load.access().bytes());
    }
    return action instanceof Action.Copy copy
        ? extents(of(transition, copy.from()), length(transition, copy.bytes()))
        : List.of();
  }

  /** Gives the visitor every value that can get from one thread to another. */
  void forEachPublished(Consumer<Pointees> visitor) {
    contents.forEach(visitor);
    visitor.accept(exited.pointees());
    visitor.accept(bits.forgeable());
    for (int id : flow.transitions()) {
      if (flow.action(id) instanceof Action.Spawn spawn) {
        spawn.arguments().forEach(argument -> visitor.accept(of(id, argument)));
      }
    }
  }

  /** How the pointers to a place are kept, once the extents of all accesses were asked for. */
  Hiding hiding(Place place) {
    return bits.hiding(place.id());
  }

  private long length(int transition, Expr bytes) {
    return terms.of(transition, bytes) instanceof Expr.Constant constant
            && Long.compareUnsigned(constant.value(), Extent.TO_END) < 0
        ? constant.value()
        : Extent.TO_END;
  }

  private Pointees pointer(Place place, Offsets offsets) {
    boolean empty = place instanceof Place.Global global && global.role() == Place.Role.FUNCTION;
    return empty ? Pointees.NOTHING : Pointees.of(place.id(), offsets);
  }

  private Pointees moved(int transition, Expr.Offset offset) {
    if (terms.of(transition, offset.base()) instanceof Expr.Constant) {
      // The old way to cast an integer: (char *) 0 + n.
      return of(transition, offset.index()).moved(Offsets.ANY);
    }
    Pointees base = of(transition, offset.base());
    Pointees moved = base.size() == 0 ? base : base.moved(distance(transition, offset));
    // The null base may also be a variable's. A difference of pointers is no address, though.
    Pointees index = offset.scale() == 1 ? of(transition, offset.index()) : Pointees.NOTHING;
    boolean isAddress =
        index.size() > 0 && !index.has(Pointees.Mark.SCRAMBLED) && !index.has(Pointees.Mark.PIECE);
    return isAddress ? moved.join(index.moved(Offsets.ANY), false) : moved;
  }

  private Offsets distance(int transition, Expr.Offset offset) {
    Expr term = terms.of(transition, offset.index());
    Range index =
        transition < 0 && !(term instanceof Expr.Constant)
            ? Range.ANY
            : arcs.ranges().of(transition, term);
    return Offsets.ofElements(offset.scale(), offset.length(), index);
  }

  private void initialise(Place.Global global) {
    DataModel model = net.dataModel();
    int width = model.pointer().bytes();
    for (int offset : global.image().pointerOffsets()) {
      long address = 0;
      for (int i = width - 1; i >= 0; i--) {
        address = address << Byte.SIZE | global.image().at(offset + i);
      }
      int object = model.object(address);
      if (object > 0 && object <= net.globals().size()) {
        Pointees value = pointer(net.globals().get(object - 1), Offsets.of(model.offset(address)));
        contents.write(new Extent(global.id(), Offsets.of(offset), width), value);
      }
    }
  }

  private Cell cell(int value) {
    return values.computeIfAbsent(value, unused -> new Cell());
  }

  private Cell result(int routine) {
    return returned.computeIfAbsent(routine, unused -> new Cell());
  }

  private void watchOperands(int transition) {
    Action action = flow.action(transition);
    Ints edges = new Ints();
    for (Expr operand : action.operands()) {
      for (int value : definitions.values(transition, operand)) {
        edges.add(transition);
        edges.add(value);
      }
    }
    while (!edges.isEmpty()) {
      int value = edges.pop();
      cell(value).watch(edges.pop());
      if (!definitions.isDefinition(value) && !pending.get(value)) {
        pending.set(value);
        for (int source : sources(value)) {
          edges.add(value);
          edges.add(source);
        }
      }
    }
    if (action instanceof Action.Load || action instanceof Action.Copy) {
      contents.watchAll(transition);
    } else if (action instanceof Action.Call call) {
      result(call.routine()).watch(transition);
    } else if (action instanceof Action.Join) {
      exited.watch(transition);
    }
  }

  /** The values that a merge or a parameter takes its own from. */
  private int[] sources(int value) {
    if (definitions.isMerge(value)) {
      return definitions.merged(value);
    }
    Ints sources = new Ints();
    int parameter = definitions.parameter(value);
    if (parameter >= 0) {
      for (int starter : flow.starters(net.routineOf(definitions.site(value)))) {
        sources.addAll(definitions.values(starter, flow.action(starter).operands().get(parameter)));
      }
    }
    return sources.toArray();
  }

  private void merge(int value) {
    Pointees all = Pointees.NOTHING;
    int parameter = definitions.parameter(value);
    if (parameter >= 0) {
      for (int starter : flow.starters(net.routineOf(definitions.site(value)))) {
        all = all.join(of(starter, flow.action(starter).operands().get(parameter)), false);
      }
    } else {
      for (int source : sources(value)) {
        all = all.join(cell(source).pointees(), false);
      }
    }
    cell(value).add(all, pending);
  }

  private void apply(int transition) {
    Action action = flow.action(transition);
    if (action instanceof Action.Defining defining) {
      cell(transition).add(defined(transition, defining), pending);
    } else if (action instanceof Action.Store store) {
      write(transition, bits.stored(store.access().bytes(), of(transition, store.value())));
    } else if (action instanceof Action.Fill fill) {
      write(transition, of(transition, fill.value()));
    } else if (action instanceof Action.Forget) {
      write(transition, Pointees.ANYTHING);
    } else if (action instanceof Action.Copy) {
      copy(transition);
    } else if (action instanceof Action.Return leave) {
      result(net.routineOf(transition).id()).add(of(transition, leave.value()), pending);
    } else if (action instanceof Action.Exit exit) {
      exited.add(of(transition, exit.value()), pending);
    }
  }

  private Pointees defined(int transition, Action.Defining action) {
    if (action instanceof Action.Assign assign) {
      return of(transition, assign.value());
    } else if (action instanceof Action.Allocate allocate) {
      return pointer(allocate.place(), Offsets.START);
    } else if (action instanceof Action.Call call) {
      return result(call.routine()).pointees();
    } else if (action instanceof Action.Join) {
      return exited.pointees();
    } else if (action instanceof Action.Spawn spawn) {
      return Pointees.of(net.places().size() + spawn.routine(), Offsets.START);
    } else if (action instanceof Action.Self) {
      return ownHandles(transition);
    } else if (action instanceof Action.Choose choose) {
      boolean wide = choose.type().bytes() >= net.dataModel().pointer().bytes();
      return wide && !choose.domain().complete() ? Pointees.ANYTHING : Pointees.NOTHING;
    }
    Pointees loaded = Pointees.NOTHING;
    for (Extent extent : read(transition)) {
      contents.watch(extent, transition);
      loaded = loaded.join(bits.loaded(extent.bytes(), contents.read(extent)), false);
    }
    return loaded;
  }

  private Pointees ownHandles(int transition) {
    Pointees handles = Pointees.NOTHING;
    for (int thread : arcs.threads().of(transition).stream().toArray()) {
      handles = handles.join(Pointees.of(net.places().size() + thread, Offsets.START), false);
    }
    return handles;
  }

  private void write(int transition, Pointees value) {
    if (value != Pointees.NOTHING) {
      List<Extent> targets = written(transition);
      bits.noteLying(value, targets);
      for (Extent extent : targets) {
        contents.write(extent, value);
      }
    }
  }

  private void copy(int transition) {
    List<Extent> sources = read(transition);
    List<Extent> targets = written(transition);
    Pointees all = Pointees.NOTHING;
    // Many sources by many targets are not worth telling apart.
    boolean byCell = sources.size() * targets.size() <= 16;
    for (Extent from : sources) {
      contents.watch(from, transition);
      all = all.join(contents.read(from), false);
      if (byCell) {
        targets.forEach(to -> contents.copy(to, from));
      }
    }
    bits.noteLying(all, sources);
    bits.noteLying(all, targets);
    if (!byCell) {
      write(transition, all);
    }
  }
}
