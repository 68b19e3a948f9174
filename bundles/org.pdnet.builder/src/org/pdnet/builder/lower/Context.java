package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.builder.flow.Draft;
import org.pdnet.builder.flow.Expansion;
import org.pdnet.builder.flow.Exprs;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Function;
import org.pdnet.builder.tree.Label;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Expr.Register;

/** The state of lowering one routine, and the parts that share the work. */
final class Context {
  final Lowering lowering;
  final Exprs exprs;
  final Code code;
  final Values values;
  final Memory memory;
  final Lifetimes lifetimes;
  final Statements statements;
  final Calls calls;
  final Expander expander;
  final Intrinsics intrinsics;
  final LongJumps longJumps;

  /** The activation of the routine's own function. */
  final Expansion own;

  /** The functions of the threads that lead to this one's being spawned, and its own. */
  final List<Function> ancestry;

  /** The registers that point to this thread's thread-local objects. */
  final Map<Variable, Register> threadLocals = new LinkedHashMap<>();

  /** The calls of routines, which hand those pointers on. */
  final List<Node> routineCalls = new ArrayList<>();

  Frame frame;

  Context(Lowering lowering, Draft draft, Function function, List<Function> ancestry) {
    this.lowering = lowering;
    this.ancestry = ancestry;
    exprs = lowering.exprs;
    own = new Expansion(function.name, null, function.origin, function.library);
    code = new Code(lowering, draft, function.origin, own);
    frame = new Frame(null, function, true);
    values = new Values(this);
    memory = new Memory(this);
    lifetimes = new Lifetimes(this);
    statements = new Statements(this);
    calls = new Calls(this);
    expander = new Expander(this);
    intrinsics = new Intrinsics(this);
    longJumps = new LongJumps(this);
  }

  Register threadLocal(Variable variable) {
    return threadLocals.computeIfAbsent(variable, unused -> code.register());
  }

  Node nodeOf(Label label) {
    Node known = frame.labels.get(label);
    if (known == null) {
      known = code.join();
      frame.labels.put(label, known);
    }
    return known;
  }
}
