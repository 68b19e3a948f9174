package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Outcome;

/** Evaluates the atoms about values, and so learns which cells are visible. */
final class Values {
  /** The truth of each value atom, or why one has none. */
  record Letter(long bits, @Nullable Trouble trouble) {}

  private final Model model;
  private final Universe universe;
  private final Overlay overlay;

  Values(Model model) {
    this.model = model;
    universe = model.universe;
    overlay = new Overlay(universe);
  }

  /** What the last letter asked of its state. */
  LongList questions() {
    return overlay.questions();
  }

  Letter letter(Vector state) {
    overlay.open(state);
    long bits = 0;
    try {
      for (int bit = 0; bit < model.atoms.size(); bit++) {
        if (model.atoms.get(bit) instanceof Atom.Value atom && value(atom.condition()) != 0) {
          bits |= 1L << bit;
        }
      }
    } catch (Trouble trouble) {
      return new Letter(0, trouble);
    }
    return new Letter(bits, null);
  }

  private long value(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return read(value(read.address()), read.access());
    }
    if (expr instanceof Expr.Binary it) {
      return it.operator().apply(it.type(), value(it.left()), value(it.right()));
    }
    if (expr instanceof Expr.Convert it) {
      return it.to().convert(it.from(), value(it.value()));
    }
    if (expr instanceof Expr.Select it) {
      return value(value(it.condition()) != 0 ? it.then() : it.otherwise());
    }
    if (expr instanceof Expr.Offset it) {
      return universe.model().move(value(it.base()), value(it.index()) * it.scale());
    }
    if (expr instanceof Expr.Address it) {
      return universe.model().address(it.global().object());
    }
    return ((Expr.Constant) expr).value();
  }

  private long read(long address, Access access) {
    Block block = universe.blockAt(address);
    long start = universe.model().offset(address);
    if (block == null || start < 0 || start + access.bytes() > size(block)) {
      throw undefined("it follows a bad pointer, reads out of bounds or divides by zero");
    }
    int offset = (int) start;
    long raw = 0;
    for (int word = offset >> 2; word <= (offset + access.bytes() - 1) >> 2; word++) {
      raw |= Words.whole(observe(block.data(word)), offset, word);
      if ((observe(block.shadow(word)) & Words.part(access.mask(), offset, word)) != 0) {
        throw undefined("it reads an indeterminate value");
      }
    }
    return access.extract(raw);
  }

  private int size(Block block) {
    Cell life = block.life();
    if (life != null) {
      return observe(life) - 1;
    }
    return block.place() instanceof Place.Global global ? global.bytes() : 0;
  }

  private int observe(Cell cell) {
    cell.observe(universe.knowledge());
    return overlay.read(cell);
  }

  private static Trouble undefined(String why) {
    return new Trouble(Outcome.Cause.ATOM, "an atom cannot be evaluated in some state: " + why);
  }
}
