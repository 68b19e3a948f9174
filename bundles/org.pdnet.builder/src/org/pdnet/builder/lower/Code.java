package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.builder.flow.Draft;
import org.pdnet.builder.flow.Expansion;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Origin;
import org.pdnet.builder.tree.Type;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Transition.Kind;

/** Appends nodes to a routine. Where control cannot get to, appending does nothing. */
final class Code {
  final Draft draft;

  /** What new nodes are said to be part of. */
  Origin origin;

  Expansion expansion;
  int statement;

  /** How many regions that are one step are open. */
  int regions;

  /** The node that the next one will follow, or null if control cannot get here. */
  @Nullable Node last;

  private final Allowance allowance;
  private final Exprs exprs;
  private int statements;

  /** The registers of variables that are assigned to, whose values do not keep. */
  private final BitSet changing = new BitSet();

  Code(Lowering lowering, Draft draft, Origin origin, Expansion expansion) {
    allowance = lowering.allowance;
    exprs = lowering.exprs;
    this.draft = draft;
    this.origin = origin;
    this.expansion = expansion;
    enter(join());
  }

  boolean isLive() {
    return last != null;
  }

  void startStatement() {
    statement = ++statements;
  }

  private Node make(Action action) {
    Node node = new Node(action, origin, expansion);
    node.statement = statement;
    node.joined = regions > 0;
    return node;
  }

  Node add(Action action) {
    Node node = make(action);
    if (last != null) {
      enter(node);
    }
    return node;
  }

  Node mark(Node.Role role, Kind kind) {
    Node node = add(Node.SKIP);
    node.role = role;
    node.kind = kind;
    return node;
  }

  /** Adds an action that has no next. */
  void end(Action action) {
    add(action);
    last = null;
  }

  Expr unsupported(String reason) {
    end(new Action.Unsupported(reason));
    return Expr.ZERO;
  }

  /** A node to jump to, which is placed later. */
  Node join() {
    return make(Node.SKIP);
  }

  /** Goes on at a join, if anything leads there. */
  void place(Node join) {
    if (last != null || join.reached) {
      enter(join);
    }
  }

  /** Goes on at a node that code further down may still lead to. */
  void enter(Node node) {
    jump(node);
    draft.nodes.add(node);
    allowance.spend(origin);
    last = node;
  }

  void jump(Node target) {
    Node from = last;
    if (from != null) {
      from.next.add(target);
      target.reached = true;
    }
    last = null;
  }

  void branch(Expr condition, Node then, Node otherwise) {
    if (Exprs.isFixed(condition)) {
      jump(exprs.evaluate(condition) != 0 ? then : otherwise);
    } else if (last != null) {
      Node branch = add(new Action.Branch(condition));
      jump(then);
      last = branch;
      jump(otherwise);
    }
  }

  /** Runs some code only if a condition is not 0. */
  void when(Expr condition, Runnable body) {
    Node then = join();
    Node after = join();
    branch(condition, then, after);
    place(then);
    if (isLive()) {
      body.run();
    }
    place(after);
  }

  /** Goes on only if a condition is not 0, and else ends with an action. */
  void require(Expr condition, Action otherwise) {
    Node passed = join();
    Node failed = join();
    branch(condition, passed, failed);
    place(failed);
    end(otherwise);
    place(passed);
  }

  Register register() {
    return draft.newRegister();
  }

  Register changingRegister() {
    Register register = register();
    changing.set(register.index());
    return register;
  }

  void assign(Register target, Expr value) {
    add(new Action.Assign(target, value));
  }

  /** Adds an action, and gives its result. */
  Register result(Action.Defining action) {
    add(action);
    return action.target();
  }

  /** A value that later assignments cannot change. */
  Expr hold(Expr value) {
    List<Register> registers = new ArrayList<>();
    Exprs.addRegisters(value, registers);
    for (Register register : registers) {
      if (changing.get(register.index())) {
        return result(new Action.Assign(register(), value));
      }
    }
    return value;
  }

  /** Keeps expressions short, so that no one who walks them runs out of stack or time. */
  Expr shortened(Expr value) {
    return Exprs.size(value) > Exprs.LONGEST / 2
        ? result(new Action.Assign(register(), value))
        : value;
  }

  static Action.Choose anyValue(Register target, Type type) {
    Domain domain = type.isBool() ? Domain.between(0, 1) : Domain.of(type.scalar());
    return new Action.Choose(target, type.scalar(), domain);
  }

  void makeIndeterminate(Register register, Type type) {
    add(anyValue(register, type)).role = Node.Role.INDETERMINATE;
  }

  /** Opens a region that is one step, and whose accesses are atomic. */
  void beginRegion(Node.Role role) {
    mark(role, Kind.ASSIGN);
    regions++;
  }

  void endRegion() {
    regions--;
  }
}
