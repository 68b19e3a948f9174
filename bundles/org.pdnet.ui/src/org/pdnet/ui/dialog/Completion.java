package org.pdnet.ui.dialog;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pdnet.verifier.Program;

/**
 * One way to finish the word before the caret.
 *
 * @param start where that word starts
 * @param text what takes its place
 * @param kind what the name stands for
 */
record Completion(int start, String text, String kind) {
  private static final Pattern IN_SITE = Pattern.compile("\\b(at|fireable)\\s*\\(\\s*$");
  private static final int MAX_COMPLETIONS = 200;

  /** The completions at a caret. Within {@code at(...)} they are the labels. */
  static List<Completion> at(String formula, int caret, List<Program.Name> names) {
    int start = wordStart(formula, caret);
    String typed = formula.substring(start, caret);
    boolean inSite = IN_SITE.matcher(formula.substring(0, start)).find();
    if (formula.startsWith(".", start - 1)) {
      return List.of(); // A member, which no global or label continues.
    }
    if (typed.matches("[GFUWRV]") && !inSite) {
      return List.of(); // An operator, which Enter must not turn into a name.
    }
    return names.stream()
        .filter(name -> !inSite || name.kind() == Program.Name.Kind.LABEL)
        .map(
            name ->
                new Completion(
                    start,
                    inSite ? name.text() : spell(name),
                    name.kind().name().toLowerCase(Locale.ROOT)))
        .filter(completion -> completion.continues(typed))
        .limit(MAX_COMPLETIONS)
        .toList();
  }

  /** The formula with this completion in place. */
  String applyTo(String formula, int caret) {
    return formula.substring(0, start) + text + formula.substring(caret);
  }

  /** Any part may be typed: {@code crit} finds {@code at(critical)}, {@code i} {@code main::i}. */
  private boolean continues(String typed) {
    return !text.equals(typed)
        && (text.startsWith(typed) || text.contains("(" + typed) || text.contains(":" + typed));
  }

  private static String spell(Program.Name name) {
    return switch (name.kind()) {
      case LABEL -> "at(" + name.text() + ")";
      case FUNCTION -> name.text() + "()";
      case GLOBAL, LOCAL, CONSTANT -> name.text();
    };
  }

  private static int wordStart(String formula, int caret) {
    int start = caret;
    while (start > 0
        && (Character.isJavaIdentifierPart(formula.charAt(start - 1))
            || formula.charAt(start - 1) == ':')) {
      start--;
    }
    return start;
  }
}
