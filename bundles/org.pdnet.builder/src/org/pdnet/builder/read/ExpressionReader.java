package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTCompoundStatementExpression;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Struct;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;

/** Reads expressions. */
final class ExpressionReader {
  private static final Set<String> FUNCTION_NAMES =
      Set.of("__func__", "__FUNCTION__", "__PRETTY_FUNCTION__");

  private final Context context;
  private final Conversions conversions;
  private final Operators operators;
  private final Literals literals;
  private final CallReader calls;

  ExpressionReader(Context context) {
    this.context = context;
    conversions = context.conversions;
    operators = context.operators;
    literals = new Literals(context);
    calls = new CallReader(context);
  }

  /** An expression as it stands, which may designate an object. */
  Expression read(IASTInitializerClause node) {
    try {
      return dispatch(node);
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(node));
    }
  }

  Expression value(IASTInitializerClause node) {
    try {
      return conversions.value(dispatch(node));
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(node));
    }
  }

  Expression condition(IASTExpression node) {
    try {
      return conversions.condition(value(node));
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(node));
    }
  }

  /** The value of an integer constant expression. */
  long constant(IASTInitializerClause node) {
    if (value(node) instanceof Expression.Constant constant && !constant.type().isFloating()) {
      return constant.value();
    }
    throw context.refusal(node, "an integer constant is needed here");
  }

  /** What a call of this expression calls. */
  Expression callee(IASTExpression node) {
    return calls.callee(node);
  }

  private Expression dispatch(IASTInitializerClause node) {
    if (node instanceof IASTIdExpression id) {
      return name(id.getName());
    } else if (node instanceof IASTLiteralExpression literal) {
      return literals.read(literal);
    } else if (node instanceof IASTBinaryExpression binary) {
      return binary(binary);
    } else if (node instanceof IASTUnaryExpression unary) {
      return unary(unary);
    } else if (node instanceof IASTFunctionCallExpression call) {
      return calls.read(call);
    } else if (node instanceof IASTFieldReference member) {
      Expression owner = read(member.getFieldOwner());
      return member(
          member.isPointerDereference() ? operators.deref(conversions.value(owner)) : owner,
          member.getFieldName());
    } else if (node instanceof IASTArraySubscriptExpression element) {
      return operators.subscript(read(element.getArrayExpression()), read(element.getArgument()));
    } else if (node instanceof IASTCastExpression cast) {
      return cast(cast);
    } else if (node instanceof IASTConditionalExpression conditional) {
      return conditional(conditional);
    } else if (node instanceof IASTExpressionList list) {
      List<Expression> all = new ArrayList<>();
      for (IASTExpression one : list.getExpressions()) {
        all.add(value(one));
      }
      return Operators.after(all, all.remove(all.size() - 1));
    } else if (node instanceof IASTTypeIdExpression id) {
      int mark = context.pendingLengths();
      Type type = context.typeReader.of(id.getTypeId());
      List<Expression> lengths = context.takeLengths(mark);
      return id.getOperator() == IASTTypeIdExpression.op_sizeof
          ? Operators.after(lengths, conversions.sizeOf(type))
          : alignment(type);
    } else if (node instanceof IASTTypeIdInitializerExpression literal
        && literal.getInitializer() instanceof IASTInitializerList list) {
      return compound(context.temporary(context.typeReader.of(literal.getTypeId()), node), list);
    } else if (node instanceof IGNUASTCompoundStatementExpression statements) {
      return context.body().statementExpression(statements.getCompoundStatement());
    }
    throw new Invalid("this is not an expression of C");
  }

  private Expression name(IASTName name) {
    Scope.Symbol symbol = context.scope.symbol(name.toString());
    Expression meaning = symbol == null ? null : symbol.expression();
    if (meaning instanceof Expression.Named named) {
      named.variable().mentioned = true;
      if (named.variable().storage != Variable.Storage.AUTOMATIC) {
        context.references.objects.add(named.variable());
      }
    } else if (meaning instanceof Expression.FunctionName function) {
      context.references.addressed.add(function.function());
    } else if (symbol == null && FUNCTION_NAMES.contains(name.toString())) {
      BodyReader body = context.body;
      return literals.string('"' + (body == null ? "" : body.functionName()) + '"', name);
    }
    if (meaning != null) {
      return meaning;
    } else if (symbol != null) {
      throw new Invalid("'" + name + "' is a type, not a value");
    }
    throw context.unknown(name, "'" + name + "' is not declared", context.scope.visibleNames());
  }

  /** The members that lead to a name in a struct or union. */
  List<Struct.Field> path(Type type, IASTName name) {
    if (!(type.shape() instanceof Struct struct)) {
      String hint = type.isPointer() ? "; use '->'" : "";
      throw new Invalid("'" + type + "' is not a struct or a union" + hint);
    }
    List<Struct.Field> path = struct.path(name.toString());
    if (path.isEmpty()) {
      String fault = struct.isComplete() ? "' has no member '" : "' is incomplete, and has no '";
      throw context.unknown(name, "'" + type + fault + name + "'", struct.names());
    }
    return path;
  }

  private Expression member(Expression owner, IASTName name) {
    Expression object = owner;
    for (Struct.Field field : path(owner.type(), name)) {
      object =
          new Expression.Member(field.type().qualified(object.type().qualifiers()), object, field);
    }
    return object;
  }

  private Expression alignment(Type type) {
    return new Expression.Constant(context.types.size(), type.alignment());
  }

  private Expression unary(IASTUnaryExpression node) {
    IASTExpression operand = node.getOperand();
    return switch (node.getOperator()) {
      case IASTUnaryExpression.op_bracketedPrimary -> read(operand);
      case IASTUnaryExpression.op_plus -> conversions.promoted(value(operand));
      case IASTUnaryExpression.op_minus -> operators.negate(value(operand));
      case IASTUnaryExpression.op_tilde ->
          operators.apply(Operator.XOR, value(operand), Conversions.integer(-1));
      case IASTUnaryExpression.op_not ->
          conversions.compare(Types.INT, Operator.EQUAL, value(operand));
      case IASTUnaryExpression.op_star -> operators.deref(value(operand));
      case IASTUnaryExpression.op_amper -> address(read(operand));
      case IASTUnaryExpression.op_sizeof -> size(read(operand));
      case IASTUnaryExpression.op_alignOf -> alignment(read(operand).type());
      case IASTUnaryExpression.op_prefixIncr -> step(operand, Operator.ADD, false);
      case IASTUnaryExpression.op_prefixDecr -> step(operand, Operator.SUBTRACT, false);
      case IASTUnaryExpression.op_postFixIncr -> step(operand, Operator.ADD, true);
      case IASTUnaryExpression.op_postFixDecr -> step(operand, Operator.SUBTRACT, true);
      case IASTUnaryExpression.op_labelReference -> {
        if (!(operand instanceof IASTIdExpression label)) {
          throw new Invalid("'&&' needs an operand before it, or a label after it");
        }
        yield context.body().addressOf(label.getName());
      }
      default -> throw new Invalid("this is not an operator of C");
    };
  }

  /** The operand of {@code sizeof} is evaluated only if it is a variable array. */
  private Expression size(Expression operand) {
    Expression size = conversions.sizeOf(operand.type());
    return operand.type().isVariable() ? Operators.comma(conversions.value(operand), size) : size;
  }

  private Expression address(Expression object) {
    if (!object.isObject()
        || object instanceof Expression.Member member && member.field().bits() != null) {
      throw new Invalid("this has no address");
    }
    return conversions.address(object, context.types.pointerTo(object.type()));
  }

  private Expression step(IASTExpression object, Operator operator, boolean givesOld) {
    return update(object, Conversions.integer(1), operator, givesOld);
  }

  private Expression update(
      IASTExpression object, Expression operand, Operator operator, boolean givesOld) {
    return operators.update(
        read(object),
        operand,
        (old, by) -> operators.apply(operator, old, by),
        givesOld,
        context.origin(object));
  }

  private Expression binary(IASTBinaryExpression node) {
    int code = node.getOperator();
    IASTExpression left = node.getOperand1();
    IASTInitializerClause right = node.getInitOperand2();
    if (code == IASTBinaryExpression.op_assign) {
      return operators.assign(read(left), value(right));
    } else if (code == IASTBinaryExpression.op_logicalAnd) {
      return operators.and(value(left), value(right));
    } else if (code == IASTBinaryExpression.op_logicalOr) {
      return operators.or(value(left), value(right));
    } else if (code > IASTBinaryExpression.op_assign && code < IASTBinaryExpression.op_equals) {
      return update(left, value(right), operator(code), false);
    }
    boolean swapped =
        code == IASTBinaryExpression.op_greaterThan || code == IASTBinaryExpression.op_greaterEqual;
    return operators.apply(operator(code), value(left), value(right), swapped);
  }

  private static Operator operator(int code) {
    return switch (code) {
      case IASTBinaryExpression.op_multiply, IASTBinaryExpression.op_multiplyAssign ->
          Operator.MULTIPLY;
      case IASTBinaryExpression.op_divide, IASTBinaryExpression.op_divideAssign -> Operator.DIVIDE;
      case IASTBinaryExpression.op_modulo, IASTBinaryExpression.op_moduloAssign ->
          Operator.REMAINDER;
      case IASTBinaryExpression.op_plus, IASTBinaryExpression.op_plusAssign -> Operator.ADD;
      case IASTBinaryExpression.op_minus, IASTBinaryExpression.op_minusAssign -> Operator.SUBTRACT;
      case IASTBinaryExpression.op_shiftLeft, IASTBinaryExpression.op_shiftLeftAssign ->
          Operator.SHIFT_LEFT;
      case IASTBinaryExpression.op_shiftRight, IASTBinaryExpression.op_shiftRightAssign ->
          Operator.SHIFT_RIGHT;
      case IASTBinaryExpression.op_binaryAnd, IASTBinaryExpression.op_binaryAndAssign ->
          Operator.AND;
      case IASTBinaryExpression.op_binaryXor, IASTBinaryExpression.op_binaryXorAssign ->
          Operator.XOR;
      case IASTBinaryExpression.op_binaryOr, IASTBinaryExpression.op_binaryOrAssign -> Operator.OR;
      case IASTBinaryExpression.op_lessThan, IASTBinaryExpression.op_greaterThan -> Operator.LESS;
      case IASTBinaryExpression.op_lessEqual, IASTBinaryExpression.op_greaterEqual ->
          Operator.LESS_OR_EQUAL;
      case IASTBinaryExpression.op_equals -> Operator.EQUAL;
      case IASTBinaryExpression.op_notequals -> Operator.NOT_EQUAL;
      default -> throw new Invalid("this is not an operator of C");
    };
  }

  private Expression conditional(IASTConditionalExpression node) {
    Expression test = value(node.getLogicalConditionExpression());
    IASTExpression positive = node.getPositiveResultExpression();
    if (positive != null) {
      return operators.conditional(
          test, value(positive), value(node.getNegativeResultExpression()));
    }
    Expression otherwise = value(node.getNegativeResultExpression());
    return context.let(test, node, once -> operators.conditional(once, once, otherwise));
  }

  private Expression cast(IASTCastExpression node) {
    int mark = context.pendingLengths();
    Type type = context.typeReader.of(node.getTypeId());
    List<Expression> lengths = context.takeLengths(mark);
    Expression value = value(node.getOperand());
    if (value instanceof Expression.Unmodelled
        && type.isFloating()
        && type.bytes() == Double.BYTES) {
      value = literals.nearestDouble(node.getOperand()).orElse(value);
    }
    // A thread's argument often is a number, which is cast from 'void *' to a signed type.
    context.references.convertsAddress |=
        !context.unit.isLibrary()
            && value.type().isPointer()
            && type.isInteger()
            && !(value.type().target().isVoid() && type.scalar().isSigned());
    return Operators.after(lengths, converted(type, value, node));
  }

  /** A conversion that also takes a value to a union with a member of its type, as GCC's do. */
  Expression converted(Type type, Expression value, IASTNode node) {
    if (type.shape() instanceof Struct union && union.isUnion() && value.type().shape() != union) {
      for (Struct.Field field : union.fields()) {
        if (Types.compatible(field.type().unqualified(), value.type())
            || field.type().isPointer() && value.type().isPointer()) {
          return conversions.value(stored(type, value, node));
        }
      }
    }
    return conversions.to(type, value);
  }

  /** A nameless object that starts with a value. */
  Expression stored(Type type, Expression value, IASTNode node) {
    Variable variable = context.temporary(type, node);
    context.body().addLiteral(variable);
    List<Initializer.Part> parts = List.of(new Initializer.Part(0, null, value));
    return new Expression.Literal(type, variable, new Initializer(parts, !type.isScalar(), 0));
  }

  private Expression compound(Variable automatic, IASTInitializerList list) {
    InitializerReader initializers = new InitializerReader(context);
    if (context.body != null && !context.constantOnly) {
      Initializer initializer = initializers.read(automatic, list);
      automatic.constant = null;
      context.body().addLiteral(automatic);
      return new Expression.Literal(automatic.type, automatic, initializer);
    }
    Variable variable =
        new Variable(
            "", automatic.type, Variable.Storage.STATIC, Place.Role.HIDDEN, automatic.origin);
    variable.initializer = initializers.readConstant(variable, list);
    return new Expression.Named(variable.type, variable);
  }
}
