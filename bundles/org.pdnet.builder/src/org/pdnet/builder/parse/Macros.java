package org.pdnet.builder.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.pdnet.core.source.SourceFile;

/** The macros that are defined at one point of a unit, for expanding text apart from it. */
record Macros(Map<String, IMacroBinding> defined) {
  static final Macros NONE = new Macros(Map.of());

  /** In a condition, this is put before a name whose value only the unit's preprocessor knows. */
  static final String UNKNOWN = "__pdnet_unknown";

  private static final List<String> DYNAMIC = List.of("__LINE__", "__COUNTER__", "__has_include");

  /** The tokens of one line. */
  List<Word> expand(String text) {
    return expand(text, reachedFrom(text), new MacroMeter());
  }

  private static List<Word> expand(String text, Map<String, String> macros, MacroMeter meter) {
    // With a token before it, a '#' in the text cannot start a directive.
    SourceFile file = new SourceFile("expression", "0 ".concat(text.replace('\n', ' ')));
    Preprocessor preprocessor =
        new Preprocessor(new Headers(Source.of(file)), macros, meter, () -> false);
    List<Word> words = preprocessor.expand();
    Problems.review(preprocessor, words);
    return words.subList(1, words.size());
  }

  /** The tokens of a condition, with each {@code defined} answered. */
  List<Word> expandCondition(String text, MacroMeter meter) {
    List<Word> words = new ArrayList<>(NONE.expand(withoutDynamic(text)));
    for (int at = 0; at + 1 < words.size(); at++) {
      if (words.get(at).text().equals("defined")) {
        int bracket = at + 3 < words.size() && words.get(at + 1).nesting() > 0 ? 1 : 0;
        Word name = words.get(at + 1 + bracket);
        words.subList(at + 1, at + 2 + 2 * bracket).clear();
        boolean known = defined.containsKey(name.text().replace(UNKNOWN, ""));
        words.set(at, name.as(name.type(), known ? "1" : "0"));
      }
    }
    String answered = Word.spell(words);
    Map<String, String> macros = reachedFrom(answered);
    macros.replaceAll((head, body) -> withoutDynamic(body));
    return expand(answered, macros, meter);
  }

  private static String withoutDynamic(String text) {
    String result = text;
    for (String name : DYNAMIC) {
      if (result.contains(name)) {
        result = result.replaceAll("\\b" + name, UNKNOWN + name);
      }
    }
    return result;
  }

  /** The directives that give a name the meaning it has here. */
  String restoring(String name) {
    String undefine = "#undef " + name + "\n";
    if (!defined.containsKey(name)) {
      return undefine;
    }
    IMacroBinding macro = defined.get(name);
    return undefine + "#define " + head(macro) + " " + new String(macro.getExpansionImage());
  }

  /** The definitions that a text can need. Pasting can make any name, and so needs all. */
  private Map<String, String> reachedFrom(String text) {
    Map<String, String> reached = new HashMap<>();
    Set<String> seen = new HashSet<>();
    Deque<String> names = new ArrayDeque<>(List.of(text.split("[^\\w$]+")));
    boolean pastes = false;
    while (!names.isEmpty()) {
      String name = names.pop();
      if (seen.add(name) && defined.containsKey(name) && !defined.get(name).isDynamic()) {
        String body = new String(defined.get(name).getExpansionImage());
        reached.put(head(defined.get(name)), body);
        names.addAll(List.of(body.split("[^\\w$]+")));
        if (!pastes && body.contains("##")) {
          pastes = true;
          names.addAll(defined.keySet());
        }
      }
    }
    return reached;
  }

  private static String head(IMacroBinding macro) {
    if (!macro.isFunctionStyle()) {
      return macro.getName();
    }
    StringJoiner parameters = new StringJoiner(",", "(", ")");
    for (char[] parameter : macro.getParameterList()) {
      parameters.add(new String(parameter));
    }
    return macro.getName().concat(parameters.toString());
  }
}
