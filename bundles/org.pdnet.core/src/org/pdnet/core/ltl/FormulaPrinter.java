package org.pdnet.core.ltl;

import java.util.regex.Pattern;
import org.pdnet.core.ltl.Formula.Atom;
import org.pdnet.core.ltl.Formula.Binary;
import org.pdnet.core.ltl.Formula.Constant;
import org.pdnet.core.ltl.Formula.Infix;
import org.pdnet.core.ltl.Formula.Unary;

/** Writes a formula in the usual spelling, with brackets wherever a reader might doubt. */
public final class FormulaPrinter {
  /** What would be read as LTL, or as another kind of atom, if it stood outside braces. */
  private static final Pattern NEEDS_BRACES =
      Pattern.compile(
          "->|&&|\\|\\||[?,∧∨¬]|!(?!=)|\\(\\s*\\)|^\\(|[<>≤≥].*[<>≤≥]"
              + "|\\b([GFXUWRV]|[GFX]{2}|WU|AP|at|fireable|call|true|false)\\b");

  private FormulaPrinter() {}

  /** The text of a formula. */
  public static String print(Formula formula) {
    if (formula instanceof Constant constant) {
      return Boolean.toString(constant.value());
    }
    if (formula instanceof Atom atom) {
      String text = atom.proposition().text();
      return isValue(atom) && NEEDS_BRACES.matcher(text).find() ? "{" + text + "}" : text;
    }
    if (formula instanceof Unary unary) {
      String operand = print(unary.operand());
      boolean plain = !isValue(unary.operand()) || operand.matches("\\w+|\\{.*");
      boolean bare = plain && !(unary.operand() instanceof Binary);
      return sign(unary) + (bare ? operand : "(" + operand + ")");
    }
    Binary binary = (Binary) formula;
    Infix operator = binary.operator();
    boolean chain =
        (operator == Infix.AND || operator == Infix.OR)
            && binary.left() instanceof Binary left
            && left.operator() == operator;
    String left = chain ? print(binary.left()) : operand(binary.left());
    return left + " " + sign(operator) + " " + operand(binary.right());
  }

  private static String operand(Formula formula) {
    return formula instanceof Binary ? "(" + print(formula) + ")" : print(formula);
  }

  private static boolean isValue(Formula formula) {
    return formula instanceof Atom atom && atom.proposition() instanceof Proposition.Value;
  }

  private static String sign(Unary unary) {
    return switch (unary.operator()) {
      case NOT -> "!";
      case GLOBALLY -> "G ";
      case FINALLY -> "F ";
    };
  }

  private static String sign(Infix operator) {
    return switch (operator) {
      case AND -> "&&";
      case OR -> "||";
      case IMPLIES -> "->";
      case IFF -> "<->";
      case UNTIL -> "U";
      case WEAK_UNTIL -> "W";
      case RELEASE -> "R";
    };
  }
}
