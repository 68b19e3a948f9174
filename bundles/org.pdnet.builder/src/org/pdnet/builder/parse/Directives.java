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

  private final SourceFile file;
  private final String bare;
  private final StringBuilder out = new StringBuilder();
  private int copied;

  private Directives(SourceFile file) {
    this.file = file;
    bare = BareText.of(file.text());
  }

  static SourceFile respell(SourceFile file) {
    return new Directives(file).respelled();
  }

  /** The condition that the {@code @} at an offset stands before. */
  static String conditionAfter(String text, int offset) {
    String code = BareText.restOfLine(text, offset + MARK.length());
    return code.substring(0, Math.max(0, code.lastIndexOf(')')));
  }

  private SourceFile respelled() {
    for (int start = 0, end; start < bare.length(); start = end + 1) {
      end = bare.indexOf('\n', start);
      end = end < 0 ? bare.length() : end;
      int hash = afterBlanks(start, end);
      if (bare.startsWith("#", hash) || bare.startsWith("%:", hash)) {
        directive(hash, end);
      }
    }
    String text = file.text();
    return copied == 0
        ? file
        : new SourceFile(file.name(), out.append(text, copied, text.length()).toString());
  }

  private void directive(int hash, int end) {
    int name = afterBlanks(hash + (bare.charAt(hash) == '#' ? 1 : 2), end);
    int rest = name;
    while (rest < end && Character.isLetter(bare.charAt(rest))) {
      rest++;
    }
    switch (bare.substring(name, rest)) {
      case "if", "elif" -> mark(rest, end);
      case "elifdef" -> replace(name, rest, "elif defined");
      case "elifndef" -> replace(name, rest, "elif !defined");
      case "pragma" -> macroStack(name, end);
      case "line" -> {
        if (bare.contains("__LINE__")) {
          throw new Refusal(
              new Text(file).location(hash, end), "#line is not supported together with __LINE__");
        }
      }
      default -> {}
    }
  }

  private void mark(int start, int end) {
    if (!isPlain(BareText.unspliced(bare.substring(start, end)))) {
      int last = end;
      while (bare.charAt(last - 1) <= ' ') {
        last--;
      }
      replace(start, start, " ".concat(MARK));
      replace(last, last, ")");
    }
  }

  /** Whether it has only logic over 0, 1 and {@code defined}. A macro may hide anything. */
  private static boolean isPlain(String condition) {
    boolean tested = false;
    for (String word : condition.split("[\\s()!]+|&&|\\|\\|")) {
      if (!word.isEmpty()) {
        boolean isName = tested && word.chars().allMatch(Character::isJavaIdentifierPart);
        tested = word.equals("defined");
        if (!isName && !tested && !word.equals("0") && !word.equals("1")) {
          return false;
        }
      }
    }
    return true;
  }

  private void macroStack(int start, int end) {
    String directive = bare.substring(start, end);
    if (directive.contains("_macro")) {
      Matcher pragma =
          Pattern.compile("pragma\\s+(push|pop)_macro\\s*\\(\\s*\"(\\w+)\"\\s*\\)")
              .matcher(directive);
      if (pragma.lookingAt()) {
        String path = (pragma.group(1).equals("push") ? PUSH : POP) + pragma.group(2);
        replace(start, start + pragma.end(), "include \"" + path + "\"");
      }
    }
  }

  private int afterBlanks(int start, int end) {
    int at = start;
    while (at < end && bare.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private void replace(int start, int end, String text) {
    out.append(file.text(), copied, start).append(text);
    copied = end;
  }
}
