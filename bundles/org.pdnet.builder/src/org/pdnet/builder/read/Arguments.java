package org.pdnet.builder.read;

import java.util.function.UnaryOperator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Type;

/** The arguments of a built-in, which has no prototype to check them by. */
record Arguments(Context context, IASTFunctionCallExpression call, String function) {
  int count() {
    return call.getArguments().length;
  }

  IASTInitializerClause node(int index) {
    if (index >= count()) {
      throw new Invalid("too few arguments for '" + function + "'");
    }
    return call.getArguments()[index];
  }

  Expression read(int index) {
    return context.expressions.read(node(index));
  }

  Expression value(int index) {
    return context.expressions.value(node(index));
  }

  Expression pointer(int index) {
    Expression value = value(index);
    if (!value.type().isPointer()) {
      throw context.refusal(node(index), "'" + function + "' needs a pointer here");
    }
    return value;
  }

  Type type(int index) {
    if (node(index) instanceof IASTTypeIdExpression id) {
      return context.typeReader.of(id.getTypeId());
    }
    throw context.refusal(node(index), "'" + function + "' needs a type here");
  }

  /** Evaluates a value once, for a body that may use it many times. */
  Expression let(Expression value, UnaryOperator<Expression> body) {
    return context.let(value, call, body);
  }
}
