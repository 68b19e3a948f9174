package org.pdnet.checker.code;

import java.util.List;
import java.util.Set;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Routine;
import org.pdnet.core.run.Atom;

/** A net as instructions, marked with what one goal can see of them. */
public final class Program {
  private final Net net;
  private final Instruction[] code;
  private long fireable;
  private boolean seesEnabling;

  /**
   * Prepares a net.
   *
   * @param atoms the atoms of the goal, in the order of a letter's bits
   * @param forbidden the transitions that the goal wants unreachable
   */
  public Program(Net net, List<Atom> atoms, Set<Integer> forbidden) {
    this.net = net;
    Liveness liveness = new Liveness(net);
    code = new Instruction[net.transitions().size()];
    for (int id = 0; id < code.length; id++) {
      code[id] = new Instruction(net.transition(id), liveness, net.dataModel());
    }
    for (int id : forbidden) {
      code[id].forbidden = true;
    }
    markAtoms(atoms);
    markQuiet();
    markCyclic();
  }

  /** The net that it runs. */
  public Net net() {
    return net;
  }

  /** The instructions, by transition id. Callers must not change the array. */
  public Instruction[] code() {
    return code;
  }

  /** The atoms that also ask whether a step is enabled. */
  public long fireable() {
    return fireable;
  }

  /** Whether one thread's step can change what an atom says of another thread's next step. */
  public boolean seesEnabling() {
    return seesEnabling;
  }

  private void markAtoms(List<Atom> atoms) {
    Visibility visibility = null;
    for (int bit = 0; bit < atoms.size(); bit++) {
      if (atoms.get(bit) instanceof Atom.Next atom) {
        for (int id : atom.transitions()) {
          code[id].fires |= 1L << bit;
        }
        fireable |= atom.fireable() ? 1L << bit : 0;
        visibility = visibility == null ? new Visibility(net, code) : visibility;
        seesEnabling |= visibility.watch(atom);
      }
    }
  }

  /** A jump back within a step finds its target not yet quiet, which is the safe answer. */
  private void markQuiet() {
    for (int id = code.length - 1; id >= 0; id--) {
      Instruction instruction = code[id];
      instruction.quiet = instruction.isPure() && !instruction.watched;
      for (int next : instruction.transition.next()) {
        instruction.quiet &=
            code[next].startsStep ? !code[next].watched : next > id && code[next].quiet;
      }
    }
  }

  /** Every transition on a cycle lies between the ends of some jump back, or in a callee. */
  private void markCyclic() {
    int[] opened = new int[code.length + 1];
    for (int id = 0; id < code.length; id++) {
      for (int next : code[id].transition.next()) {
        if (next <= id) {
          opened[next]++;
          opened[id + 1]--;
        }
      }
      if (code[id].action instanceof Action.Call call) {
        Routine callee = net.routines().get(call.routine());
        opened[callee.entry()]++;
        opened[callee.end()]--;
      }
    }
    int spans = 0;
    for (int id = 0; id < code.length; id++) {
      spans += opened[id];
      code[id].cyclic = spans > 0;
    }
  }
}
