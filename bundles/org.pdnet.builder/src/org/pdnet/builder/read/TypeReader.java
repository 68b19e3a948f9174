package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTAlignmentSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPointer;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.c.ICASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.gnu.c.ICASTKnRFunctionDeclarator;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.parse.Dialect;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Shape;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Place;

/** Reads specifiers and declarators. */
final class TypeReader {
  private final Context context;
  private final Types types;
  private final TagReader tags;

  TypeReader(Context context) {
    this.context = context;
    types = context.types;
    tags = new TagReader(context);
  }

  Type of(@Nullable IASTTypeId id) {
    if (id == null) {
      throw new Invalid("a type is missing between these brackets");
    }
    return declared(specified(id.getDeclSpecifier()), id.getAbstractDeclarator());
  }

  Type specified(IASTDeclSpecifier specifier) {
    Type type;
    if (specifier instanceof IASTSimpleDeclSpecifier simple) {
      type = basic(simple);
    } else if (specifier instanceof IASTNamedTypeSpecifier named) {
      type = named(named.getName());
    } else {
      type = tags.read(specifier);
    }
    return type.qualified(
        qualifiers(specifier.isConst(), specifier.isVolatile(), Dialect.isAtomic(specifier)));
  }

  private static int qualifiers(boolean isConst, boolean isVolatile, boolean isAtomic) {
    return (isConst ? Type.CONST : 0)
        | (isVolatile ? Type.VOLATILE : 0)
        | (isAtomic ? Type.ATOMIC : 0);
  }

  private Type named(IASTName name) {
    Scope.Symbol symbol = context.scope.symbol(name.toString());
    if (symbol != null && symbol.expression() == null) {
      return symbol.type();
    }
    throw context.unknown(name, "unknown type name '" + name + "'", context.scope.visibleNames());
  }

  private Type basic(IASTSimpleDeclSpecifier simple) {
    Type type =
        switch (simple.getType()) {
          case IASTSimpleDeclSpecifier.t_void -> Type.VOID;
          case IASTSimpleDeclSpecifier.t_bool -> Types.BOOL;
          case IASTSimpleDeclSpecifier.t_float -> Types.FLOAT;
          case IASTSimpleDeclSpecifier.t_double ->
              simple.isLong() ? types.longDouble() : types.doubleType();
          case IASTSimpleDeclSpecifier.t_char ->
              simple.isSigned() || simple.isUnsigned()
                  ? types.ranked(1, simple.isSigned())
                  : Types.CHAR;
          case IASTSimpleDeclSpecifier.t_int, IASTSimpleDeclSpecifier.t_unspecified ->
              types.ranked(
                  simple.isLongLong() ? 5 : simple.isLong() ? 4 : simple.isShort() ? 2 : 3,
                  !simple.isUnsigned());
          case IASTSimpleDeclSpecifier.t_typeof -> typeOf(simple.getDeclTypeExpression());
          case IASTSimpleDeclSpecifier.t_int128 ->
              opaque(simple.isUnsigned() ? "unsigned __int128" : "__int128", 16);
          case IASTSimpleDeclSpecifier.t_decimal32 -> opaque("_Decimal32", 4);
          case IASTSimpleDeclSpecifier.t_decimal64 -> opaque("_Decimal64", 8);
          default -> opaque("_Float128", 16);
        };
    if (simple.isComplex() || simple.isImaginary()) {
      boolean bare = simple.getType() == IASTSimpleDeclSpecifier.t_unspecified;
      Type part = bare ? types.doubleType() : type;
      return Type.of(new Shape.Opaque("_Complex " + part, 2 * part.bytes(), part.alignment()));
    }
    return type;
  }

  private static Type opaque(String name, int bytes) {
    return Type.of(new Shape.Opaque(name, bytes, bytes));
  }

  private Type typeOf(IASTExpression operand) {
    return operand instanceof IASTTypeIdExpression id
            && id.getOperator() == IASTTypeIdExpression.op_typeof
        ? of(id.getTypeId())
        : context.expressions.read(operand).type();
  }

  /** The type that a declarator makes of its specifiers' type. */
  Type declared(Type specified, @Nullable IASTDeclarator outermost) {
    if (outermost == null) {
      return specified;
    }
    Type type = new Attributes(context, outermost).resize(specified);
    for (IASTDeclarator part = outermost; part != null; part = part.getNestedDeclarator()) {
      for (IASTPointerOperator operator : part.getPointerOperators()) {
        IASTPointer star = (IASTPointer) operator;
        int qualifiers = qualifiers(star.isConst(), star.isVolatile(), Dialect.isAtomic(star));
        type = types.pointerTo(type).qualified(qualifiers);
      }
      if (part instanceof IASTArrayDeclarator array) {
        IASTArrayModifier[] modifiers = array.getArrayModifiers();
        for (int i = modifiers.length - 1; i >= 0; i--) {
          type = array(type, modifiers[i].getConstantExpression());
        }
      } else if (part instanceof IASTFunctionDeclarator function) {
        type = Type.of(signature(type, function));
      }
    }
    return type;
  }

