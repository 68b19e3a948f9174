package org.pdnet.cli.output;

import org.pdnet.verifier.Verdict;

/** What a piece of text means, and so how a terminal colours it. */
public enum Style {
  GOOD("1;32"),
  BAD("1;31"),
  DOUBTFUL("1;33"),
  STRONG("1"),
  FAINT("2"),
  VALUE("36");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  static Style of(Verdict verdict) {
    return switch (verdict) {
      case HOLDS -> GOOD;
      case VIOLATED -> BAD;
      case UNKNOWN -> DOUBTFUL;
    };
  }

  String apply(String text) {
    return "\033[" + code + "m" + text + "\033[0m";
  }
}
