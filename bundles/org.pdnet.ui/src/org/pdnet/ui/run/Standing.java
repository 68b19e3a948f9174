package org.pdnet.ui.run;

import org.pdnet.ui.Icon;

/** Where a property stands, in a word and a picture. The worst news comes first. */
public enum Standing {
  VIOLATED("violated", Icon.VIOLATED),
  RUNNING("running", Icon.RUNNING),
  WAITING("waiting", Icon.WAITING),
  UNKNOWN("unknown", Icon.UNKNOWN),
  OUT_OF_DATE("out of date", Icon.STALE),
  NOT_RUN("not run", Icon.WAITING),
  HOLDS("holds", Icon.HOLDS);

  private final String word;
  private final Icon icon;

  Standing(String word, Icon icon) {
    this.word = word;
    this.icon = icon;
  }

  /** Whether a job has it in hand. */
  public boolean isBusy() {
    return this == RUNNING || this == WAITING;
  }

  /** What the user reads. */
  public String word() {
    return word;
  }

  /** What the user sees beside it. */
  public Icon icon() {
    return icon;
  }
}
