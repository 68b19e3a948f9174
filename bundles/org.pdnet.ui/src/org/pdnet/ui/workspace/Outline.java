package org.pdnet.ui.workspace;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that a C file gives and takes, read from its tokens alone. It only chooses which files
 * go to the verifier, which reads them properly.
 *
 * @param exported what it defines for other files
 * @param defined the same, and what it defines as {@code static}
 * @param declared what it declares without defining it, or calls
 * @param used the names in its bodies, initialisers and macros
 * @param included the last part of each header's name
 */
record Outline(
    Set<String> exported,
    Set<String> defined,
    Set<String> declared,
    Set<String> used,
    Set<String> included) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)" // comments
              + "|\"(?:[^\"\\\\\\n]++|\\\\(?s:.))*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?" // literals
              + "|#(?:[^\\\\\\n/]++|\\\\(?s:.)|/(?![*/]))*+" // a directive, up to any comment
              + "|\\w++|\\S");
  private static final Pattern INCLUDE =
      Pattern.compile("#\\s*+include\\s*+[\"<](?:[^\">/]*+/)*+([^\">]++)");
  private static final Set<String> SPECIFIERS = Set.of("static", "extern", "typedef");
  private static final Set<String> TAGS = Set.of("struct", "union", "enum");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

  static Outline of(String text) {
    Outline outline =
        new Outline(
            new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    Reader reader = new Reader(outline);
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      reader.read(token.group());
    }
    return outline;
  }

  /** Follows the declarations at file scope, one token at a time. */
  private static final class Reader {
    private final Outline outline;
    private final Set<String> specifiers = new HashSet<>();
    private String previous = "";
    private String beforePrevious = "";
    private String function = "";
    private int braces;
    private int brackets;
    private boolean inInitialiser;

    Reader(Outline outline) {
      this.outline = outline;
    }

    void read(String token) {
      if (token.startsWith("#")) {
        directive(token);
      } else if (!token.startsWith("//") && !token.startsWith("/*")) {
        if (braces > 0 || inInitialiser) {
          use(token);
        } else {
          declarator(token);
        }
        punctuation(token);
        beforePrevious = previous;
        previous = token;
      }
    }

    private void directive(String line) {
      Matcher include = INCLUDE.matcher(line);
      if (include.lookingAt()) {
        outline.included.add(include.group(1));
      } else {
        NAME.matcher(line).results().forEach(name -> outline.used.add(name.group()));
      }
    }

    private void use(String token) {
      outline.used.add(token);
      if (token.equals("extern")) {
        specifiers.add(token);
      } else if (token.equals("(") || specifiers.contains("extern")) {
        outline.declared.add(previous);
      }
    }

    private void declarator(String token) {
      boolean afterName = isName(previous) && !TAGS.contains(beforePrevious);
      // In "int (*hook)(void)" the name is that of a variable.
      boolean endsVariable =
          brackets == 0 ? "=;,[".contains(token) : function.equals("*") && ")[".contains(token);
      if (SPECIFIERS.contains(token)) {
        specifiers.add(token);
      } else if (token.equals("(") && afterName && brackets == 0 && function.isEmpty()) {
        function = previous;
        outline.declared.add(function);
      } else if (token.equals("*") && previous.equals("(") && brackets == 1) {
        function = "*";
      } else if (token.equals("{") && previous.equals(")")) {
        define(function);
        specifiers.clear();
        function = "";
      } else if (endsVariable && afterName && !specifiers.contains("typedef")) {
        if (specifiers.contains("extern")) {
          outline.declared.add(previous);
        } else {
          define(previous);
        }
        function = brackets == 0 ? "" : previous;
      }
    }

    private void punctuation(String token) {
      switch (token) {
        case "{" -> braces++;
        case "}" -> braces = Math.max(0, braces - 1);
        case "(", "[" -> brackets++;
        case ")", "]" -> brackets = Math.max(0, brackets - 1);
        case "=" -> inInitialiser |= braces == 0 && brackets == 0;
        case ",", ";" -> endDeclarator(token.equals(";"));
        default -> {}
      }
    }

    private void endDeclarator(boolean last) {
      if (braces == 0 && brackets == 0) {
        inInitialiser = false;
        function = "";
      }
      if (last) {
        specifiers.removeIf(word -> braces == 0 || word.equals("extern"));
      }
    }

    private static boolean isName(String token) {
      return !token.isEmpty()
          && Character.isJavaIdentifierStart(token.charAt(0))
          && !token.startsWith("__attribute");
    }

    private void define(String name) {
      outline.defined.add(name);
      if (!specifiers.contains("static")) {
        outline.exported.add(name);
      }
    }
  }
}
