package org.pdnet.core.arcs;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.pdnet.core.arcs.Pointees.Mark;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Operator;
import org.pdnet.core.type.Scalar;

/**
 * The part of the points-to analysis that follows pointers which a program treats as bits.
 *
 * <p>Bits that decide a branch or an index can be put together again with no flow of data, as when
 * an address is printed in hexadecimal and read back. Their places are <em>exposed</em>, and any
 * integer that the program makes may then point to them. Most programs expose nothing.
 */
final class PointerBits {
  /** Tags and alignment move a pointer by less than this, which keeps its object's number. */
  private static final int NUDGE = 4096;

  private final Arcs arcs;
  private final int width;
  private final int places;
  private final BitSet scrambled = new BitSet();
  private final BitSet rebuilt = new BitSet();
  private final BitSet unaligned = new BitSet();
  private Pointees exposed = Pointees.NOTHING;
  private boolean usesForged;

  PointerBits(Arcs arcs) {
    this.arcs = arcs;
    width = arcs.net().dataModel().pointer().bytes();
    places = arcs.net().places().size();
  }

  /** The result of arithmetic, in a transition or, for -1, in an atom. */
  Pointees computed(int transition, Expr.Binary binary, Pointees left, Pointees right) {
    Pointees both = left.join(right, false).moved(Offsets.ANY);
    if (both.size() == 0) {
      return forged(both);
    }
    if (right.size() == 0 && nudges(transition, binary, binary.right())) {
      return left.moved(Offsets.ANY);
    }
    boolean commutes = binary.operator() != Operator.SUBTRACT;
    return left.size() == 0 && commutes && nudges(transition, binary, binary.left())
        ? right.moved(Offsets.ANY)
        : scrambled(both);
  }

  Pointees converted(Scalar to, Pointees value) {
    return value.size() > 0 && (to.isFloating() || to.bytes() < width) ? scrambled(value) : value;
  }

  Pointees loaded(long bytes, Pointees value) {
    return value.size() > 0 && bytes < width ? value.marked(Mark.PIECE) : value;
  }

  /** A pointer can also be made by storing its bytes. */
  Pointees stored(long bytes, Pointees value) {
    return value.size() == 0 && bytes < width ? forged(value) : value;
  }

  /** Notes a value that is written to, or copied from, some bytes. */
  void noteLying(Pointees value, List<Extent> extents) {
    for (Extent extent : extents) {
      if (extent.isAnywhere()
          || (extent.starts().low() | extent.starts().stride()) % Integer.BYTES != 0) {
        add(value, unaligned);
      }
    }
  }

  /** What an access through an address may reach. */
  Pointees reached(Pointees address) {
    Pointees all = address;
    if (address.has(Mark.FORGED)) {
      usesForged = true;
      all = address.join(exposed, false);
    }
    if (all == Pointees.ANYTHING || all.has(Mark.FORGED) || all.has(Mark.SCRAMBLED)) {
      add(all, rebuilt);
    }
    return all;
  }

  /** Finds what an action exposes, given its expressions' pointees, and tells if any is new. */
  boolean expose(Action action, Function<Expr, Pointees> pointees) {
    Pointees before = exposed;
    for (Expr operand : action.operands()) {
      if (action instanceof Action.Branch || action instanceof Action.Await) {
        decideBy(pointees.apply(operand));
      }
      operand.walk(part -> exposeIn(part, pointees));
    }
    return exposed != before;
  }

  /** The exposed places if a forged pointer is ever used, since any thread may make one. */
  Pointees forgeable() {
    return usesForged ? exposed : Pointees.NOTHING;
  }

  Hiding hiding(int place) {
    if (scrambled.get(place) && rebuilt.get(place)) {
      return Hiding.SCRAMBLED;
    }
    return unaligned.get(place) ? Hiding.UNALIGNED : Hiding.NONE;
  }

  private void exposeIn(Expr expr, Function<Expr, Pointees> pointees) {
    if (expr instanceof Expr.Select select) {
      decideBy(pointees.apply(select.condition()));
    } else if (expr instanceof Expr.Offset offset) {
      decideBy(pointees.apply(offset.index()));
    } else if (expr instanceof Expr.Binary binary && binary.operator().compares()) {
      Pointees left = pointees.apply(binary.left());
      Pointees right = pointees.apply(binary.right());
      boolean orders =
          binary.operator() != Operator.EQUAL && binary.operator() != Operator.NOT_EQUAL;
      // Ordering a whole pointer against integers finds it by bisection.
      boolean bisects = orders && (left.size() == 0 || right.size() == 0);
      decideBy(bisects ? left.marked(Mark.PIECE) : left);
      decideBy(bisects ? right.marked(Mark.PIECE) : right);
    }
  }

  private void decideBy(Pointees value) {
    if (value.has(Mark.SCRAMBLED) || value.has(Mark.PIECE)) {
      for (int i = 0; i < value.size() && value.target(i) < places; i++) {
        exposed = exposed.join(Pointees.of(value.target(i), Offsets.ANY), false);
      }
    }
  }

  private Pointees forged(Pointees integer) {
    return exposed == Pointees.NOTHING ? integer : integer.marked(Mark.FORGED);
  }

  /** A piece is mostly a small field that lies near a pointer, and hides nothing. */
  private Pointees scrambled(Pointees value) {
    if (!value.has(Mark.PIECE)) {
      add(value, scrambled);
    }
    return value.marked(Mark.SCRAMBLED);
  }

  private boolean nudges(int transition, Expr.Binary binary, Expr by) {
    if (transition < 0) {
      return false;
    }
    Range range = arcs.ranges().of(transition, arcs.terms().of(transition, by));
    if (binary.type() == Scalar.U32 && range.low() == range.high()) {
      range = Range.of((int) range.low());
    }
    return switch (binary.operator()) {
      case ADD, SUBTRACT, AND -> new Range(-NUDGE, NUDGE).contains(range);
      case OR, XOR -> new Range(0, NUDGE).contains(range);
      default -> false;
    };
  }

  private void add(Pointees pointees, BitSet into) {
    if (pointees == Pointees.ANYTHING) {
      into.set(0, places);
    }
    for (int i = 0; i < pointees.size(); i++) {
      into.set(pointees.target(i));
    }
  }
}
