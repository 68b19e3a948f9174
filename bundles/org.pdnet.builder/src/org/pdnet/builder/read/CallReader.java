package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.pdnet.builder.parse.Library;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;

/** Reads calls: of functions, of the models' intrinsics, and of the compiler's built-ins. */
final class CallReader {
  private static final String BUILTIN = "__builtin_";
  private static final String INTRINSIC = "__pdnet_";
  private static final String INPUT = "__VERIFIER_nondet_";
  private static final List<String> INTEGERS = List.of("char", "short", "int", "long", "longlong");
  private static final Shape.Signature IMPLICIT =
      new Shape.Signature(Types.INT, List.of(), false, false);

  private final Context context;

  CallReader(Context context) {
    this.context = context;
  }

  Expression read(IASTFunctionCallExpression node) {
    if (node.getFunctionNameExpression() instanceof IASTIdExpression id) {
      String name = id.getName().toString();
      Optional<Expression> builtIn = Optional.empty();
      if (name.startsWith("_") && isFree(name)) {
        Arguments arguments = new Arguments(context, node, name);
        builtIn =
            name.startsWith("__sync_") || name.startsWith("__atomic_")
                ? new Atomics(context, arguments).read(name)
                : new Builtins(context, arguments).read(name);
      }
      if (builtIn.isPresent()) {
        return builtIn.get();
      }
    }
    Expression callee = callee(node.getFunctionNameExpression());
    Type type = callee.type().isPointer() ? callee.type().target() : callee.type();
    if (!(type.shape() instanceof Shape.Signature signature)) {
      throw new Invalid("'" + callee.type() + "' is not a function");
    }
    List<Expression> arguments = arguments(node, signature);
    boolean idle = false;
    if (callee instanceof Expression.FunctionName named && !named.function().isDefined()) {
      Function function = named.function();
      if (function.name.startsWith(INTRINSIC)
          && function.origin.isBuiltIn()
          && context.linker.library().model(function.name).isEmpty()) {
        String action = function.name.substring(INTRINSIC.length());
        return new Expression.Intrinsic(signature.result(), action, arguments);
      }
      boolean folds = function.name.startsWith(BUILTIN) || context.constantOnly;
      Optional<Expression> constant =
          folds
              ? ConstantCalls.fold(function.name, arguments, signature.result(), context.types)
              : Optional.empty();
      if (constant.isPresent()) {
        return constant.get();
      }
      idle = context.linker.library().changesNothing(function.name, node);
      if (idle) {
        context.references.called.remove(function);
      }
    }
    return new Expression.Call(signature.result(), callee, arguments, context.origin(node), idle);
  }

  /** Whether the program leaves a name to the compiler: it may declare it, but defines nothing. */
  private boolean isFree(String name) {
    Scope.Symbol symbol = context.scope.symbol(name);
    return symbol == null
        || symbol.expression() instanceof Expression.FunctionName named
            && !named.function().isDefined();
  }

  /** A function's name, which takes no address, or else a pointer's value. */
  Expression callee(IASTExpression node) {
    if (node instanceof IASTUnaryExpression unary
        && unary.getOperator() == IASTUnaryExpression.op_bracketedPrimary) {
      return callee(unary.getOperand());
    }
    if (node instanceof IASTIdExpression id) {
      String name = id.getName().toString();
      Scope.Symbol symbol = context.scope.symbol(name);
      boolean implicit = symbol == null || name.startsWith(BUILTIN) && isFree(name);
      Expression meaning = implicit || symbol == null ? implicit(name, node) : symbol.expression();
      if (meaning instanceof Expression.FunctionName named) {
        context.references.called.add(named.function());
        return named;
      }
    }
    return context.expressions.value(node);
  }

  /** A function that is called undeclared has its definition's result, as GCC's built-ins have. */
  private Expression implicit(String spelled, IASTNode node) {
    Library library = context.linker.library();
    boolean plain =
        spelled.startsWith(BUILTIN)
            && library.model(spelled).isEmpty()
            && library.model(spelled.substring(BUILTIN.length())).isPresent();
    String name = plain ? spelled.substring(BUILTIN.length()) : spelled;
    Function function = context.declarations.external(name, IMPLICIT, node);
    Function definition = context.linker.definition(function);
    Shape.Signature real = definition.signature;
    boolean computes =
        definition.library && !real.parameters().isEmpty() && real.parameters().get(0).isFloating();
    Type result =
        definition.isDefined() || !name.startsWith(INPUT)
            ? real.result()
            : inputType(name.substring(INPUT.length()), real.result());
    return new Expression.FunctionName(
        Type.of(computes ? real : new Shape.Signature(result, List.of(), false, false)), function);
  }

  /** The type that SV-COMP means by the end of an input function's name. */
  private Type inputType(String name, Type otherwise) {
    Types types = context.types;
    int rank = INTEGERS.indexOf(name.startsWith("u") ? name.substring(1) : name) + 1;
    return switch (name) {
      case "bool", "_Bool" -> Types.BOOL;
      case "float" -> Types.FLOAT;
      case "double" -> types.doubleType();
      case "unsigned" -> types.ranked(3, false);
      case "size_t" -> types.size();
      case "pointer" -> types.pointerTo(Type.VOID);
      default -> rank > 0 ? types.ranked(rank, !name.startsWith("u")) : otherwise;
    };
  }

  private List<Expression> arguments(IASTFunctionCallExpression node, Shape.Signature signature) {
    IASTInitializerClause[] given = node.getArguments();
    List<Type> parameters = signature.parameters();
    boolean tooMany = given.length > parameters.size() && !signature.variadic();
    if (signature.prototyped() && (tooMany || given.length < parameters.size())) {
      throw new Invalid(
          (tooMany ? "too many" : "too few")
              + " arguments: the function takes "
              + parameters.size());
    }
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      Expression value = context.expressions.value(given[i]);
      try {
        if (value.type().isVoid()) {
          throw new Invalid("a void expression has no value");
        }
        arguments.add(
            i < parameters.size()
                ? context.expressions.converted(parameters.get(i), value, given[i])
                : context.conversions.promotedArgument(value));
      } catch (Invalid invalid) {
        throw invalid.at(context.origin(given[i]));
      }
    }
    return arguments;
  }
}
