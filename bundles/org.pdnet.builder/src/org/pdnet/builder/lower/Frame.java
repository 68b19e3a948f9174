package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Place;

/** One expansion of a function: where its variables are, and what is alive. */
final class Frame {
  final @Nullable Frame caller;
  final Function function;
  final int depth;

  /** Whether this is a model's code, or the code around a thread's first function. */
  final boolean library;

  /** Each variable's register, address, or fixed value. */
  final Map<Variable, @Nullable Expr> values = new IdentityHashMap<>();

  /** Parameters that stand for string literals, which get a place only if they are read. */
  final Map<Variable, @Nullable Expression> strings = new IdentityHashMap<>(4);

  final Map<Variable, @Nullable Place> places = new IdentityHashMap<>(4);
  final Map<Label, @Nullable Node> labels = new HashMap<>();
  final List<Lifetimes.Scope> scopes = new ArrayList<>();

  /** The blocks from {@code alloca}. */
  final List<Expr> allocas = new ArrayList<>();

  /** The register that takes the result, or the address that a struct goes to. */
  Expr result = Expr.ZERO;

  /** Whether the caller looks at the result. */
  boolean resultUsed = true;

  /** Where a return goes. */
  final Label exit = new Label();

  /** Whether returning ends the run, so that nothing need be released first. */
  boolean last;

  Frame(@Nullable Frame caller, Function function, boolean library) {
    this.caller = caller;
    this.function = function;
    this.library = library;
    depth = caller == null ? 0 : caller.depth + 1;
  }

  /** This frame and those that it is expanded in. */
  List<Frame> chain() {
    List<Frame> frames = new ArrayList<>();
    for (Frame frame = this; frame != null; frame = frame.caller) {
      frames.add(frame);
    }
    return frames;
  }

  /** Whether a function is being expanded here or further out. */
  boolean isInside(Function other) {
    Frame outer = caller;
    return outer != null && (function == other || outer.isInside(other));
  }

  /** The library's function that the user called to get here. */
  String entryPoint() {
    Frame outer = caller;
    return outer != null && outer.library && outer.depth > 0 ? outer.entryPoint() : function.name;
  }
}
