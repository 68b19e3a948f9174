package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Expansion;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Block;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Layout;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Transition.Kind;

/** Runs a function that has a body: by expanding it in place, or else by calling its routine. */
final class Expander {
  private static final int DEEPEST = 48;
  private static final int SLOT = 8;

  private final Context context;
  private final Code code;

  Expander(Context context) {
    this.context = context;
    code = context.code;
  }

  /** Runs a function, and gives its result as a type. A {@code shared} one is not copied. */
  Expr run(Function function, List<Argument> given, Type type, boolean shared) {
    Frame frame = context.frame;
    Type resultType = function.signature.result();
    List<Argument> arguments = fit(function, given);
    Expr result = resultType.isStruct() ? context.lifetimes.temporary(resultType) : code.register();
    if (!code.isLive()) {
      return Expr.ZERO;
    }
    boolean own = frame.depth == 0 && function == frame.function;
    boolean affordable =
        !shared && frame.depth < DEEPEST && context.lowering.allowance.permitsCopyOf(function);
    if (own || !frame.isInside(function) && (function.library || affordable)) {
      expand(function, arguments, result, own, !type.isVoid());
    } else {
      List<Expr> values = new ArrayList<>();
      for (Argument argument : arguments) {
        values.add(argument.valueIn(context));
      }
      Register target = resultType.isStruct() ? code.register() : (Register) result;
      if (resultType.isStruct()) {
        values.add(result);
      }
      context.routineCalls.add(
          code.add(new Action.Call(target, context.lowering.routines.called(function), values)));
      context.longJumps.afterCall();
    }
    boolean ignored = resultType.isVoid() && frame.library;
    return type.isVoid() || ignored
        ? Expr.ZERO
        : convert(Argument.of(resultType, result), type).value();
  }

  /** One argument for each parameter, whatever the caller believed the parameters to be. */
  private List<Argument> fit(Function function, List<Argument> given) {
    Function.Body body = function.body();
    List<Argument> arguments = new ArrayList<>();
    for (Variable parameter : body.parameters()) {
      int index = arguments.size();
      arguments.add(
          convert(
              index < given.size() ? given.get(index) : Argument.of(Type.VOID, Expr.ZERO),
              parameter.type));
    }
    Variable rest = body.rest();
    if (rest != null) {
      arguments.add(
          Argument.of(
              rest.type,
              pack(given.subList(Math.min(given.size(), arguments.size()), given.size()))));
    }
    return arguments;
  }

  /** A value as another type. What was never given, as a {@code void}, is indeterminate. */
  private Argument convert(Argument argument, Type type) {
    Type from = argument.type();
    if (from.isPointer() && type.isPointer()
        || from.isStruct() && type.isStruct() && from.bytes() == type.bytes()) {
      return argument;
    }
    Expr value;
    if (from.isVoid() && type.isScalar()) {
      value = code.register();
      code.makeIndeterminate((Register) value, type);
    } else if (!from.isScalar() || !type.isScalar() || from.isFloating() != type.isFloating()) {
      value =
          code.unsupported("a call takes '" + from + "' for '" + type + "', which is not modelled");
    } else if (type.isBool() && !from.isBool()) {
      value =
          context.exprs.binary(
              Operator.NOT_EQUAL, from.scalar(), argument.valueIn(context), Expr.ZERO);
    } else {
      value = context.exprs.convert(type.scalar(), from.scalar(), argument.valueIn(context));
    }
    return Argument.of(type, value);
  }

  /** The block that {@code va_arg} walks. Integers fill a word, as they do in a real call. */
  private Expr pack(List<Argument> rest) {
    long bytes = 0;
    for (Argument argument : rest) {
      bytes += Layout.roundUp(argument.type().bytes(), SLOT);
    }
    Expr block = context.lifetimes.temporary(Types.CHAR.array(bytes));
    Type word = context.lowering.types.difference();
    long offset = 0;
    for (Argument argument : rest) {
      Type type = argument.type();
      Type stored = type.isInteger() && type.bytes() < word.bytes() ? word : type;
      context.memory.write(
          context.exprs.offset(block, offset), stored, null, argument.valueIn(context));
      offset += Layout.roundUp(type.bytes(), SLOT);
    }
    return block;
  }

