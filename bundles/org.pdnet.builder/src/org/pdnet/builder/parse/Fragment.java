package org.pdnet.builder.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/**
 * Parses an expression apart from its unit. It gets a small file of its own, which says which of
 * its names are types, since C cannot be parsed without knowing that.
 */
final class Fragment {
  private Fragment() {}

  static IASTExpression parse(
      String text, Map<String, String> macros, Reading context, Location where) {
    try {
      List<Word> words = expand(text, macros);
      StringBuilder file = new StringBuilder();
      Set<String> declared = new HashSet<>();
      for (Word word : words) {
        String name = word.text();
        if (context.survey().typedefs().contains(name) && declared.add(name)) {
          file.append("typedef int ").append(name).append(";");
        }
      }
      file.append("int __pdnet_fragment = (").append(Word.spell(words)).append(");");
      IASTDeclaration[] all =
          Reading.of(source(file.toString()), Map.of(), () -> false).ast().getDeclarations();
      IASTSimpleDeclaration last = (IASTSimpleDeclaration) all[all.length - 1];
      IASTEqualsInitializer value =
          (IASTEqualsInitializer) last.getDeclarators()[0].getInitializer();
      if (value.getInitializerClause() instanceof IASTUnaryExpression brackets) {
        return brackets.getOperand();
      }
      throw new Refusal(where, "syntax error");
    } catch (Refusal refusal) {
      throw new Refusal(where, "'" + text.strip() + "' is no C expression: " + refusal.reason());
    }
  }

  /** The macros that are defined at the end of a unit. */
  static Map<String, String> macrosOf(Reading unit) {
    Map<String, String> macros = new HashMap<>();
    for (IMacroBinding macro : unit.preprocessor().getMacroDefinitions().values()) {
      if (macro.isDynamic()) {
        continue;
      }
      String head = macro.getName();
      if (macro.isFunctionStyle()) {
        StringJoiner parameters = new StringJoiner(",", "(", ")");
        for (char[] parameter : macro.getParameterList()) {
          parameters.add(new String(parameter));
        }
        head = head.concat(parameters.toString());
      }
      macros.put(head, new String(macro.getExpansionImage()));
    }
    return macros;
  }

  private static List<Word> expand(String text, Map<String, String> macros) {
    // With a token before it, a '#' in the text cannot start a directive.
    Headers headers = new Headers(source("0 ".concat(text.replace('\n', ' '))));
    Preprocessor preprocessor = new Preprocessor(headers, macros, () -> false);
    List<Word> words = preprocessor.expand();
    Problems.review(
        preprocessor.getLocationResolver().getScannerProblems(), preprocessor.positions());
    Brackets.check(words, preprocessor.positions());
    return words.subList(1, words.size());
  }

  private static Source source(String text) {
    return Source.of(new SourceFile("expression", text));
  }
}
