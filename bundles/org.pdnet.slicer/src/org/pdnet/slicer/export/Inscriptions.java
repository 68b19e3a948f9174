package org.pdnet.slicer.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;

/** Spells what a transition does, much as C would. A register is its local's name, or r7. */
final class Inscriptions {
  private final Net net;
  private final Transition transition;

  private Inscriptions(Net net, Transition transition) {
    this.net = net;
    this.transition = transition;
  }

  /** What a transition does; for a branch, the guard of one of its sides. */
  static String of(Net net, Transition transition, int side) {
    Inscriptions inscriptions = new Inscriptions(net, transition);
    Action action = transition.action();
    if (action instanceof Action.Branch branch) {
      Expr guard = branch.condition();
      return "[" + (side == 0 ? inscriptions.spell(guard) : "!" + inscriptions.inner(guard)) + "]";
    }
    String effect = inscriptions.effect(action);
    return action instanceof Action.Defining defining
        ? inscriptions.spell(defining.target()) + " := " + effect
        : effect;
  }

  /** The name of a register, as a transition that uses it knows it. */
  static String nameOf(Expr.Register register, Transition user) {
    for (Activation frame = user.activation(); frame != null; frame = frame.caller()) {
      for (var local : frame.locals()) {
        if (local.register().equals(register)) {
          return local.inMemory() ? "&" + local.name() : local.name();
        }
      }
    }
    return "r" + register.index();
  }

  private String effect(Action action) {
    if (action instanceof Action.Assign assign) {
      return spell(assign.value());
    } else if (action instanceof Action.Load load) {
      return target(load.address());
    } else if (action instanceof Action.Store store) {
      return target(store.address()) + " := " + spell(store.value());
    } else if (action instanceof Action.Call call) {
      return "call " + net.routines().get(call.routine()).name() + list(call.arguments());
    } else if (action instanceof Action.Spawn spawn) {
      return "spawn " + net.routines().get(spawn.routine()).name() + list(spawn.arguments());
    } else if (action instanceof Action.Skip) {
      return lowerCase(transition.kind() == Transition.Kind.ASSIGN ? "skip" : transition.kind());
    }
    String name = lowerCase(action.getClass().getSimpleName().replaceAll("\\B(?=[A-Z])", " "));
    return action.operands().isEmpty() ? name : name + list(action.operands());
  }

  private String spell(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return Long.toString(constant.value());
    } else if (expr instanceof Expr.Register register) {
      return nameOf(register, transition);
    } else if (expr instanceof Expr.Address address) {
      return "&" + address.global().name();
    } else if (expr instanceof Expr.Binary binary) {
      return inner(binary.left()) + " " + binary.operator().symbol() + " " + inner(binary.right());
    } else if (expr instanceof Expr.Convert convert) {
      return "(" + lowerCase(convert.to()) + ") " + inner(convert.value());
    } else if (expr instanceof Expr.Select s) {
      return inner(s.condition()) + " ? " + inner(s.then()) + " : " + inner(s.otherwise());
    } else if (expr instanceof Expr.Offset offset) {
      String scale = offset.scale() == 1 ? "" : " * " + offset.scale();
      return inner(offset.base()) + " + " + inner(offset.index()) + scale;
    }
    return target(((Expr.Read) expr).address());
  }

  private String target(Expr address) {
    String spelled = inner(address);
    return spelled.startsWith("&") ? spelled.substring(1) : "*" + spelled;
  }

  private String inner(Expr expr) {
    return expr.operands().isEmpty() ? spell(expr) : "(" + spell(expr) + ")";
  }

  private String list(List<Expr> exprs) {
    return exprs.stream().map(this::spell).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String lowerCase(Object name) {
    return name.toString().toLowerCase(Locale.ROOT);
  }
}
