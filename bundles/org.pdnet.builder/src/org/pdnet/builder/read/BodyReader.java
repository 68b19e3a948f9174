package org.pdnet.builder.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTASMDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTBreakStatement;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTContinueStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTGotoStatement;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTNullStatement;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTWhileStatement;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTGotoStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.tree.Block;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Statement;
import org.pdnet.builder.tree.Type;
import org.pdnet.builder.tree.Types;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Place;

/** Reads the statements of one function. Every kind of jump becomes a jump to a label. */
final class BodyReader {
  private final Context context;
  private final Function function;

  /** The labels that are jumped to by name, and the first name of each. */
  private final Map<Label, IASTName> wanted = new LinkedHashMap<>();

  private final Deque<Label> breaks = new ArrayDeque<>();
  private final Deque<Label> continues = new ArrayDeque<>();
  private final Deque<Cases> switches = new ArrayDeque<>();
  private Block block;
  private @Nullable Variable rest;
  private int position;
  private int landings;

  BodyReader(Context context, Function function) {
    this.context = context;
    this.function = function;
    block = new Block(null, function.origin);
  }

  Function.Body read(IASTFunctionDefinition definition) {
    context.body = this;
    context.scope = new Scope(context.file);
    Block outermost = new Block(null, context.origin(definition.getBody()));
    block = outermost;
    IASTFunctionDeclarator own = definition.getDeclarator();
    for (IASTDeclarator part = own; part != null; part = part.getNestedDeclarator()) {
      own = part instanceof IASTFunctionDeclarator inner ? inner : own;
    }
    List<Variable> parameters = context.typeReader.parameters(own);
    for (Variable parameter : parameters) {
      if (!parameter.type.isComplete()) {
        throw new Invalid("this parameter's type is incomplete").at(parameter.origin);
      }
    }
    context.locals.addAll(parameters);
    List<Statement> statements = new ArrayList<>();
    for (Expression length : context.takeLengths(0)) {
      statements.add(new Statement.Evaluate(length));
    }
    statements.addAll(sequence(((IASTCompoundStatement) definition.getBody()).getStatements()));
    for (Map.Entry<Label, IASTName> jump : wanted.entrySet()) {
      if (jump.getKey().block == null) {
        throw context.refusal(jump.getValue(), "there is no label '" + jump.getValue() + "'");
      }
    }
    return new Function.Body(
        parameters,
        rest,
        outermost,
        new Statement.Sequence(statements),
        context.locals,
        context.addressedLabels,
        context.references);
  }

  String functionName() {
    return function.name;
  }

  /** Adds a variable to the current block, and tells whether a label in it came first. */
  boolean declare(Variable variable) {
    variable.position = position++;
    block.variables.add(variable);
    return block.enterable;
  }

  void addLiteral(Variable variable) {
    block.literals.add(variable);
  }

  /** The pointer to the arguments that no parameter takes. */
  Expression variableArguments() {
    if (!function.signature.variadic()) {
      throw new Invalid("va_start needs a function with variable arguments");
    }
    Variable pointer = rest;
    if (pointer == null) {
      Type type = context.types.pointerTo(Types.CHAR);
      pointer =
          new Variable("", type, Variable.Storage.AUTOMATIC, Place.Role.HIDDEN, function.origin);
      pointer.mentioned = true;
      rest = pointer;
    }
    return Conversions.valueOf(pointer);
  }

  Expression addressOf(IASTName name) {
    Label label = label(name);
    if (!context.addressedLabels.contains(label)) {
      context.addressedLabels.add(label);
    }
    Type type = context.types.pointerTo(Type.VOID);
    return new Expression.Constant(type, context.addressedLabels.indexOf(label) + 1);
  }

  private Label label(IASTName name) {
    Label label = context.scope.label(name.toString());
    wanted.putIfAbsent(label, name);
    return label;
  }

