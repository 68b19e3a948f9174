package org.pdnet.builder.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.pdnet.builder.tree.Block;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Statement;
import org.pdnet.core.type.Scalar;

/** The labels of one switch. */
final class Cases {
  /** The block that the switch stands in. */
  final Block block;

  private final Context context;
  private final Scalar type;
  private final Label end;
  private final List<Statement.Case> cases = new ArrayList<>();
  private final Set<Long> taken = new HashSet<>();
  private Label otherwise;

  Cases(Context context, Scalar type, Block block, Label end) {
    this.context = context;
    this.type = type;
    this.block = block;
    this.end = end;
    otherwise = end;
  }

  /** Adds a {@code case} or {@code default}. */
  Label add(IASTStatement node) {
    Label label = new Label();
    if (!(node instanceof IASTCaseStatement one)) {
      if (otherwise != end) {
        throw new Invalid("this switch already has a default");
      }
      otherwise = label;
      return label;
    }
    IASTExpression first = one.getExpression();
    IASTExpression last = first;
    if (first instanceof IASTBinaryExpression range
        && (range.getOperator() == IASTBinaryExpression.op_ellipses
            || range.getOperator() == IASTBinaryExpression.op_assign)) {
      first = range.getOperand1();
      last = range.getOperand2();
    }
    long low = type.wrap(context.expressions.constant(first));
    if (!taken.add(low)) {
      throw new Invalid("this switch already has the case " + low);
    }
    cases.add(new Statement.Case(low, type.wrap(context.expressions.constant(last)), label));
    return label;
  }

  Statement dispatch(Origin origin, Expression value) {
    return new Statement.Switch(origin, value, cases, otherwise);
  }
}
