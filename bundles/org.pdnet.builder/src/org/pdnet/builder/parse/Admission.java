package org.pdnet.builder.parse;

import java.util.List;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;

/** Refuses what is plainly no C file, before any of it is parsed. */
final class Admission {
  static final String NOT_CPP = "PDNet verifies C, not C++";

  private static final List<String> CPP_ENDINGS =
      List.of(".cpp", ".cc", ".cxx", ".c++", ".C", ".ii", ".hpp", ".hh", ".hxx", ".cppm");

  private Admission() {}

  static void check(SourceFile file) {
    Location whole = Location.of(file.name());
    for (String ending : CPP_ENDINGS) {
      if (file.name().endsWith(ending)) {
        throw new Refusal(whole, "the name ends in " + ending + ": " + NOT_CPP);
      }
    }
    if (file.text().length() > InputLimits.FILE_CHARACTERS) {
      throw new Refusal(
          whole,
          "the file is over the size limit of " + (InputLimits.FILE_CHARACTERS >> 20) + " MiB");
    }
    int zero = file.text().indexOf('\0');
    if (zero >= 0) {
      throw new Refusal(
          new Text(file).location(zero, zero + 1), "this is a binary file, not C source text");
    }
    checkRoundBrackets(file);
  }

  /**
   * The preprocessor takes quadratic time over nested calls of macros, before brackets can be
   * counted exactly. This count takes in comments and skipped text, and so allows far more.
   */
  private static void checkRoundBrackets(SourceFile file) {
    char[] text = file.text().toCharArray();
    int depth = 0;
    for (int at = 0; at < text.length; at++) {
      if (text[at] == ')' || text[at] == ';') {
        depth = Math.max(0, depth - 1);
      } else if (text[at] == '(' && ++depth > 8 * InputLimits.BRACKETS) {
        throw new Refusal(new Text(file).location(at, at + 1), Brackets.TOO_DEEP);
      }
    }
  }
}
