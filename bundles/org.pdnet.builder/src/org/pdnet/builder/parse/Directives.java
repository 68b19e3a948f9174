package org.pdnet.builder.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/**
 * Respells the directives that CDT lacks or gets wrong. Every line keeps its number, and only the
 * lines of directives change.
 *
 * <p>CDT computes conditions in signed arithmetic, and evaluates both sides of {@code &&}. One
 * where that could matter becomes {@code #if @ __pdnet_if(condition)}. CDT reports the stray
 * {@code @} just before it expands the macro, which is when {@link Preprocessor} defines it.
 */
final class Directives {
  static final String CONDITION = "__pdnet_if";
  static final String MARK = "@ " + CONDITION + "(";

  /** Including this, followed by a name, is {@code #pragma push_macro} or {@code pop_macro}. */
  static final String PUSH = "/pdnet-push_macro-";

  static final String POP = "/pdnet-pop_macro-";

  private Directives() {}

  static SourceFile respell(SourceFile file) {
    String text = file.text();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int hash = text.indexOf('#'); hash >= 0; ) {
      int end = lineEnd(text, hash);
      int start = text.lastIndexOf('\n', hash) + 1;
      if (text.substring(start, hash).isBlank() && !text.startsWith("\\\n", start - 2)) {
        String directive = text.substring(hash + 1, end).stripLeading();
        if (directive.startsWith("line") && text.contains("__LINE__")) {
          throw new Refusal(
              new Text(file).location(hash, end), "#line is not supported together with __LINE__");
        }
        String respelled = respell(directive);
        if (!respelled.equals(directive)) {
          out.append(text, copied, end - directive.length()).append(respelled);
          copied = end;
        }
      }
      hash = text.indexOf('#', end);
    }
    return copied == 0
        ? file
        : new SourceFile(file.name(), out.append(text, copied, text.length()).toString());
  }

  private static String respell(String directive) {
    int length = 0;
    while (length < directive.length() && Character.isLetter(directive.charAt(length))) {
      length++;
    }
    String name = directive.substring(0, length);
    String rest = directive.substring(length);
    return switch (name) {
      case "if", "elif" -> name.concat(guarded(rest));
      case "elifdef" -> "elif defined" + rest;
      case "elifndef" -> "elif !defined" + rest;
      case "pragma" -> rest.contains("_macro") ? macroStack(directive) : directive;
      default -> directive;
    };
  }

  /** The condition that the {@code @} at an offset stands before. */
  static String conditionAfter(String text, int offset) {
    String line = text.substring(offset, lineEnd(text, offset));
    String code = line.substring(0, commentStart(line));
    return code.substring(code.indexOf('(') + 1, code.lastIndexOf(')')).replace("\\\n", "");
  }

  private static String guarded(String rest) {
    int comment = commentStart(rest);
    String condition = rest.substring(0, comment);
    int closed = rest.startsWith("/*", comment) ? rest.indexOf("*/", comment + 2) : -1;
    boolean goesOn = closed >= 0 && !rest.substring(closed + 2).isBlank();
    boolean risky = false;
    for (char operator : "<>/%~-".toCharArray()) {
      risky |= condition.indexOf(operator) >= 0;
    }
    if (!risky
        || goesOn
        || condition.contains("__has_include")
        || condition.contains("__LINE__")
        || condition.contains("__COUNTER__")) {
      return rest;
    }
    return " " + MARK + condition + ")" + rest.substring(comment);
  }

  private static String macroStack(String directive) {
    Matcher pragma =
        Pattern.compile("pragma\\s+(push|pop)_macro\\s*\\(\\s*\"(\\w+)\"\\s*\\)")
            .matcher(directive);
    if (!pragma.lookingAt()) {
      return directive;
    }
    String file = (pragma.group(1).equals("push") ? PUSH : POP) + pragma.group(2);
    return "include \"" + file + "\"" + directive.substring(pragma.end());
  }

  private static int commentStart(String line) {
    for (int at = line.indexOf('/'); at >= 0; at = line.indexOf('/', at + 1)) {
      if (line.startsWith("//", at) || line.startsWith("/*", at)) {
        return at;
      }
    }
    return line.length();
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    while (end > 0 && text.charAt(end - 1) == '\\') {
      end = text.indexOf('\n', end + 1);
    }
    return end < 0 ? text.length() : end;
  }
}
