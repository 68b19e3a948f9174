package org.pdnet.core.ltl;

import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Infix;
import org.pdnet.core.ltl.Formula.Prefix;
import org.pdnet.core.ltl.Formula.Unary;

/** Reads a formula back in plain English, so that its author can see if it says what was meant. */
public final class English {
  private English() {}

  /** One sentence that says what the formula asks of every run. */
  public static String read(Formula formula) {
    return "On every run, "
        + (formula.isStateFormula() ? "at the start, " : "")
        + say(formula)
        + ".";
  }

  private static String say(Formula formula) {
    if (formula instanceof Constant constant) {
      return Boolean.toString(constant.value());
    }
    if (formula instanceof Atom atom) {
      return proposition(atom.proposition(), true);
    }
    if (formula instanceof Unary unary) {
      return switch (unary.operator()) {
        case NOT -> not(unary.operand());
        case GLOBALLY -> always(unary.operand());
        case FINALLY -> eventually(unary.operand());
      };
    }
    return binary((Binary) formula);
  }

  private static String not(Formula formula) {
    if (formula instanceof Atom atom) {
      return proposition(atom.proposition(), false);
    }
    if (formula instanceof Unary unary && unary.operator() == Prefix.FINALLY) {
      return never(unary.operand());
    }
    return "it is not so that " + part(formula);
  }

  private static String never(Formula formula) {
    if (formula instanceof Binary both && both.operator() == Infix.AND && both.isStateFormula()) {
      return "it never happens that " + say(both) + " at the same time";
    }
    return "it never happens that " + part(formula);
  }

  private static String always(Formula formula) {
    if (formula instanceof Unary unary && unary.operator() == Prefix.NOT) {
      return never(unary.operand());
    }
    if (formula instanceof Unary unary && unary.operator() == Prefix.FINALLY) {
      return "again and again " + part(unary.operand());
    }
    if (formula instanceof Binary binary && binary.operator() == Infix.IMPLIES) {
      return "whenever " + part(binary.left()) + ", " + part(binary.right());
    }
    return "at all times " + part(formula);
  }

  private static String eventually(Formula formula) {
    if (formula instanceof Unary unary && unary.operator() == Prefix.GLOBALLY) {
      return "from some point on " + part(unary.operand());
    }
    return "sooner or later " + part(formula);
  }

  private static String binary(Binary binary) {
    Infix operator = binary.operator();
    if (operator == Infix.WEAK_UNTIL
        && binary.left() instanceof Unary unary
        && unary.operator() == Prefix.NOT) {
      return "it does not happen that " + side(unary.operand()) + " before " + part(binary.right());
    }
    boolean chain =
        (operator == Infix.AND || operator == Infix.OR)
            && binary.left() instanceof Binary inner
            && inner.operator() == operator;
    String left = chain ? say(binary.left()) : side(binary.left());
    String right = part(binary.right());
    return switch (operator) {
      case AND -> left + " and " + right;
      case OR -> left + " or " + right;
      case IMPLIES -> "if " + part(binary.left()) + ", then " + right;
      case IFF -> left + " exactly if " + right;
      case UNTIL -> left + " until " + right + ", which must happen";
      case WEAK_UNTIL -> left + " until " + right + ", or for ever";
      case RELEASE -> right + " up to and including the moment when " + left + ", or for ever";
    };
  }

  /** An operand at the end of a phrase. Words have no binding order, so brackets stay. */
  private static String part(Formula formula) {
    return formula instanceof Binary ? "(" + say(formula) + ")" : say(formula);
  }

  /** An operand that more words follow, which a leading "at all times" must not seem to cover. */
  private static String side(Formula formula) {
    boolean literal =
        formula instanceof Atom
            || formula instanceof Constant
            || formula instanceof Unary unary
                && unary.operator() == Prefix.NOT
                && unary.operand() instanceof Atom;
    return literal ? say(formula) : "(" + say(formula) + ")";
  }

  private static String proposition(Proposition proposition, boolean holds) {
    String thread = holds ? "a thread" : "no thread";
    if (proposition instanceof Proposition.At at) {
      return thread + " is at " + site(at.site());
    }
    if (proposition instanceof Proposition.Fireable fireable) {
      return thread + " can take the step at " + site(fireable.site());
    }
    if (proposition instanceof Proposition.Call call) {
      return thread + " calls " + call.function();
    }
    String text = proposition.text();
    if (text.matches("[\\w.:\\[\\]]+")) {
      return text + (holds ? " is not zero" : " is zero");
    }
    return holds ? text : text + " is false";
  }

  private static String site(Site site) {
    if (site instanceof Site.Label label) {
      return label.label() + label.function().map(name -> " in " + name).orElse("");
    }
    return "line " + site;
  }
}
