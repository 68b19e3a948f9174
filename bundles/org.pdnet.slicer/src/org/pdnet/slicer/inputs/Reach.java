package org.pdnet.slicer.inputs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.Ints;
import org.pdnet.core.arcs.Terms;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;

/**
 * Where a thread can get after it has read an input that lies in an interval, and before it reads
 * that input again. The first stretch is run path by path, on shapes instead of values, so that an
 * assumption shows however it is spelled. From there on, every branch goes both ways.
 */
final class Reach {
  private static final int MAX_STEPS = 1000;

  /** Private memory that a path has written. */
  private record Cell(Access access, List<Extent> extents, Shape shape) {}

  /** One path so far. Its cells are known by the terms of their addresses. */
  private record Path(Map<Integer, Shape> registers, Map<Expr, Cell> cells, Set<Integer> passed) {
    Path copy() {
      return new Path(new HashMap<>(registers), new HashMap<>(cells), new HashSet<>(passed));
    }
  }

  private record Fork(int transition, Path path) {}

  private final Analysis analysis;
  private final Flow flow;
  private final int input;
  private final BitSet reached = new BitSet();
  private final BitSet flooded = new BitSet();

  /** Two bits for each transition, one for each of its ways on. */
  private final BitSet taken = new BitSet();

  private final Deque<Fork> forks = new ArrayDeque<>();
  private boolean doomed = true;
  private boolean discarded;
  private int steps;

  Reach(Analysis analysis, int input, Interval values) {
    this.analysis = analysis;
    this.flow = analysis.flow;
    this.input = input;
    this.discarded = analysis.isAlone(input);
    Path path = new Path(new HashMap<>(), new HashMap<>(), new HashSet<>(Set.of(input)));
    path.registers().put(((Action.Defining) flow.action(input)).target().index(), Shape.of(values));
    if (flow.action(input) instanceof Action.Load load) {
      remember(input, load.address(), load.access(), Shape.of(values), path);
    }
    reached.set(input);
    take(input, 0, path);
    while (!forks.isEmpty()) {
      Fork fork = forks.pop();
      step(fork.transition(), fork.path());
    }
    analysis.spend(steps + flooded.cardinality() / 16);
  }

  boolean contains(int transition) {
    return reached.get(transition);
  }

  boolean passes(int from, int to) {
    List<Integer> next = flow.net().transition(from).next();
    for (int way = 0; way < next.size(); way++) {
      if (next.get(way) == to && (flooded.get(from) || taken.get(2 * from + way))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the thread starts nothing and gets no further than this, as every path ends the run.
   */
  boolean isDoomed() {
    return doomed;
  }

  /** Whether an assumption is sure to fail, so that LTL ignores the states until then. */
  boolean isDiscarded() {
    return doomed && discarded;
  }

  private void take(int transition, int way, Path path) {
    taken.set(2 * transition + way);
    forks.push(new Fork(flow.net().transition(transition).next().get(way), path));
  }

  private void step(int id, Path path) {
    if (++steps > MAX_STEPS || !path.passed().add(id) || flow.started(id) != null) {
      flood(id);
      return;
    }
    reached.set(id);
    // A term stands for another address once a value in it has come about anew.
    path.cells().keySet().removeIf(address -> restsOn(address, id));
    Action action = flow.action(id);
    if (flow.net().transition(id).next().isEmpty()) {
      doomed &= !(action instanceof Action.Return || action instanceof Action.Exit);
      discarded &= action instanceof Action.Discard;
    } else if (action instanceof Action.Branch branch) {
      Shape condition = shape(id, branch.condition(), path).after(Step.TRUTH);
      if (condition.isConstant()) {
        take(id, condition.first() != 0 ? 0 : 1, path);
      } else {
        take(id, 0, path.copy());
        take(id, 1, path);
      }
    } else {
      fire(id, action, path);
      take(id, 0, path);
    }
  }

  private void fire(int id, Action action, Path path) {
    discarded &=
        !(action instanceof Action.Lock
            || action instanceof Action.Wake
            || action instanceof Action.Await
            || action instanceof Action.Join);
    Shape result = Shape.UNKNOWN;
    if (action instanceof Action.Assign assign) {
      result = shape(id, assign.value(), path);
    } else if (action instanceof Action.Load load) {
      result = load(id, load, path);
    } else if (action instanceof Action.Store store) {
      forgetWritten(id, path);
      remember(id, store.address(), store.access(), shape(id, store.value(), path), path);
    } else if (!path.cells().isEmpty()) {
      forgetWritten(id, path);
    }
    if (action instanceof Action.Defining defining) {
      path.registers().put(defining.target().index(), result);
    }
  }

  private void remember(int id, Expr address, Access access, Shape shape, Path path) {
    List<Extent> extents = analysis.written(id);
    // With no extent to go by, a later write would not be seen to hit it.
    if (analysis.writesPrivately(id) && !extents.isEmpty()) {
      path.cells().put(analysis.arcs.terms().of(id, address), new Cell(access, extents, shape));
    }
  }

  private Shape load(int id, Action.Load load, Path path) {
    Expr address = analysis.arcs.terms().of(id, load.address());
    if (!path.cells().containsKey(address)) {
      return Shape.UNKNOWN;
    }
    Cell cell = path.cells().get(address);
    return Cells.isAlike(cell.access(), load.access())
        ? cell.shape().after(new Step.Wrap(load.access().bits(), load.access().signed()))
        : Shape.UNKNOWN;
  }

  private void forgetWritten(int id, Path path) {
    for (Extent written : analysis.arcs.readWrite().def(id)) {
      path.cells().values().removeIf(cell -> cell.extents().stream().anyMatch(written::overlaps));
    }
  }

  private boolean restsOn(Expr term, int transition) {
    for (int value : Terms.unknowns(term)) {
      if (analysis.arcs.definitions().site(value) == transition) {
        return true;
      }
    }
    return false;
  }

  private Shape shape(int id, Expr expr, Path path) {
    Shape shape = Shape.UNKNOWN;
    if (expr instanceof Expr.Register register) {
      shape = path.registers().getOrDefault(register.index(), shape);
    } else if (expr instanceof Expr.Convert convert) {
      shape = shape(id, convert.value(), path).after(Step.converting(convert.to(), convert.from()));
    } else if (expr instanceof Expr.Binary binary) {
      Shape left = shape(id, binary.left(), path);
      Shape right = shape(id, binary.right(), path);
      if (left.isConstant()) {
        shape =
            right.after(new Step.Operation(binary.operator(), binary.type(), left.first(), true));
      } else if (right.isConstant()) {
        shape =
            left.after(new Step.Operation(binary.operator(), binary.type(), right.first(), false));
      }
    } else if (expr instanceof Expr.Select select) {
      Shape condition = shape(id, select.condition(), path).after(Step.TRUTH);
      if (condition.isConstant()) {
        shape = shape(id, condition.first() != 0 ? select.then() : select.otherwise(), path);
      }
    }
    return shape.kind() == Shape.Kind.UNKNOWN
        ? analysis.constant(id, expr).map(Shape::constant).orElse(shape)
        : shape;
  }

  private void flood(int start) {
    doomed = false;
    Ints work = Ints.of(start);
    while (!work.isEmpty()) {
      int id = work.pop();
      if (id != input && !flooded.get(id)) {
        flooded.set(id);
        reached.set(id);
        work.addAll(flow.successors(id));
      }
    }
  }
}
