package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Expr.Register;

/** An {@link Activation} in the making: its registers are not numbered for good. */
public final class Expansion {
  final String function;
  final @Nullable Expansion caller;
  final Origin callSite;
  final boolean library;
  final List<Slot> slots = new ArrayList<>();

  record Slot(Variable variable, Register register, boolean inMemory, Origin block) {}

  /** One call of a function. */
  public Expansion(String function, @Nullable Expansion caller, Origin callSite, boolean library) {
    this.function = function;
    this.caller = caller;
    this.callSite = callSite;
    this.library = library;
  }

  /** Notes where a local of a block is kept. */
  public void add(Variable variable, Register register, boolean inMemory, Origin block) {
    slots.add(new Slot(variable, register, inMemory, block));
  }
}