  private Type array(Type element, @Nullable IASTExpression size) {
    if (element.isFunction() || !element.isComplete() && !element.isArray()) {
      throw new Invalid("an array cannot have elements of type '" + element + "'");
    } else if (size == null) {
      return element.array(Shape.Array.UNKNOWN);
    }
    Expression length = context.expressions.value(size);
    if (!length.type().isInteger()) {
      throw context.refusal(size, "the length of an array must be an integer");
    } else if (length instanceof Expression.Constant constant) {
      if (constant.value() < 0 || constant.value() > (1L << 56) / Math.max(1, element.bytes())) {
        throw context.refusal(size, "the length of this array is negative or too large");
      }
      return element.array(constant.value());
    } else if (context.scope == context.file) {
      throw context.refusal(size, "outside a function, the length of an array must be a constant");
    }
    return Type.of(new Shape.Array(element, Shape.Array.UNKNOWN, context.lengthOf(length, size)));
  }

  private Shape.Signature signature(Type result, IASTFunctionDeclarator declarator) {
    if (result.isArray() || result.isFunction()) {
      throw new Invalid("a function cannot return an array or a function");
    }
    if (!(declarator instanceof IASTStandardFunctionDeclarator standard)
        || standard.getParameters().length == 0) {
      return new Shape.Signature(result.unqualified(), List.of(), false, false);
    }
    Scope outer = context.scope;
    context.scope = new Scope(outer);
    int mark = context.pendingLengths();
    List<Type> parameterTypes = new ArrayList<>();
    for (Variable parameter : parameters(standard)) {
      parameterTypes.add(parameter.type);
    }
    context.takeLengths(mark);
    context.scope = outer;
    return new Shape.Signature(result.unqualified(), parameterTypes, standard.takesVarArgs(), true);
  }

  /** Declares a function's parameters in the current scope. */
  List<Variable> parameters(IASTFunctionDeclarator declarator) {
    List<Variable> all = new ArrayList<>();
    if (declarator instanceof IASTStandardFunctionDeclarator standard) {
      for (IASTParameterDeclaration one : standard.getParameters()) {
        IASTDeclarator inner = one.getDeclarator();
        if (one.getDeclSpecifier() instanceof IASTNamedTypeSpecifier named
            && isBare(named, inner)) {
          all.add(parameter(named.getName(), Types.INT));
          continue;
        }
        Type type = declared(specified(one.getDeclSpecifier()), inner);
        if (!type.isVoid()) {
          all.add(parameter(nameOf(inner), type));
        }
      }
    } else if (declarator instanceof ICASTKnRFunctionDeclarator old) {
      Map<String, Variable> declared = new HashMap<>();
      for (IASTDeclaration declaration : old.getParameterDeclarations()) {
        IASTSimpleDeclaration simple = (IASTSimpleDeclaration) declaration;
        Type specified = specified(simple.getDeclSpecifier());
        for (IASTDeclarator one : simple.getDeclarators()) {
          declared.put(nameOf(one).toString(), parameter(nameOf(one), declared(specified, one)));
        }
      }
      for (IASTName name : old.getParameterNames()) {
        Variable known = declared.get(name.toString());
        all.add(known != null ? known : parameter(name, Types.INT));
      }
    }
    return all;
  }

  /** Whether what CDT took for a type's name is the name of an old-style parameter. */
  private boolean isBare(IASTNamedTypeSpecifier named, IASTDeclarator declarator) {
    String name = named.getName().toString();
    Scope.Symbol symbol = context.scope.symbol(name);
    return (symbol == null || symbol.expression() != null)
        && nameOf(declarator).toString().isEmpty()
        && declarator.getPointerOperators().length == 0;
  }

  private Variable parameter(IASTName name, Type declared) {
    Type type =
        declared.isArray()
            ? types.pointerTo(declared.target())
            : declared.isFunction() ? types.pointerTo(declared) : declared;
    Variable variable =
        new Variable(
            name.toString(),
            type,
            Variable.Storage.AUTOMATIC,
            Place.Role.VARIABLE,
            context.origin(name));
    context.scope.symbols.put(variable.name, Scope.Symbol.of(new Expression.Named(type, variable)));
    return variable;
  }

  /** The alignment that {@code _Alignas} asks for, or 0. */
  int alignedBy(IASTDeclSpecifier specifier) {
    long most = 0;
    for (IASTAlignmentSpecifier one : ((ICASTDeclSpecifier) specifier).getAlignmentSpecifiers()) {
      IASTExpression amount = one.getExpression();
      most =
          Math.max(
              most,
              amount == null
                  ? of(one.getTypeId()).alignment()
                  : context.expressions.constant(amount));
    }
    return Attributes.checked(most);
  }

  static IASTName nameOf(IASTDeclarator declarator) {
    IASTDeclarator nested = declarator.getNestedDeclarator();
    return nested == null ? declarator.getName() : nameOf(nested);
  }
}
