package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pdnet.builder.flow.Expansion;
import org.pdnet.builder.flow.Node;
import org.pdnet.builder.tree.Initializer;
import org.pdnet.builder.tree.Variable;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Place;

/** Adds what threads do first, which is known only once all routines are lowered. */
final class Prologues {
  private final Lowering lowering;
  private final List<Context> contexts;

  Prologues(Lowering lowering, List<Context> contexts) {
    this.lowering = lowering;
    this.contexts = contexts;
  }

  void add() {
    spreadThreadLocals();
    for (Context context : contexts) {
      passThreadLocals(context);
      if (!context.code.draft.startsThread) {
        context.code.draft.parameters.addAll(context.threadLocals.values());
      } else if (!context.threadLocals.isEmpty()) {
        prepend(context, () -> allocateThreadLocals(context));
      }
    }
    Globals globals = lowering.globals;
    globals.fill();
    Code main = contexts.get(0).code;
    if (globals.unmodelled.isPresent()) {
      prepend(contexts.get(0), () -> main.unsupported(globals.unmodelled.get()));
    }
    for (Expr undefined : globals.undefined) {
      prepend(contexts.get(0), () -> main.add(new Action.Forget(undefined)).joined = true);
    }
  }

  private Context calleeOf(Node call) {
    return contexts.get(((Action.Call) call.action).routine());
  }

  /** A routine needs the thread-local objects of all that it calls. */
  private void spreadThreadLocals() {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (int i = contexts.size() - 1; i >= 0; i--) {
        Context context = contexts.get(i);
        int before = context.threadLocals.size();
        for (Node call : context.routineCalls) {
          for (Variable variable : List.copyOf(calleeOf(call).threadLocals.keySet())) {
            context.threadLocal(variable);
          }
        }
        grew |= context.threadLocals.size() > before;
      }
    }
  }

  private void passThreadLocals(Context context) {
    for (Node node : context.routineCalls) {
      Action.Call call = (Action.Call) node.action;
      List<Expr> arguments = new ArrayList<>(call.arguments());
      for (Variable variable : calleeOf(node).threadLocals.keySet()) {
        arguments.add(context.threadLocal(variable));
      }
      node.action = new Action.Call(call.target(), call.routine(), arguments);
    }
  }

  private void allocateThreadLocals(Context context) {
    for (Map.Entry<Variable, Register> entry : context.threadLocals.entrySet()) {
      Variable variable = entry.getKey();
      Expr bytes = new Expr.Constant(variable.bytes());
      Place place = context.lifetimes.placeOf(variable);
      context.code.add(new Action.Allocate(entry.getValue(), place, bytes, variable.defined));
      Initializer initializer = variable.initializer;
      if (initializer != null) {
        context.memory.initialise(entry.getValue(), variable.type, initializer, true);
      }
    }
  }

  /** Inserts code after a routine's entry. It belongs to no function of the user's. */
  private static void prepend(Context context, Runnable prologue) {
    Code code = context.code;
    Node entry = code.draft.nodes.get(0);
    final Node rest = entry.next.remove(0);
    code.last = entry;
    code.origin = entry.origin;
    code.statement = entry.statement;
    code.expansion = new Expansion(code.draft.name, null, entry.origin, true);
    prologue.run();
    code.jump(rest);
  }
}
