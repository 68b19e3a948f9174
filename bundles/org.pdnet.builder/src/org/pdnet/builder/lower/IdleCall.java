package org.pdnet.builder.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pdnet.builder.tree.Expression;
import org.pdnet.builder.tree.Types;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;

/**
 * A call that changes nothing, such as output. Its arguments are evaluated, and the first byte of
 * each string that it prints is read, which finds one that is freed.
 */
final class IdleCall {
  private static final String MODIFIERS = "-+ #'*.$0123456789hljztL";

  private final Context context;
  private final List<Expression> given;

  /** Which arguments are printed as strings. */
  private final BitSet printed = new BitSet();

  /** Whether a null pointer prints as "(null)". */
  private final boolean toleratesNull;

  IdleCall(Context context, String function, List<Expression> given) {
    this.context = context;
    this.given = given;
    int format =
        List.of("printf", "fprintf", "__fprintf_chk")
            .indexOf(function.replace("__printf_chk", "fprintf"));
    toleratesNull = !function.equals("puts") && !function.equals("fputs");
    if (!toleratesNull) {
      printed.set(0);
    } else if (format >= 0 && format < given.size()) {
      printed.set(format);
      findStrings(Argument.text(context.calls.stringIn(given.get(format))).orElse(""), format + 1);
    }
  }

  /** A string whose precision may be 0 is left alone. */
  private void findStrings(String format, int first) {
    int next = first;
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', at + 1)) {
      int start = ++at;
      for (; at < format.length() && MODIFIERS.indexOf(format.charAt(at)) >= 0; at++) {
        next += format.charAt(at) == '*' ? 1 : 0;
      }
      String modifiers = format.substring(start, at);
      if (at == format.length() || modifiers.contains("$")) {
        return;
      } else if ("%m".indexOf(format.charAt(at)) < 0) {
        printed.set(next++, format.charAt(at) == 's' && !modifiers.matches(".*\\.(?![1-9]).*"));
      }
    }
  }

  /** Evaluates the arguments, and gives the strings among them that are no literals or messages. */
  List<Argument> evaluate() {
    List<Argument> strings = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Expression one = given.get(i);
      if (printed.get(i)
          && one.type().isPointer()
          && context.calls.stringIn(one) == null
          && !isIdle(one)) {
        strings.add(Argument.of(one.type(), context.code.hold(context.values.value(one))));
      } else if (!isStream(one)) {
        context.values.discard(one);
      }
    }
    return strings;
  }

  /** A copy gives an indeterminate byte no value. */
  void print(List<Argument> strings) {
    for (Argument string : strings) {
      Expr letter = context.lifetimes.temporary(Types.CHAR);
      context.code.when(
          toleratesNull ? string.value() : Expr.ONE,
          () -> context.code.add(new Action.Copy(letter, string.value(), Expr.ONE)));
    }
  }

  private static boolean isIdle(Expression argument) {
    return argument instanceof Expression.Cast cast
        ? isIdle(cast.value())
        : argument instanceof Expression.Call call && call.idle();
  }

  /** Whether this reads a variable of the library's, such as {@code stderr}. */
  private static boolean isStream(Expression argument) {
    return argument instanceof Expression.Read read
        && read.object() instanceof Expression.Named named
        && !named.variable().defined
        && named.variable().name.startsWith("std");
  }
}
