package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.read.Linker;
import org.pdnet.builder.tree.Effects;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.net.Transition.Kind;
import org.pdnet.core.type.Scalar;

/** Lowers calls: finds what is called, and marks the call for properties. */
final class Calls {
  private static final String ATOMIC = "__VERIFIER_atomic_";
  private static final Set<String> ERRORS = Set.of("reach_error", "__VERIFIER_error");

  /** With more possible targets, a call through a pointer does not copy each of them. */
  private static final int FEW_TARGETS = 4;

  private final Context context;
  private final Code code;

  /** One of the functions that a pointer may name has been found. */
  interface Found {
    Expr run(Function function, boolean oneOfMany);
  }

  Calls(Context context) {
    this.context = context;
    code = context.code;
  }

  Expr call(Expression.Call call, boolean used) {
    if (!code.isLive()) {
      return Expr.ZERO;
    }
    context.lowering.checkCancelled();
    Function named = call.callee() instanceof Expression.FunctionName name ? name.function() : null;
    IdleCall idle =
        named != null && call.idle() && !used
            ? new IdleCall(context, named.name, call.arguments())
            : null;
    Expr pointer = named == null ? code.hold(context.values.value(call.callee())) : Expr.ZERO;
    List<Argument> arguments = idle != null ? idle.evaluate() : arguments(call.arguments());
    Origin outer = code.origin;
    if (!context.frame.library) {
      code.origin = call.origin();
    }
    Expr result = Expr.ZERO;
    Type type = used ? call.type() : Type.VOID;
    if (named == null) {
      List<Type> types = new ArrayList<>();
      for (Argument argument : arguments) {
        types.add(argument.type());
      }
      result = through(pointer, types, (function, many) -> invoke(function, arguments, type, many));
    } else if (idle != null) {
      mark(named);
      testForCancellation(named);
      idle.print(arguments);
    } else {
      result = invoke(named, arguments, type, false);
    }
    code.origin = outer;
    return result;
  }

  /** Evaluates arguments. */
  List<Argument> arguments(List<Expression> given) {
    int lastAssigning = given.size() - 1;
    while (lastAssigning > 0 && !Effects.assigns(given.get(lastAssigning))) {
      lastAssigning--;
    }
    List<Argument> arguments = new ArrayList<>();
    for (Expression one : given) {
      Expression string = stringIn(one);
      Expr value = string == null ? context.values.value(one) : Expr.ZERO;
      value = arguments.size() < lastAssigning ? code.hold(value) : value;
      arguments.add(new Argument(one.type(), value, string, memberIn(one)));
    }
    return arguments;
  }

  /** A struct inside another may stand for the outer one, and a last member may run on. */
  private static @Nullable Type memberIn(Expression pointer) {
    if (pointer instanceof Expression.Cast cast) {
      return memberIn(cast.value());
    }
    return pointer instanceof Expression.AddressOf address
            && address.object() instanceof Expression.Member member
            && !member.type().isStruct()
            && !member.field().open()
        ? member.type()
        : null;
  }

  /** The address of a string literal, if that is all that an expression is. */
  Expression.@Nullable AddressOf stringIn(Expression expression) {
    if (expression instanceof Expression.Cast cast && cast.type().isPointer()) {
      return stringIn(cast.value());
    } else if (expression instanceof Expression.Read read
        && read.object() instanceof Expression.Named named) {
      return (Expression.AddressOf) context.frame.strings.get(named.variable());
    }
    return expression instanceof Expression.AddressOf address
            && address.object() instanceof Expression.Named named
            && named.variable().role == Place.Role.LITERAL
        ? address
        : null;
  }

  /** Branches on which function a pointer names, among those that take such arguments. */
  Expr through(Expr pointer, List<Type> arguments, Found found) {
    Globals globals = context.lowering.globals;
    Function known = globals.functionAt(pointer);
    if (known != null) {
      return found.run(known, false);
    }
    Register result = code.register();
    Node after = code.join();
    Scalar type = context.lowering.types.model().pointer();
    code.require(
        pointer, new Action.Fail(RuntimeError.NULL_ACCESS, "the function pointer is null"));
    List<Function> targets =
        code.isLive() ? context.lowering.targets.fitting(arguments) : List.of();
    for (Function target : targets) {
      code.when(
          context.exprs.binary(Operator.EQUAL, type, pointer, globals.address(target)),
          () -> {
            code.assign(result, found.run(target, targets.size() > FEW_TARGETS));
            code.jump(after);
          });
    }
    code.unsupported("this pointer names no function that takes such arguments");
    code.place(after);
    return result;
  }

  /** Notes a call, unless it is one model's of another. */
  void mark(Function function) {
    boolean users = function.isDefined() && !function.library;
    if (users || !context.frame.library) {
      Node node = code.mark(users ? Node.Role.CALL : Node.Role.LIBRARY_CALL, Kind.CALL);
      context.lowering.watch.addCall(function.name, node);
    }
  }

  private void testForCancellation(Function called) {
    Linker linker = context.lowering.linker;
    Optional<String> model = linker.library().cancellationPoint(called.name);
    if (model.isPresent() && !called.isDefined() && !context.frame.library) {
      context.expander.run(linker.model(model.get()).orElseThrow(), List.of(), Type.VOID, false);
    }
  }

  /** Calls a function, and gives its result as a type. A {@code shared} one is not copied. */
  Expr invoke(Function declared, List<Argument> arguments, Type type, boolean shared) {
    String name = declared.name;
    mark(declared);
    if (name.equals(ATOMIC + "begin") || name.equals(ATOMIC + "end")) {
      code.add(name.endsWith("begin") ? new Action.BeginAtomic() : new Action.EndAtomic());
      return Expr.ZERO;
    } else if (ERRORS.contains(name)
        || name.equals("__assert_fail") && declared.isDefined() && !declared.library) {
      code.add(
          new Action.Alarm(ERRORS.contains(name) ? name + "() is called" : "an assertion fails"));
      if (!declared.isDefined()) {
        code.end(new Action.Halt());
        return Expr.ZERO;
      }
    }
    testForCancellation(declared);
    Function function =
        Bodiless.isVerifiers(name) ? declared : context.lowering.linker.definition(declared);
    if (name.startsWith(ATOMIC)) {
      code.add(new Action.BeginAtomic());
    }
    Expr result =
        function.isDefined()
            ? context.expander.run(function, arguments, type, shared)
            : new Bodiless(context, function).call(arguments, type);
    if (name.startsWith(ATOMIC)) {
      code.add(new Action.EndAtomic());
    }
    return result;
  }
}
