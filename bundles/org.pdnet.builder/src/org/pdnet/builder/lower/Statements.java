package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Statement;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Transition.Kind;
import org.pdnet.core.type.Scalar;

/** Lowers statements. */
final class Statements {
  private final Context context;
  private final Code code;

  /** The watched statements whose first step is the next to start. */
  private final List<List<Node>> waiting = new ArrayList<>();

  Statements(Context context) {
    this.context = context;
    code = context.code;
  }

  void lower(Statement statement) {
    if (statement instanceof Statement.Written written) {
      written(written);
    } else if (statement instanceof Statement.Sequence sequence) {
      for (Statement one : sequence.statements()) {
        lower(one);
      }
    } else if (statement instanceof Statement.Step step) {
      step(step.origin(), Kind.JUMP);
    } else if (statement instanceof Statement.Evaluate evaluate) {
      context.values.whole(evaluate.expression(), false);
    } else if (statement instanceof Statement.Declare declaration) {
      context.lifetimes.declare(declaration);
    } else if (statement instanceof Statement.Scoped scoped) {
      context.lifetimes.open(scoped.block());
      lower(scoped.statement());
      if (!context.frame.library) {
        code.origin = scoped.block().origin.closingBrace();
        code.startStatement();
      }
      context.lifetimes.close();
    } else if (statement instanceof Statement.If choice) {
      choose(choice);
    } else if (statement instanceof Statement.Loop loop) {
      Node head = code.join();
      head.reached = loop.enterable();
      code.place(head);
      lower(loop.body());
      code.jump(head);
    } else if (statement instanceof Statement.Unless test) {
      step(test.origin(), Kind.BRANCH);
      Node stays = code.join();
      context.values.branch(test.condition(), stays, context.nodeOf(test.target()));
      code.place(stays);
    } else if (statement instanceof Statement.Landing landing) {
      Node node = context.nodeOf(landing.label());
      node.reached |= landing.named();
      code.place(node);
    } else {
      jump(statement);
    }
  }

  private void written(Statement.Written written) {
    List<Node> starts = context.lowering.watch.starts(written.node());
    if (starts != null) {
      waiting.add(starts);
    }
    if (written.node() instanceof IASTDeclarationStatement && !context.frame.library) {
      code.origin = written.origin();
    }
    lower(written.statement());
    if (starts != null && !waiting.isEmpty()) {
      step(written.origin(), Kind.JUMP);
    }
  }

  /** Starts a step, unless this is a model, or a macro of a built-in header. */
  private void step(Origin origin, Kind kind) {
    if (context.frame.library) {
      return;
    }
    code.origin = origin;
    code.startStatement();
    Node node = code.mark(Node.Role.STATEMENT, kind);
    for (List<Node> starts : waiting) {
      node.pinned = true;
      starts.add(node);
    }
    waiting.clear();
  }

  private void choose(Statement.If choice) {
    step(choice.origin(), Kind.BRANCH);
    Node then = code.join();
    Node otherwise = code.join();
    final Node after = code.join();
    context.values.branch(choice.condition(), then, otherwise);
    code.place(then);
    lower(choice.then());
    code.jump(after);
    code.place(otherwise);
    lower(choice.otherwise());
    code.place(after);
  }

  private void jump(Statement statement) {
    if (statement instanceof Statement.Goto jump) {
      context.lifetimes.jump(jump.target());
    } else if (statement instanceof Statement.Return exit) {
      context.expander.giveResult(exit.value());
      context.lifetimes.jump(context.frame.exit);
    } else if (statement instanceof Statement.Switch choice) {
      step(choice.origin(), Kind.BRANCH);
      Expr value = context.values.whole(choice.value(), true);
      for (Statement.Case one : choice.cases()) {
        jumpIf(matches(value, choice.value().type().scalar(), one), one.label());
      }
      context.lifetimes.jump(choice.otherwise());
    } else if (statement instanceof Statement.ComputedGoto jump) {
      Expr address = context.values.whole(jump.address(), true);
      List<Label> labels = context.frame.function.body().addressedLabels();
      Scalar type = jump.address().type().scalar();
      for (int i = 0; i < labels.size(); i++) {
        jumpIf(
            context.exprs.binary(Operator.EQUAL, type, address, new Expr.Constant(i + 1)),
            labels.get(i));
      }
      code.unsupported("this jumps to an address that is no label of its function");
    }
  }

  private Expr matches(Expr value, Scalar type, Statement.Case one) {
    Exprs exprs = context.exprs;
    Expr low = new Expr.Constant(one.low());
    if (one.low() == one.high()) {
      return exprs.binary(Operator.EQUAL, type, value, low);
    }
    return exprs.select(
        exprs.binary(Operator.LESS_OR_EQUAL, type, low, value),
        exprs.binary(Operator.LESS_OR_EQUAL, type, value, new Expr.Constant(one.high())),
        Expr.ZERO);
  }

  private void jumpIf(Expr condition, Label label) {
    Node taken = code.join();
    Node passed = code.join();
    code.branch(condition, taken, passed);
    code.place(taken);
    context.lifetimes.jump(label);
    code.place(passed);
  }
}
