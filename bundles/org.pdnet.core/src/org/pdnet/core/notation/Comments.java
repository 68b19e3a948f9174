package org.pdnet.core.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the comments of a C file, past its strings. It leaves out what {@code #if 0} switches off,
 * but knows no macros, and so takes both branches of every other conditional.
 */
final class Comments {
  private static final Pattern DIRECTIVE =
      Pattern.compile("#[ \\t]*+(\\w++)[ \\t]*+(?:([01])[ \\t]*+(?=\\n|/[/*]|\\z))?");

  /** What is known about a branch of a conditional. */
  private enum Branch {
    MAYBE,
    TAKEN,
    NOT_TAKEN,
    /** An earlier branch was taken, or the whole conditional is switched off. */
    DONE;

    boolean isOff() {
      return this == NOT_TAKEN || this == DONE;
    }
  }

  private final String text;
  private final List<CommentLine> lines = new ArrayList<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private int position;

  /** Line ends since the last line comment; more than one if anything else came since. */
  private int gap = 2;

  private Comments(String text) {
    this.text = text;
  }

  static List<CommentLine> of(String text) {
    Comments comments = new Comments(text);
    comments.scan();
    return comments.lines;
  }

  private void scan() {
    boolean lineStart = true;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '/' && text.startsWith("//", position)) {
        lineComment();
      } else if (c == '/' && text.startsWith("/*", position)) {
        blockComment();
      } else if (c == '\n') {
        lineStart = true;
        gap++;
        position++;
      } else if (Character.isWhitespace(c)) {
        position++;
      } else {
        if (c == '#' && lineStart) {
          directive();
        }
        position = c == '"' || c == '\'' ? endOfQuote(c) : position + 1;
        lineStart = false;
        gap = 2;
      }
    }
  }

  private void lineComment() {
    int start = position + 2;
    // Three slashes begin documentation. Four are a comment that was itself commented out.
    if (text.startsWith("!", start)
        || text.startsWith("/", start) && !text.startsWith("//", start)) {
      start++;
    }
    boolean follows = gap == 1;
    boolean marked = false;
    while (true) {
      position = endOfLine(start, text.length());
      int end = trim(start, position);
      boolean spliced = end > start && text.charAt(end - 1) == '\\' && position < text.length();
      marked = add(start, spliced ? end - 1 : end, marked, follows);
      if (!spliced) {
        break;
      }
      start = skipBlanks(position + 1, endOfLine(position + 1, text.length()));
      start += text.startsWith("//", start) ? 2 : 0;
      follows = true;
    }
    gap = 0;
  }

  private void blockComment() {
    int close = text.indexOf("*/", position + 2);
    int limit = close < 0 ? text.length() : close;
    int start = position + 2;
    while (start < limit && "*!".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    int first = skipBlanks(start, limit);
    boolean marked = text.startsWith("@", first) && (first == start || isLtl(first + 1, limit));
    for (boolean follows = false; start <= limit; follows = true) {
      int end = endOfLine(start, limit);
      start = skipBlanks(start, end);
      int stars = start;
      while (stars < end && text.charAt(stars) == '*') {
        stars++;
      }
      // A star that touches a name reads through a pointer; any other is the comment's frame.
      if (stars == end || skipBlanks(stars, end) > stars || text.charAt(stars) == '@') {
        start = stars;
      }
      int last = end;
      while (end == limit && last > start && "@*".indexOf(text.charAt(last - 1)) >= 0) {
        last--;
      }
      add(start, last, marked, follows);
      start = end + 1;
    }
    position = close < 0 ? limit : close + 2;
    gap = 2;
  }

  private boolean isLtl(int start, int limit) {
    return text.regionMatches(true, skipBlanks(start, limit), "ltl", 0, 3);
  }

  /** Adds a line, and tells whether it is marked. */
  private boolean add(int from, int to, boolean inherited, boolean follows) {
    int start = skipBlanks(from, to);
    boolean marked = inherited;
    while (start < to && text.charAt(start) == '@') {
      marked = true;
      start = skipBlanks(start + 1, to);
    }
    if (!isOff()) {
      lines.add(new CommentLine(start, trim(start, to), marked, follows));
    }
    return marked;
  }

  private void directive() {
    Matcher matcher = DIRECTIVE.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return;
    }
    String name = matcher.group(1);
    String condition = name.endsWith("if") ? matcher.group(2) : null;
    Branch branch =
        condition == null ? Branch.MAYBE : condition.equals("1") ? Branch.TAKEN : Branch.NOT_TAKEN;
    if (name.equals("if") || name.equals("ifdef") || name.equals("ifndef")) {
      branches.push(isOff() ? Branch.DONE : branch);
    } else if (!branches.isEmpty() && (name.equals("else") || name.startsWith("elif"))) {
      Branch before = branches.pop();
      branches.push(before == Branch.TAKEN || before == Branch.DONE ? Branch.DONE : branch);
    } else if (!branches.isEmpty() && name.equals("endif")) {
      branches.pop();
    }
  }

  private boolean isOff() {
    return !branches.isEmpty() && branches.getFirst().isOff();
  }

  /** A quote that its line does not close, as in {@code #error don't}, ends with the line. */
  private int endOfQuote(char quote) {
    int i = position + 1;
    while (i < text.length() && text.charAt(i) != '\n') {
      if (text.charAt(i) == quote) {
        return i + 1;
      }
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  private int endOfLine(int start, int limit) {
    int end = start;
    while (end < limit && text.charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  private int skipBlanks(int start, int limit) {
    int i = start;
    while (i < limit && isBlank(text.charAt(i))) {
      i++;
    }
    return i;
  }

  private int trim(int start, int limit) {
    int end = limit;
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
