package org.pdnet.builder.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorEndifStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfdefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfndefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.parser.IProblem;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.Warning;

/** Puts the preprocessor's problems into words. */
final class Problems {
  private static final List<String> CPP_HEADERS =
      List.of(
          "iostream",
          "vector",
          "string",
          "thread",
          "mutex",
          "atomic",
          "map",
          "memory",
          "algorithm",
          "cstdio",
          "cstdlib",
          "cassert",
          "cstring",
          "cstdint",
          "chrono",
          "condition_variable");

  private Problems() {}

  /** Refuses the first problem that a compiler would stop at, and gives the others. */
  static List<Warning> review(Preprocessor preprocessor, List<Word> words) {
    Positions positions = preprocessor.positions();
    List<Warning> warnings = new ArrayList<>();
    for (IASTProblem problem : preprocessor.getLocationResolver().getScannerProblems()) {
      Location at = positions.of(problem).location();
      String[] arguments = problem.getArguments();
      String about = arguments.length == 0 ? "" : arguments[0];
      switch (problem.getID()) {
        case IProblem.PREPROCESSOR_POUND_WARNING -> warnings.add(new Warning(at, about));
        case IProblem.PREPROCESSOR_INVALID_MACRO_REDEFN, IProblem.SCANNER_UNBOUNDED_STRING -> {}
        case IProblem.SCANNER_BAD_CHARACTER -> {
          if (!about.contains("'")) {
            throw new Refusal(at, "this character has no place in C");
          }
        }
        default -> throw new Refusal(at, reason(problem.getID(), about));
      }
    }
    checkConditionals(preprocessor.getLocationResolver().getAllPreprocessorStatements(), positions);
    checkQuotes(words, positions);
    Brackets.check(words, positions);
    return warnings;
  }

  private static void checkConditionals(
      IASTPreprocessorStatement[] directives, Positions positions) {
    Deque<IASTPreprocessorStatement> open = new ArrayDeque<>();
    for (IASTPreprocessorStatement directive : directives) {
      if (directive instanceof IASTPreprocessorEndifStatement) {
        open.poll();
      } else if (directive instanceof IASTPreprocessorIfStatement
          || directive instanceof IASTPreprocessorIfdefStatement
          || directive instanceof IASTPreprocessorIfndefStatement) {
        open.push(directive);
      }
    }
    if (!open.isEmpty()) {
      throw new Refusal(positions.of(open.pop()).location(), "this directive has no #endif");
    }
  }

  /** CDT also reports a lone quote in skipped text, where it is allowed. Only tokens count. */
  private static void checkQuotes(List<Word> words, Positions positions) {
    for (Word word : words) {
      if ((word.isString() || word.isCharacter())
          && !isClosed(word.text(), word.isString() ? '"' : '\'')) {
        throw positions.refuse(word, "syntax error: this quote is never closed");
      }
    }
  }

  private static boolean isClosed(String literal, char quote) {
    int at = literal.indexOf(quote) + 1;
    while (at < literal.length() && literal.charAt(at) != quote) {
      at += literal.charAt(at) == '\\' ? 2 : 1;
    }
    return at < literal.length();
  }

  private static String reason(int id, String about) {
    return switch (id) {
      case IProblem.PREPROCESSOR_INCLUSION_NOT_FOUND ->
          CPP_HEADERS.contains(about.substring(1, about.length() - 1))
              ? about + " is a C++ header: " + Admission.NOT_CPP
              : "cannot find the header " + about + "; pass its folder with -I DIR";
      case IProblem.PREPROCESSOR_EXCEEDS_MAXIMUM_INCLUSION_DEPTH ->
          "headers are nested deeper than the limit of "
              + InputLimits.INCLUDE_DEPTH
              + "; does one include itself?";
      case IProblem.PREPROCESSOR_POUND_ERROR -> "#error " + about;
      case IProblem.PREPROCESSOR_UNBALANCE_CONDITION -> "this directive has no #if before it";
      case IProblem.PREPROCESSOR_INVALID_DIRECTIVE -> "this is no preprocessor directive";
      case IProblem.PREPROCESSOR_INVALID_MACRO_DEFN, IProblem.PREPROCESSOR_INVALID_VA_ARGS ->
          "this macro definition is malformed";
      case IProblem.PREPROCESSOR_MACRO_USAGE_ERROR, IProblem.PREPROCESSOR_MISSING_RPAREN_PARMLIST ->
          "the arguments do not fit the macro '" + about + "'";
      case IProblem.PREPROCESSOR_MACRO_PASTING_ERROR -> "'##' does not give one token here";
      case IProblem.SCANNER_UNEXPECTED_EOF -> "the file ends inside a comment or a literal";
      case IProblem.SCANNER_DIVIDE_BY_ZERO -> "division by zero in this condition";
      case IProblem.SCANNER_BAD_FLOATING_POINT,
          IProblem.SCANNER_BAD_HEX_FORMAT,
          IProblem.SCANNER_BAD_OCTAL_FORMAT,
          IProblem.SCANNER_BAD_DECIMAL_FORMAT,
          IProblem.SCANNER_BAD_BINARY_FORMAT,
          IProblem.SCANNER_CONSTANT_WITH_BAD_SUFFIX,
          IProblem.SCANNER_FLOAT_WITH_BAD_PREFIX ->
          "this number is malformed";
      default -> "this preprocessor directive is malformed, or not supported";
    };
  }
}