  /** Lowers a function's body here; it is the routine's {@code own} if that is all it runs. */
  void expand(Function function, List<Argument> arguments, Expr result, boolean own, boolean used) {
    final Function.Body body = function.body();
    final Frame caller = context.frame;
    final Expansion outer = code.expansion;
    final Origin callSite = code.origin;
    final int statement = code.statement;
    final int begun = function.library ? -1 : context.lowering.allowance.begin(function);
    Frame frame = new Frame(caller, function, function.library);
    frame.result = result;
    frame.resultUsed = used;
    frame.last = own && code.draft.id == 0 && !context.lowering.targets.mayRunAtExit();
    context.frame = frame;
    code.expansion =
        own ? context.own : new Expansion(function.name, outer, callSite, function.library);
    if (!function.library) {
      code.origin = function.origin;
      code.startStatement();
      code.mark(Node.Role.FRAME, Kind.ENTER);
    }
    context.lifetimes.open(body.block());
    Variable rest = body.rest();
    for (int i = 0; i < arguments.size(); i++) {
      bind(
          rest != null && i == body.parameters().size() ? rest : body.parameters().get(i),
          arguments.get(i),
          body.block());
    }
    context.statements.lower(body.statement());
    finish(body);
    context.lowering.allowance.end(function, begun);
    context.frame = caller;
    if (!own) {
      code.expansion = outer;
      code.origin = callSite;
      code.statement = statement;
      if (!function.library) {
        code.mark(Node.Role.RETURNED, Kind.RETURN);
      }
    }
  }

  private void finish(Function.Body body) {
    Frame frame = context.frame;
    if (!frame.library) {
      code.origin = body.block().origin.closingBrace();
      code.startStatement();
    }
    giveResult(null);
    context.lifetimes.close();
    code.place(context.nodeOf(frame.exit));
    for (Expr block : frame.last ? List.<Expr>of() : frame.allocas) {
      code.add(new Action.Release(block));
    }
    if (!frame.library) {
      code.mark(Node.Role.FRAME, Kind.EXIT);
    }
  }

  /** A parameter that never changes simply stands for its argument, where that is safe. */
  private void bind(Variable parameter, Argument argument, Block block) {
    Frame frame = context.frame;
    Lifetimes lifetimes = context.lifetimes;
    boolean steady = !parameter.reassigned && !lifetimes.inMemory(parameter);
    Expression string = argument.string();
    if (steady && frame.library && string != null) {
      frame.strings.put(parameter, string);
      return;
    }
    Expr value = argument.valueIn(context);
    if (steady && frame.library) {
      frame.values.put(parameter, value);
      return;
    }
    lifetimes.show(parameter, block);
    if (lifetimes.inMemory(parameter)) {
      lifetimes.own(parameter, new Expr.Constant(parameter.type.bytes()), false);
      context.memory.write(lifetimes.valueOf(parameter), parameter.type.unqualified(), null, value);
      return;
    }
    code.assign((Register) lifetimes.valueOf(parameter), value);
    if (steady && Exprs.isFixed(value)) {
      frame.values.put(parameter, value);
    }
  }

  /** Sets the result. With none it is indeterminate, but 0 for {@code main} and for a thread. */
  void giveResult(@Nullable Expression value) {
    Frame frame = context.frame;
    Type type = frame.function.signature.result();
    if (value == null) {
      Frame caller = frame.caller;
      boolean startsThread = code.draft.startsThread && caller != null && caller.depth == 0;
      if (type.isScalar() && (startsThread || frame.function.name.equals("main"))) {
        code.assign((Register) frame.result, Expr.ZERO);
      } else if (type.isScalar()) {
        code.makeIndeterminate((Register) frame.result, type);
      }
      return;
    }
    if (!frame.resultUsed) {
      context.values.whole(value, false);
      return;
    }
    context.lifetimes.open();
    Expr result = context.values.value(value);
    if (type.isStruct()) {
      context.memory.write(frame.result, type, null, result);
    } else if (type.isScalar()) {
      code.assign((Register) frame.result, result);
    }
    context.lifetimes.close();
  }
}
