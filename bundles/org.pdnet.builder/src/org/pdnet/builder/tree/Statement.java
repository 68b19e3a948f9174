package org.pdnet.builder.tree;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.jdt.annotation.Nullable;

/** A statement. One with an {@code origin} starts a step there. */
public sealed interface Statement {
  /** Does nothing, and takes no step. */
  Statement NONE = new Sequence(List.of());

  /** A statement as the user wrote it, which a formula may name. */
  record Written(IASTStatement node, Origin origin, Statement statement) implements Statement {}

  /** One after another. */
  record Sequence(List<Statement> statements) implements Statement {}

  /** A statement that a block's objects live through. */
  record Scoped(Block block, Statement statement) implements Statement {}

  /** Starts a step, in which the statements after it go on until one starts its own. */
  record Step(Origin origin) implements Statement {}

  /** Evaluates an expression for its effects. */
  record Evaluate(Expression expression) implements Statement {}

  /**
   * Reaches the declaration of an automatic variable.
   *
   * @param bytes its size
   * @param repeatable whether a jump may reach it again while the variable lives
   */
  record Declare(
      Variable variable, Expression bytes, @Nullable Initializer initializer, boolean repeatable)
      implements Statement {}

  /** A choice between two statements. */
  record If(Origin origin, Expression condition, Statement then, Statement otherwise)
      implements Statement {}

  /**
   * Repeats its body until a jump leaves it.
   *
   * @param enterable whether a jump may land inside it
   */
  record Loop(Statement body, boolean enterable) implements Statement {}

  /** Jumps to a label if the condition is 0. */
  record Unless(Origin origin, Expression condition, Label target) implements Statement {}

  /** Jumps to the first case that has the value. */
  record Switch(Origin origin, Expression value, List<Case> cases, Label otherwise)
      implements Statement {}

  /** The values from {@code low} to {@code high}. */
  record Case(long low, long high, Label label) {}

  /** Jumps. */
  record Goto(Label target) implements Statement {}

  /** Jumps to the label at an address. */
  record ComputedGoto(Expression address) implements Statement {}

  /** The place of a label; only a {@code named} one can be reached from further down. */
  record Landing(Label label, boolean named) implements Statement {}

  /** Leaves the function. */
  record Return(@Nullable Expression value) implements Statement {}
}
