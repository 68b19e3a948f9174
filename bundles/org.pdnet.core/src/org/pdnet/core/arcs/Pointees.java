package org.pdnet.core.arcs;

import java.util.Arrays;

/**
 * What a value may point to: some targets, each at some offsets. Immutable. A target is a place's
 * id or, past those, a thread, so that handles are followed as pointers are.
 */
final class Pointees {
  static final Pointees NOTHING = new Pointees(Ints.NONE, new Offsets[0], 0);

  /** Any byte of any place, and any thread. */
  static final Pointees ANYTHING = new Pointees(Ints.NONE, new Offsets[0], 0);

  /** Larger sets become {@link #ANYTHING}, which keeps the analysis near-linear. */
  private static final int MAX_TARGETS = 256;

  private final int[] targets;
  private final Offsets[] offsets;
  private final int marks;

  /** What else the value may be, besides a whole pointer; see {@link PointerBits}. */
  enum Mark {
    /** The result of arithmetic that may lose the object's number. */
    SCRAMBLED,
    /** Some of a pointer's bytes. */
    PIECE,
    /** An integer that may be an exposed address. */
    FORGED
  }

  private Pointees(int[] targets, Offsets[] offsets, int marks) {
    this.targets = targets;
    this.offsets = offsets;
    this.marks = marks;
  }

  static Pointees of(int target, Offsets offsets) {
    return new Pointees(new int[] {target}, new Offsets[] {offsets}, 0);
  }

  int size() {
    return targets.length;
  }

  int target(int index) {
    return targets[index];
  }

  Offsets offsets(int index) {
    return offsets[index];
  }

  boolean has(Mark mark) {
    return (marks & 1 << mark.ordinal()) != 0;
  }

  Pointees marked(Mark mark) {
    return this == ANYTHING || has(mark)
        ? this
        : new Pointees(targets, offsets, marks | 1 << mark.ordinal());
  }

  Pointees moved(Offsets by) {
    if (targets.length == 0) {
      return this;
    }
    Offsets[] moved = new Offsets[offsets.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = offsets[i].plus(by);
    }
    return new Pointees(targets, moved, marks);
  }

  /**
   * The union, which is this very object if the other adds nothing.
   *
   * @param widen whether offsets that grow lose their ends, so that they soon stop growing
   */
  Pointees join(Pointees other, boolean widen) {
    if (this == ANYTHING || other == NOTHING || other == this) {
      return this;
    }
    if (this == NOTHING || other == ANYTHING) {
      return other;
    }
    int[] allTargets = new int[size() + other.size()];
    Offsets[] allOffsets = new Offsets[allTargets.length];
    int count = 0;
    int allMarks = marks | other.marks;
    boolean grown = allMarks != marks;
    for (int i = 0, j = 0; i < size() || j < other.size(); count++) {
      int mine = i < size() ? targets[i] : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.targets[j] : Integer.MAX_VALUE;
      allTargets[count] = Math.min(mine, theirs);
      if (mine == theirs) {
        Offsets joined = offsets[i].join(other.offsets[j++]);
        boolean same = joined.isSame(offsets[i++]);
        allOffsets[count] = widen && !same ? joined.widened() : joined;
        grown |= !same;
      } else {
        allOffsets[count] = mine < theirs ? offsets[i++] : other.offsets[j++];
        grown |= theirs < mine;
      }
    }
    if (!grown) {
      return this;
    }
    if (count > MAX_TARGETS) {
      return ANYTHING;
    }
    return new Pointees(
        Arrays.copyOf(allTargets, count), Arrays.copyOf(allOffsets, count), allMarks);
  }
}