  Expression statementExpression(IASTCompoundStatement node) {
    final Block inner = open(node);
    IASTStatement[] all = node.getStatements();
    IASTStatement last = all.length == 0 ? null : all[all.length - 1];
    List<Statement> statements = sequence(Arrays.copyOf(all, Math.max(0, all.length - 1)));
    while (last instanceof IASTLabelStatement labelled) {
      statements.add(named(labelled.getName()));
      last = labelled.getNestedStatement();
    }
    Expression value = context.conversions.to(Type.VOID, Conversions.integer(0));
    if (last instanceof IASTExpressionStatement result) {
      statements.add(new Statement.Written(result, context.origin(result), step(result)));
      value = context.expressions.value(result.getExpression());
    } else if (last != null) {
      statements.add(statement(last));
    }
    close();
    return new Expression.Statements(
        value.type(), inner, new Statement.Sequence(statements), value);
  }

  private Block open(IASTNode node) {
    context.scope = new Scope(context.scope);
    block = new Block(block, context.origin(node));
    return block;
  }

  private void close() {
    Scope scope = context.scope.parent;
    Block outer = block.parent;
    if (scope != null && outer != null) {
      context.scope = scope;
      block = outer;
    }
  }

  private List<Statement> sequence(IASTStatement[] nodes) {
    List<Statement> statements = new ArrayList<>();
    for (IASTStatement node : nodes) {
      statements.add(statement(node));
    }
    return statements;
  }

  private static Statement both(Statement... statements) {
    return new Statement.Sequence(List.of(statements));
  }

  private Statement step(IASTNode node) {
    return new Statement.Step(context.origin(node));
  }

  private Statement statement(@Nullable IASTStatement node) {
    if (node == null) {
      return Statement.NONE;
    }
    try {
      return new Statement.Written(node, context.origin(node), dispatch(node));
    } catch (Invalid invalid) {
      throw invalid.at(context.origin(node));
    }
  }

  private Statement dispatch(IASTStatement node) {
    if (node instanceof IASTExpressionStatement statement) {
      return both(step(node), evaluate(statement.getExpression()));
    } else if (node instanceof IASTDeclarationStatement statement) {
      return declaration(statement);
    } else if (node instanceof IASTCompoundStatement compound) {
      Block inner = open(node);
      Statement statements = new Statement.Sequence(sequence(compound.getStatements()));
      close();
      return new Statement.Scoped(inner, statements);
    } else if (node instanceof IASTIfStatement choice) {
      IASTExpression test = choice.getConditionExpression();
      return new Statement.If(
          context.origin(test).test(),
          context.expressions.condition(test),
          statement(choice.getThenClause()),
          statement(choice.getElseClause()));
    } else if (node instanceof IASTWhileStatement loop) {
      return loop(loop, loop.getCondition(), loop.getBody(), null);
    } else if (node instanceof IASTDoStatement loop) {
      return loop(loop, loop.getCondition(), loop.getBody(), null);
    } else if (node instanceof IASTForStatement loop) {
      Block inner = open(node);
      IASTStatement first = loop.getInitializerStatement();
      Statement start = first instanceof IASTNullStatement ? Statement.NONE : statement(first);
      Statement rounds =
          loop(loop, loop.getConditionExpression(), loop.getBody(), loop.getIterationExpression());
      close();
      return new Statement.Scoped(inner, both(start, rounds));
    } else if (node instanceof IASTSwitchStatement choice) {
      return choose(choice);
    } else if (node instanceof IASTCaseStatement || node instanceof IASTDefaultStatement) {
      Cases cases = innermost(switches, "this label is outside a switch");
      return land(cases.add(node), cases.block, false);
    } else if (node instanceof IASTLabelStatement labelled) {
      return both(named(labelled.getName()), statement(labelled.getNestedStatement()));
    }
    return node instanceof IASTNullStatement ? step(node) : both(step(node), jump(node));
  }

  private Statement evaluate(IASTExpression node) {
    return new Statement.Evaluate(context.expressions.value(node));
  }

