package org.pdnet.builder.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Draft;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.parse.Library;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Place;
import org.pdnet.core.source.Refusal;

/** Makes the routines: the main thread's, one for each spawn, and one for each shared function. */
final class Routines {
  private final Lowering lowering;
  private final List<Context> contexts = new ArrayList<>();
  private final Map<Function, @Nullable Draft> called = new HashMap<>();
  private final Map<Function, @Nullable Draft> sharedThreads = new HashMap<>();
  private final Deque<Context> unlowered = new ArrayDeque<>();

  Routines(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Lowers all that the entry function can reach. */
  List<Draft> lower(Function entry) {
    Context main = open(entry, true, List.of());
    for (Function constructor : lowering.linker.constructors()) {
      main.calls.invoke(constructor, List.of(), Type.VOID, false);
    }
    List<Argument> arguments = entry.name.equals("main") ? commandLine(entry) : inputs(entry);
    finishWith(main, Library.MAIN_RETURNS, entry, arguments, Types.INT);
    while (!unlowered.isEmpty()) {
      lowerCalled(unlowered.remove());
    }
    new Prologues(lowering, contexts).add();
    List<Draft> drafts = new ArrayList<>();
    for (Context context : contexts) {
      drafts.add(context.code.draft);
    }
    return drafts;
  }

  private Context open(Function function, boolean startsThread, List<Function> ancestry) {
    Context context =
        new Context(
            lowering, new Draft(contexts.size(), function.name, startsThread), function, ancestry);
    contexts.add(context);
    context.lifetimes.open();
    return context;
  }

  /** Runs a thread's first function, and hands its result to the model that ends the thread. */
  private void finishWith(
      Context context, String model, Function first, List<Argument> arguments, Type type) {
    Type given = first.signature.result();
    Type kept = given.isInteger() || given.isPointer() ? type : Type.VOID;
    Expr result = context.calls.invoke(first, arguments, kept, false);
    if (context.code.isLive()) {
      Function ending = lowering.linker.model(model).orElseThrow();
      context.calls.invoke(ending, List.of(Argument.of(type, result)), Type.VOID, false);
      context.code.unsupported("the thread does not end");
    }
  }

  /** The arguments of {@code main}: the program's name alone, and an empty environment. */
  private List<Argument> commandLine(Function main) {
    List<Variable> parameters = main.body().parameters();
    Type string = lowering.types.pointerTo(Types.CHAR);
    Expr vector = Expr.ZERO;
    if (parameters.size() > 1 && (parameters.get(1).mentioned || parameters.size() > 2)) {
      List<Initializer.Part> letters = new ArrayList<>();
      for (char letter : "a.out".toCharArray()) {
        letters.add(
            new Initializer.Part(
                letters.size(), null, new Expression.Constant(Types.CHAR, letter)));
      }
      Variable name = hidden("argv[0]", Types.CHAR.array(letters.size() + 1), letters, main);
      Expression first = new Expression.AddressOf(string, new Expression.Named(name.type, name));
      vector =
          lowering.globals.address(
              hidden("argv", string.array(2), List.of(new Initializer.Part(0, null, first)), main));
    }
    Type strings = lowering.types.pointerTo(string);
    return List.of(
        Argument.of(Types.INT, Expr.ONE),
        Argument.of(strings, vector),
        Argument.of(strings, lowering.exprs.offset(vector, string.bytes())));
  }

  /** Parameters with no argument are inputs, but no input can stand for what a pointer leads to. */
  private static List<Argument> inputs(Function entry) {
    for (Variable parameter : entry.body().parameters()) {
      if (parameter.type.isStruct() || parameter.type.isPointer() && parameter.mentioned) {
        throw new Refusal(
            parameter.origin.location(),
            "the entry function needs a value for '"
                + parameter.name
                + "'; call it from a function that passes one, and start there");
      }
    }
    return List.of();
  }

  private static Variable hidden(
      String name, Type type, List<Initializer.Part> parts, Function main) {
    Variable variable =
        new Variable(name, type, Variable.Storage.STATIC, Place.Role.HIDDEN, main.origin);
    variable.initializer = new Initializer(parts, true, type.bytes());
    return variable;
  }

  /** The routine of a spawn. It takes the argument, unless that is fixed and so built in. */
  Draft thread(Function function, Expr argument, Context spawner, boolean oneOfMany) {
    boolean shared =
        oneOfMany
            || spawner.ancestry.contains(function)
            || !lowering.allowance.permitsCopyOf(function);
    Draft known = shared ? sharedThreads.get(function) : null;
    if (known != null) {
      return known;
    }
    List<Function> ancestry = new ArrayList<>(spawner.ancestry);
    ancestry.add(function);
    Context context = open(function, true, ancestry);
    Draft draft = context.code.draft;
    if (function.origin.isBuiltIn()) {
      context.code.origin = spawner.code.origin;
      draft.nodes.get(0).origin = spawner.code.origin;
    }
    if (shared) {
      sharedThreads.put(function, draft);
    }
    Expr value = shared || !Exprs.isFixed(argument) ? parameter(context) : argument;
    Type pointer = lowering.types.pointerTo(Type.VOID);
    finishWith(
        context, Library.THREAD_RETURNS, function, List.of(Argument.of(pointer, value)), pointer);
    return draft;
  }

  private static Register parameter(Context context) {
    Register register = context.code.register();
    context.code.draft.parameters.add(register);
    return register;
  }

  /** The id of the routine that all calls of a function share, if they are not expanded. */
  int called(Function function) {
    Draft known = called.get(function);
    if (known == null) {
      Context context = open(function, false, List.of());
      known = context.code.draft;
      called.put(function, known);
      unlowered.add(context);
    }
    return known.id;
  }

  /** Its parameters are the function's, then the variable arguments, then a struct's result. */
  private void lowerCalled(Context context) {
    Function function = context.frame.function;
    List<Argument> arguments = new ArrayList<>();
    for (Variable parameter : function.body().parameters()) {
      arguments.add(Argument.of(parameter.type, parameter(context)));
    }
    Variable rest = function.body().rest();
    if (rest != null) {
      arguments.add(Argument.of(rest.type, parameter(context)));
    }
    Type type = function.signature.result();
    Register result = type.isStruct() ? parameter(context) : context.code.register();

    context.expander.expand(function, arguments, result, true, true);
    context.code.end(new Action.Return(type.isScalar() ? result : Expr.ZERO));
  }
}
