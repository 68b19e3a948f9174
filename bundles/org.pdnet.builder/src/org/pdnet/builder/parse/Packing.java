package org.pdnet.builder.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorPragmaStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.pdnet.core.source.Refusal;

/** Follows {@code #pragma pack}, and refuses the other pragmas that would change the program. */
final class Packing {
  private final TreeMap<Integer, String> changes = new TreeMap<>();
  private final Deque<String> pushed = new ArrayDeque<>();
  private String current = "";

  Packing(IASTTranslationUnit ast, Positions positions) {
    for (IASTPreprocessorStatement statement : ast.getAllPreprocessorStatements()) {
      if (statement instanceof IASTPreprocessorPragmaStatement pragma && pragma.isActive()) {
        String text = new String(pragma.getMessage()).replace("\"", "").strip();
        if (pragma.isPragmaOperator() && !positions.of(pragma).excerpt().startsWith("_Pragma")) {
          checkMadeByMacro(ast, positions.of(pragma));
        } else if (text.startsWith("pack") ? !follow(text) : changesProgram(text)) {
          throw new Refusal(
              positions.of(pragma).location(), "'#pragma " + text + "' is not supported");
        }
        changes.put(Positions.offset(pragma), current);
      }
    }
  }

  /** The cap on the alignment of a struct's members, or the empty text for none. */
  String at(IASTNode struct) {
    Map.Entry<Integer, String> change = changes.floorEntry(Positions.end(struct) - 1);
    return change == null ? "" : change.getValue();
  }

  /** CDT does not keep the text of such a pragma, so whatever it could be made of is searched. */
  private static void checkMadeByMacro(IASTTranslationUnit ast, Positions.Span use) {
    StringBuilder text = new StringBuilder(use.excerpt());
    for (IASTPreprocessorMacroDefinition macro : ast.getMacroDefinitions()) {
      if (macro.getExpansion().toLowerCase(Locale.ROOT).contains("pragma")) {
        text.append(' ').append(macro.getExpansion());
      }
    }
    if (text.toString().matches("(?s).*\\b(pack|omp)\\b.*")) {
      throw new Refusal(
          use.location(), "a macro that makes '#pragma pack' or '#pragma omp' is not supported");
    }
  }

  private static boolean changesProgram(String text) {
    for (String start : "omp,acc,weak,pop_macro,scalar_storage_order,redefine_extname".split(",")) {
      if (text.equals(start) || text.startsWith(start + " ") || text.startsWith(start + "(")) {
        return true;
      }
    }
    return text.startsWith("GCC") && text.matches("(?s).*(short-enums|pack-struct).*");
  }

  private boolean follow(String text) {
    for (String argument : text.substring("pack".length()).split("[(),\\s]+")) {
      if (argument.equals("push")) {
        pushed.push(current);
      } else if (argument.equals("pop")) {
        current = pushed.isEmpty() ? "" : pushed.pop();
      } else if (argument.matches("1|2|4|8|16")) {
        current = argument;
      } else if (!argument.isEmpty()) {
        return false;
      }
    }
    if (text.matches("pack\\s*\\(\\s*\\)")) {
      current = "";
    }
    return true;
  }
}