  private Statement jump(IASTStatement node) {
    if (node instanceof IASTReturnStatement exit) {
      IASTInitializerClause given = exit.getReturnArgument();
      Type type = function.signature.result();
      return new Statement.Return(
          given == null ? null : context.conversions.to(type, context.expressions.value(given)));
    } else if (node instanceof IASTBreakStatement) {
      return new Statement.Goto(innermost(breaks, "'break' is outside a loop or a switch"));
    } else if (node instanceof IASTContinueStatement) {
      return new Statement.Goto(innermost(continues, "'continue' is outside a loop"));
    } else if (node instanceof IASTGotoStatement jump) {
      return new Statement.Goto(label(jump.getName()));
    } else if (node instanceof IGNUASTGotoStatement jump
        && jump.getLabelNameExpression() instanceof IASTUnaryExpression star
        && context.expressions.read(star) instanceof Expression.Deref target) {
      return new Statement.ComputedGoto(target.pointer());
    }
    throw new Invalid("this is not a statement of C");
  }

  private static <T> T innermost(Deque<T> enclosing, String otherwise) {
    if (enclosing.isEmpty()) {
      throw new Invalid(otherwise);
    }
    return enclosing.element();
  }

  /** A declaration takes a step only if it computes something. */
  private Statement declaration(IASTDeclarationStatement node) {
    if (node.getDeclaration() instanceof IASTASMDeclaration assembly) {
      Expression unmodelled = new Expression.Unmodelled(Type.VOID, "assembly code is not modelled");
      return Assembly.changesNothing(assembly.getAssembly())
          ? step(node)
          : both(step(node), new Statement.Evaluate(unmodelled));
    }
    List<Statement> effects = new ArrayList<>();
    context.declarations.read(node.getDeclaration(), effects);
    for (Statement effect : effects) {
      if (!(effect instanceof Statement.Declare declare) || declare.initializer() != null) {
        return both(step(node), new Statement.Sequence(effects));
      }
    }
    return new Statement.Sequence(effects);
  }

  private Statement named(IASTName name) {
    Label label = label(name);
    if (label.block != null) {
      throw context.refusal(name, "the label '" + name + "' is defined twice");
    }
    return land(label, null, true);
  }

  /** Places a label that jumps reach from anywhere in a block; for null, in the function. */
  private Statement land(Label label, @Nullable Block from, boolean named) {
    for (Block inner = block; inner != null && inner != from; inner = inner.parent) {
      inner.enterable = true;
    }
    landings++;
    place(label);
    return new Statement.Landing(label, named);
  }

  private Statement place(Label label) {
    label.block = block;
    label.position = position++;
    return new Statement.Landing(label, false);
  }

  private Statement loop(
      IASTStatement node,
      @Nullable IASTExpression condition,
      IASTStatement body,
      @Nullable IASTExpression iteration) {
    final int before = landings;
    Label end = new Label();
    Label again = new Label();
    final Statement test =
        condition == null
            ? new Statement.Unless(context.origin(node).test(), Conversions.integer(1), end)
            : new Statement.Unless(
                context.origin(condition).test(), context.expressions.condition(condition), end);
    final Statement advance =
        iteration == null ? Statement.NONE : both(step(iteration), evaluate(iteration));
    breaks.push(end);
    continues.push(again);
    Statement round = both(statement(body), place(again), advance);
    breaks.pop();
    continues.pop();
    round = node instanceof IASTDoStatement ? both(round, test) : both(test, round);
    return both(new Statement.Loop(round, landings > before), place(end));
  }

  private Statement choose(IASTSwitchStatement node) {
    IASTExpression controller = node.getControllerExpression();
    Expression value = context.conversions.promoted(context.expressions.value(controller));
    if (!value.type().isInteger()) {
      throw context.refusal(controller, "a switch needs an integer");
    }
    Label end = new Label();
    Cases cases = new Cases(context, value.type().scalar(), block, end);
    breaks.push(end);
    switches.push(cases);
    Statement body = statement(node.getBody());
    switches.pop();
    breaks.pop();
    return both(cases.dispatch(context.origin(controller).test(), value), body, place(end));
  }
}
