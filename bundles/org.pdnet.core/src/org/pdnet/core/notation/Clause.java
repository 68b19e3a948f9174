package org.pdnet.core.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pdnet.core.ltl.Formula;
import org.pdnet.core.ltl.FormulaParser;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.Excerpt;

/**
 * The formula of an annotation, which may run over several comment lines.
 *
 * @param formula its text, with the frames of those lines blanked so that columns stay right
 * @param end the offset after its last character
 * @param lastLine the index of the comment line on which it ends
 * @param rest the offset on that line of what follows its semicolon
 */
record Clause(Excerpt formula, int end, int lastLine, int rest) {
  /** The start of another annotation. */
  private static final Pattern NEXT = Pattern.compile("(?i)ltl\\b");

  /** A remark, or a clause for another tool, such as ACSL's or Doxygen's. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "/[/*]|(?:assert|assigns|assumes?|behavior|ensures|ghost|global|invariant|logic|loop"
              + "|predicate|requires|author|brief|param|return|see)\\h++[\\\\\\w(!*]");

  private static final Pattern ENDS_OPEN =
      Pattern.compile("(?:[-+*/%&|^<>=!~?:,.\\\\□◇¬∧∨→↔⇒⇔≤≥≠]|\\[]|\\b(?:[GFUWRV]|WU))\\z");
  private static final Pattern STARTS_JOINED = Pattern.compile("&&|\\|\\||∧|∨");
  private static final Pattern MAY_JOIN = Pattern.compile("[-+*/%&|^<>=!\\\\→↔⇒⇔≤≥≠]|[UWRV]|WU");

  /** Reads the clause that starts at an offset of the line with the given index. */
  static Clause read(Excerpt file, List<CommentLine> lines, int first, int start) {
    String text = file.text();
    StringBuilder formula = new StringBuilder();
    int index = first;
    int from = start;
    int end = start;
    while (true) {
      CommentLine line = lines.get(index);
      int stop = endOfFormula(text, from, line.end());
      String piece = text.substring(from, stop).stripTrailing();
      if (!piece.isEmpty()) {
        formula.append(blanked(text.substring(end, from))).append(piece);
        end = from + piece.length();
      }
      boolean closed = stop < line.end() && text.charAt(stop) == ';';
      if (closed || !continues(file, formula, lines, index + 1)) {
        int rest = closed ? stop + 1 : line.end();
        while (rest < line.end() && " \t;@".indexOf(text.charAt(rest)) >= 0) {
          rest++;
        }
        return new Clause(
            new Excerpt(formula.toString(), file.locate(start, start)), end, index, rest);
      }
      from = lines.get(++index).start();
    }
  }

  static boolean isForeign(String line) {
    return FOREIGN.matcher(line).lookingAt();
  }

  static Optional<Formula> parse(Excerpt text) {
    try {
      return Optional.of(FormulaParser.parse(text).formula());
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** Whether the line with this index carries a formula on. */
  private static boolean continues(
      Excerpt file, StringBuilder formula, List<CommentLine> lines, int index) {
    if (index == lines.size()
        || !lines.get(index).follows()
        || formula.length() > FormulaParser.MAX_LENGTH) {
      return false;
    }
    CommentLine next = lines.get(index);
    String line = file.text().substring(next.start(), next.end());
    if (NEXT.matcher(line).lookingAt()) {
      return false;
    }
    if (next.marked()) {
      return line.startsWith("/") || !isForeign(line);
    }
    // A plain comment may as well be prose about the property.
    if (line.isEmpty()) {
      return false;
    }
    return isOpen(formula)
        || STARTS_JOINED.matcher(line).lookingAt()
        || MAY_JOIN.matcher(line).lookingAt()
            && parse(new Excerpt("p " + line, file.locate(0, 0))).isPresent();
  }

  /** Whether a formula cannot end here: it is empty, or a bracket or an operator waits. */
  private static boolean isOpen(StringBuilder formula) {
    int depth = 0;
    for (int i = 0; i < formula.length(); i++) {
      depth += "([{".indexOf(formula.charAt(i)) >= 0 ? 1 : 0;
      depth -= ")]}".indexOf(formula.charAt(i)) >= 0 ? 1 : 0;
    }
    String tail = formula.substring(Math.max(0, formula.length() - 4));
    return formula.isEmpty() || depth > 0 || ENDS_OPEN.matcher(tail).find();
  }

  /** The offset of the semicolon or remark that ends the formula's part of a line. */
  private static int endOfFormula(String text, int start, int limit) {
    char quote = 0;
    for (int i = start; i < limit; i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == ';' || text.startsWith("//", i)) {
        return i;
      } else if (text.startsWith("/*", i)) {
        i += 2;
        while (i < limit && !text.startsWith("*/", i - 1)) {
          i++;
        }
      }
    }
    return limit;
  }

  private static String blanked(String frame) {
    return frame.replaceAll("[^\\n]", " ");
  }
}
