package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pdnet.builder.flow.Draft;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.parse.Library;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.Transition.Kind;
import org.pdnet.core.source.Location;
import org.pdnet.core.type.DataType;
import org.pdnet.core.type.Scalar;

/** Lowers the intrinsics of {@code pdnet.h}, and the few that the reader makes up. */
final class Intrinsics {
  private static final Set<String> EXITS = Set.of("exit", Library.MAIN_RETURNS);

  private final Context context;
  private final Code code;

  /** Whether the last weak compare-exchange failed for no reason. */
  private final Register failedLast;

  Intrinsics(Context context) {
    this.context = context;
    code = context.code;
    failedLast = code.register();
  }

  Expr lower(Expression.Intrinsic intrinsic) {
    String name = intrinsic.name();
    List<Argument> arguments = context.calls.arguments(intrinsic.arguments());
    switch (name) {
      case "begin" -> code.beginRegion(Node.Role.SYNCHRONISES);
      case "end" -> code.endRegion();
      case "step" -> code.mark(Node.Role.BOUNDARY, Kind.JUMP);
      case "alarm" ->
          code.add(
              new Action.Alarm(
                  Argument.text(arguments.get(0).string()).orElse("an assertion fails")));
      case "unsupported" ->
          code.unsupported(Argument.text(arguments.get(0).string()).orElse("this is not modelled"));
      case "discard" -> code.end(new Action.Discard());
      case "halt" -> halt();
      default -> {
        List<Expr> values = new ArrayList<>();
        for (Argument argument : arguments) {
          values.add(argument.valueIn(context));
        }
        return code.isLive() ? act(name, values, intrinsic.type()) : Expr.ZERO;
      }
    }
    return Expr.ZERO;
  }

  private Expr act(String name, List<Expr> values, Type type) {
    Expr first = values.isEmpty() ? Expr.ZERO : values.get(0);
    boolean flag = values.size() > 1 && values.get(1) instanceof Expr.Constant c && c.value() != 0;
    Register result = code.register();
    switch (name) {
      case "lock" -> code.add(new Action.Lock(result, first, flag));
      case "unlock" -> code.add(new Action.Unlock(result, first));
      case "enqueue" -> code.add(new Action.Enqueue(first));
      case "wake" -> code.add(new Action.Wake(result, first, flag));
      case "signal" -> code.add(new Action.Signal(first, flag));
      case "await" -> code.add(new Action.Await(first, values.get(1)));
      case "spawn" -> code.assign(result, spawn(first, values.get(1)));
      case "self" -> code.add(new Action.Self(result));
      case "exit" -> code.end(new Action.Exit(first));
      case "join" -> code.add(new Action.Join(result, first));
      case "detach" -> code.add(new Action.Detach(first));
      case "allocate" -> code.add(new Action.Allocate(result, heapPlace(), first, flag));
      case "free" -> code.add(new Action.Free(first));
      case "block_size" -> code.add(new Action.BlockSize(result, first));
      case "copy" -> code.add(new Action.Copy(first, values.get(1), values.get(2)));
      case "fill" -> code.add(new Action.Fill(first, values.get(1), values.get(2)));
      case "forget" -> code.add(new Action.Forget(first));
      case "may_be_shared" ->
          code.add(new Action.Assign(result, first)).role = Node.Role.SHARING_QUERY;
      case "choose" -> {
        Exprs exprs = context.exprs;
        Domain domain = Domain.between(exprs.evaluate(first), exprs.evaluate(values.get(1)));
        code.add(new Action.Choose(result, type.scalar(), domain));
      }
      case "weak_failure" -> weakFailure(result);
      case "alloca" -> {
        Register block =
            context.lifetimes.nameless("alloca", Types.CHAR.array(Shape.Array.UNKNOWN), first);
        context.frame.allocas.add(block);
        return block;
      }
      default -> code.unsupported("the intrinsic '" + name + "' is not known");
    }
    return result;
  }

  /** Destructors run last of all when a program exits, but not when it aborts. */
  private void halt() {
    if (EXITS.contains(context.frame.entryPoint())) {
      for (Function destructor : context.lowering.linker.destructors()) {
        if (context.frame.isInside(destructor)) {
          code.unsupported("a destructor calls exit");
        } else if (code.isLive()) {
          context.calls.invoke(destructor, List.of(), Type.VOID, false);
        }
      }
    }
    code.end(new Action.Halt());
  }

  private Place heapPlace() {
    Location location = code.origin.location();
    DataType type = context.lowering.dataTypes.of(context.values.blockType);
    return new Place.Heap(-1, context.frame.entryPoint() + "@" + location.line(), type, location);
  }

  private Expr spawn(Expr start, Expr argument) {
    Type pointer = context.lowering.types.pointerTo(Type.VOID);
    return context.calls.through(
        start,
        List.of(pointer),
        (function, many) -> {
          Draft thread = context.lowering.routines.thread(function, argument, context, many);
          List<Expr> passed = thread.parameters.isEmpty() ? List.of() : List.of(argument);
          return code.result(new Action.Spawn(code.register(), thread.id, passed));
        });
  }

  /**
   * Whether a weak compare-exchange fails for no reason. Under a formula it never does so twice in
   * a row, since no fairness would stop it from failing for ever.
   */
  private void weakFailure(Register result) {
    if (!context.lowering.watch.isTemporal()) {
      code.add(Code.anyValue(result, Types.BOOL));
      return;
    }

    code.assign(result, Expr.ZERO);
    code.when(
        context.exprs.binary(Operator.EQUAL, Scalar.I32, failedLast, Expr.ZERO),
        () -> code.add(Code.anyValue(result, Types.BOOL)));
    code.assign(failedLast, result);
  }
}
