package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.List;

/** Remembers how to undo changes to a marking, so that a step can be tried without a copy. */
final class Journal {
  private final List<Runnable> undos = new ArrayList<>();
  private int openTrials;
  private long epoch = 1;

  /** Within one epoch, a value need only be saved before its first change. */
  long epoch() {
    return epoch;
  }

  void onUndo(Runnable undo) {
    undos.add(undo);
  }

  /** Opens a trial, which must be closed by {@link #keep} or by {@link #undo} with the result. */
  int begin() {
    openTrials++;
    epoch++;
    return undos.size();
  }

  void keep() {
    if (--openTrials == 0) {
      undos.clear();
    }
  }

  void undo(int mark) {
    while (undos.size() > mark) {
      undos.remove(undos.size() - 1).run();
    }
    epoch++;
    keep();
  }
}
