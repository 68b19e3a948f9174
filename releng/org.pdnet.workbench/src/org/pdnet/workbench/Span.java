package org.pdnet.workbench;

import org.eclipse.swt.graphics.RGB;

/** A stretch of C text that has a colour. The end is exclusive. */
record Span(int start, int end, Kind kind) {

  /** What gets a colour, and which on a light and on a dark background. */
  enum Kind {
    KEYWORD(new RGB(127, 0, 85), new RGB(230, 140, 80)),
    DIRECTIVE(new RGB(128, 90, 20), new RGB(200, 160, 220)),
    STRING(new RGB(42, 0, 255), new RGB(90, 205, 170)),
    NUMBER(new RGB(20, 100, 140), new RGB(130, 180, 230)),
    COMMENT(new RGB(63, 127, 95), new RGB(150, 165, 150)),
    PROPERTY(new RGB(100, 50, 170), new RGB(230, 205, 125));

    final RGB onLight;
    final RGB onDark;

    Kind(RGB onLight, RGB onDark) {
      this.onLight = onLight;
      this.onDark = onDark;
    }
  }

  Span shifted(int distance) {
    return new Span(start + distance, end + distance, kind);
  }
}
