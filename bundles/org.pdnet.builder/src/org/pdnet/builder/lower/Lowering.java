package org.pdnet.builder.lower;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pdnet.builder.flow.Assembler;
import org.pdnet.builder.flow.Draft;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Passes;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.DataTypes;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Warning;

/** The making of one net, and what all of its routines share. */
public final class Lowering {
  final Linker linker;
  final Types types;
  final Exprs exprs;
  final DataTypes dataTypes = new DataTypes();
  final Globals globals;
  final Routines routines;
  final Allowance allowance = new Allowance();
  final Targets targets;
  final Watch watch;
  final Set<Warning> warnings = new LinkedHashSet<>();

  /** Carries a long jump out of routines, in a program that has such jumps. */
  final Optional<Variable> longJump;

  private final Function entry;
  private final BooleanSupplier cancelled;

  /** Prepares to lower the program that starts at a function. */
  public Lowering(Linker linker, Function entry, Watch watch, BooleanSupplier cancelled) {
    this.linker = linker;
    this.entry = entry;
    this.watch = watch;
    this.cancelled = cancelled;
    types = linker.types();
    exprs = new Exprs(types.model());
    globals = new Globals(this);
    routines = new Routines(this);
    targets = new Targets(linker, entry);
    longJump = LongJumps.carrier(linker);
  }

  /**
   * The condition of an atom. All are asked for before the net is, as they may need more globals.
   *
   * @throws Refusal at {@code where}, if it has side effects or names what no state holds
   */
  public Expr observe(Expression condition, Location where) {
    return new Pure(this, where).value(condition);
  }

  /** Makes the net. */
  public Net net(boolean atomicStatements) {
    List<Draft> drafts = routines.lower(entry);
    checkCancelled();
    List<Draft> finished = Passes.run(drafts, types.model(), atomicStatements);
    return Assembler.assemble(finished, globals.places(), types.model(), dataTypes);
  }

  /** What the user should know about the code that was lowered. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
