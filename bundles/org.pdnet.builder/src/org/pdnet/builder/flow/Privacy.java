package org.pdnet.builder.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Expr.Register;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Place;

/**
 * Finds the memory that no other thread can reach: objects that a routine allocates, and whose
 * address never leaves its registers. Registers that may hold each other's values form one class.
 */
final class Privacy {
  private static final Set<Operator> KEEP_WHOLE =
      Set.of(Operator.ADD, Operator.SUBTRACT, Operator.EQUAL, Operator.NOT_EQUAL);

  private final int[] parent;

  /** One more class than there are registers: that of all that may be shared. */
  private final int shared;

  private final BitSet allocated = new BitSet();

  Privacy(Draft draft) {
    shared = draft.registers;
    parent = new int[shared + 1];
    for (int i = 0; i <= shared; i++) {
      parent[i] = i;
    }
    for (Register parameter : draft.parameters) {
      unite(parameter.index(), shared);
    }
    List<Register> allocations = new ArrayList<>();
    for (Node node : draft.nodes) {
      if (node.action instanceof Action.Allocate allocate) {
        allocations.add(allocate.target());
      } else if (node.role != Node.Role.SHARING_QUERY) {
        add(node.action);
      }
    }
    for (Register register : allocations) {
      allocated.set(find(register.index()));
    }
  }

  /** Answers the models' questions about sharing, and tells whether there were any. */
  static boolean answerQueries(Draft draft, boolean spawns) {
    Privacy privacy = null;
    for (Node node : draft.nodes) {
      if (node.role == Node.Role.SHARING_QUERY && node.action instanceof Action.Assign query) {
        privacy = privacy == null ? new Privacy(draft) : privacy;
        boolean answer = spawns && !privacy.isPrivate(query.value());
        node.action = new Action.Assign(query.target(), answer ? Expr.ONE : Expr.ZERO);
        node.role = Node.Role.PLAIN;
      }
    }
    return privacy != null;
  }

  private void add(Action action) {
    for (Expr operand : action.operands()) {
      expose(operand, false);
    }
    if (action instanceof Action.Assign assign) {
      flow(assign.value(), assign.target().index());
      return;
    } else if (action instanceof Action.Defining defining) {
      unite(defining.target().index(), shared);
    }
    boolean handsOn =
        Actions.routine(action) >= 0
            || action instanceof Action.Return
            || action instanceof Action.Exit;
    if (handsOn) {
      for (Expr operand : action.operands()) {
        flow(operand, shared);
      }
    } else if (action instanceof Action.Store || action instanceof Action.Fill) {
      flow(action.operands().get(1), shared);
    }
  }

  /** Another thread can rebuild an address that is taken apart, or ordered against integers. */
  private void expose(Expr expr, boolean takenApart) {
    if (takenApart && expr instanceof Register register) {
      unite(register.index(), shared);
    }
    boolean takesApart =
        expr instanceof Expr.Convert
            || expr instanceof Expr.Binary binary && !KEEP_WHOLE.contains(binary.operator());
    for (Expr operand : expr.operands()) {
      expose(operand, takenApart || takesApart);
    }
  }

  private void flow(Expr value, int into) {
    if (value instanceof Register register) {
      unite(register.index(), into);
    } else if (value instanceof Expr.Offset offset) {
      flow(offset.base(), into);
      flow(offset.index(), offset.base() instanceof Expr.Constant ? into : shared);
    } else if (value instanceof Expr.Select select) {
      flow(select.then(), into);
      flow(select.otherwise(), into);
    } else if (value instanceof Expr.Address) {
      unite(shared, into);
    } else if (!(value instanceof Expr.Binary binary && binary.operator().compares())) {
      for (Expr operand : value.operands()) {
        flow(operand, into);
      }
    }
  }

  /** Whether no other thread can write or see a write to what a pointer points to. */
  boolean isPrivate(Expr address) {
    if (address instanceof Register register) {
      int root = find(register.index());
      return allocated.get(root) && root != find(shared);
    } else if (address instanceof Expr.Offset offset) {
      return isPrivate(offset.base());
    } else if (address instanceof Expr.Select select) {
      return isPrivate(select.then()) && isPrivate(select.otherwise());
    }
    return address instanceof Expr.Address global && global.global().role() == Place.Role.LITERAL;
  }

  private int find(int register) {
    int root = register;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private void unite(int first, int second) {
    parent[find(first)] = find(second);
  }
}
