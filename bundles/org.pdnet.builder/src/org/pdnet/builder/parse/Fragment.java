package org.pdnet.builder.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/**
 * Parses an expression apart from its unit. It gets a small file of its own, which says which of
 * its names are types, since C cannot be parsed without knowing that.
 */
final class Fragment {
  private Fragment() {}

  static IASTExpression parse(String text, Macros macros, Reading context, Location where) {
    try {
      List<Word> words = macros.expand(text);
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

  private static Source source(String text) {
    return Source.of(new SourceFile("expression", text));
  }
}
