package org.pdnet.builder.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Block;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Statement;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.DataType;

/** Gives automatic objects their registers or places, and ends their lives when control leaves. */
final class Lifetimes {
  private final Context context;
  private final Code code;

  /** A block, or with none a whole expression, and what is to be done when control leaves it. */
  static final class Scope {
    final @Nullable Block block;
    final List<Expr> objects = new ArrayList<>();
    final List<Variable> cleanups = new ArrayList<>();

    Scope(@Nullable Block block) {
      this.block = block;
    }
  }

  Lifetimes(Context context) {
    this.context = context;
    code = context.code;
  }

  boolean inMemory(Variable variable) {
    return variable.storage != Variable.Storage.AUTOMATIC
        || variable.exposed
        || !variable.type.isScalar()
        || !context.lowering.watch.mirrorsOf(variable).isEmpty();
  }

  /** A variable's register, the value that it is bound to, or its address if it is in memory. */
  Expr valueOf(Variable variable) {
    Expr known = context.frame.values.get(variable);
    if (known == null) {
      known =
          variable.reassigned && !inMemory(variable) ? code.changingRegister() : code.register();
      context.frame.values.put(variable, known);
    }
    return known;
  }

  private Scope innermost() {
    return context.frame.scopes.get(context.frame.scopes.size() - 1);
  }

  void open() {
    context.frame.scopes.add(new Scope(null));
  }

  void open(Block block) {
    Scope scope = new Scope(block);
    context.frame.scopes.add(scope);
    begin(block);
    for (Variable literal : block.literals) {
      scope.objects.add(valueOf(literal));
    }
    for (Variable variable : block.variables) {
      show(variable, block);
      if (block.enterable && inMemory(variable)) {
        scope.objects.add(valueOf(variable));
      }
    }
  }

  /** Lets a debugger see a variable. */
  void show(Variable variable, Block block) {
    if (!context.frame.library && !variable.name.isEmpty()) {
      Register register = (Register) valueOf(variable);
      code.draft.visible.set(register.index());
      code.expansion.add(variable, register, inMemory(variable), block.origin);
    }
  }

  /** Starts the lives of those objects of a block that do not wait for their declarations. */
  private void begin(Block block) {
    for (Variable literal : block.literals) {
      allocate(literal, new Expr.Constant(literal.type.bytes()), false);
    }
    for (Variable variable : block.enterable ? block.variables : List.<Variable>of()) {
      if (!inMemory(variable)) {
        code.makeIndeterminate((Register) valueOf(variable), variable.type);
      } else if (variable.type.isVariable()) {
        code.assign((Register) valueOf(variable), Expr.ZERO);
      } else {
        allocate(variable, new Expr.Constant(variable.type.bytes()), false);
      }
    }
  }

  void close() {
    leave(context.frame.scopes.size() - 1);
    context.frame.scopes.remove(context.frame.scopes.size() - 1);
  }

  /** Leaves the open scopes from the innermost out to one of them, on this path only. */
  void leave(int outermost) {
    List<Scope> scopes = context.frame.scopes;
    for (int i = scopes.size() - 1; i >= outermost; i--) {
      cleanUp(scopes.get(i), -1);
      boolean endsRun = context.frame.last && outermost == 0;
      for (Expr object : endsRun ? List.<Expr>of() : scopes.get(i).objects) {
        code.add(new Action.Release(object));
      }
    }
  }

  private void cleanUp(Scope scope, int after) {
    for (int i = scope.cleanups.size() - 1; i >= 0; i--) {
      Variable variable = scope.cleanups.get(i);
      Expression cleanup = variable.cleanup;
      if (cleanup != null && variable.position > after) {
        context.values.whole(cleanup, false);
      }
    }
  }

  /** Jumps to a label, leaving and entering the blocks on the way. */
  void jump(Label label) {
    List<Scope> scopes = context.frame.scopes;
    Deque<Block> entered = new ArrayDeque<>();
    int shared = -1;
    for (Block block = label.block; block != null && shared < 0; block = block.parent) {
      shared = scopes.size() - 1;
      while (shared >= 0 && scopes.get(shared).block != block) {
        shared--;
      }
      if (shared < 0) {
        entered.push(block);
      }
    }
    leave(shared + 1);
    if (shared >= 0) {
      cleanUp(scopes.get(shared), label.position);
    }
    for (Block block : entered) {
      begin(block);
    }
    code.jump(context.nodeOf(label));
  }

  /** Reaches a declaration. */
  void declare(Statement.Declare declaration) {
    Variable variable = declaration.variable();
    Initializer initializer = declaration.initializer();
    Register register = (Register) valueOf(variable);
    if (!inMemory(variable)) {
      code.makeIndeterminate(register, variable.type);
      if (initializer != null) {
        code.assign(register, context.values.whole(initializer.parts().get(0).value(), true));
      }
      return;
    }
    Scope scope = innermost();
    Block block = scope.block;
    boolean alive = block != null && block.enterable;
    boolean zeroed =
        !alive
            && initializer != null
            && initializer.braced()
            && context.lowering.watch.mirrorsOf(variable).isEmpty();
    if (!alive) {
      own(variable, context.values.value(declaration.bytes()), zeroed);
    } else if (variable.type.isVariable()) {
      code.add(new Action.Release(register));
      allocate(variable, context.values.value(declaration.bytes()), false);
    } else if (initializer == null
        && declaration.repeatable()
        && context.lowering.watch.mirrorsOf(variable).isEmpty()) {
      code.add(new Action.Forget(register));
    }
    if (initializer != null) {
      context.memory.initialise(register, variable.type, initializer, zeroed);
    }
    if (variable.cleanup != null) {
      scope.cleanups.add(variable);
    }
  }

  /** Allocates a variable that dies with the innermost scope. */
  void own(Variable variable, Expr bytes, boolean zeroed) {
    allocate(variable, bytes, zeroed);
    innermost().objects.add(valueOf(variable));
  }

  private void allocate(Variable variable, Expr bytes, boolean zeroed) {
    Place place = context.frame.places.get(variable);
    if (place == null) {
      place = placeOf(variable);
      context.frame.places.put(variable, place);
    }
    code.add(new Action.Allocate((Register) valueOf(variable), place, bytes, zeroed));
  }

  /** A new place for a variable; the assembler numbers it. */
  Place placeOf(Variable variable) {
    Globals globals = context.lowering.globals;
    List<Place.Mirror> mirrors = new ArrayList<>();
    for (Watch.Mirror mirror : context.lowering.watch.mirrorsOf(variable)) {
      Variable handle = mirror.handle();
      mirrors.add(
          new Place.Mirror(
              ((Expr.Address) globals.address(mirror.target())).global(),
              handle == null ? null : ((Expr.Address) globals.address(handle)).global()));
    }
    Origin origin = variable.origin.isBuiltIn() ? code.origin : variable.origin;
    String name = variable.name.isEmpty() ? origin.text() : variable.name;
    DataType type = context.lowering.dataTypes.of(variable.type);
    return new Place.Stack(-1, name, type, origin.location(), List.copyOf(mirrors));
  }

  /** An indeterminate object that dies with the innermost scope. */
  Register temporary(Type type) {
    Register register = nameless("a temporary", type, new Expr.Constant(type.bytes()));
    innermost().objects.add(register);
    return register;
  }

  Register nameless(String name, Type type, Expr bytes) {
    Place place =
        new Place.Stack(
            -1, name, context.lowering.dataTypes.of(type), code.origin.location(), List.of());
    return code.result(new Action.Allocate(code.register(), place, bytes, false));
  }
}
