package org.pdnet.checker.step;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.store.LongList;

/**
 * Finished strides, end to end in one array. So using one touches a cache line or two, and
 * forgetting them all leaves no garbage. A stride is known by its offset, which is never 0.
 */
final class Strides {
  /** What few strides have: a way that is a violation, or something that is undecided. */
  record Remark(@Nullable Effect violation, @Nullable Trouble trouble, @Nullable Effect troubled) {}

  /**
   * The words of a stride: flags and its remark, where its ways end and its footprint lies, two
   * sets.
   */
  private static final int HEAD = 0;

  private static final int END = 1;
  private static final int RIVALS = 2;
  private static final int LETTER = 3;
  private static final int WAYS = 4;

  private static final int ENABLED = 1;
  private static final int ADVANCES = 2;
  private static final int NEEDS_COMPANY = 4;
  private static final int PRESUMES = 8;
  private static final int FLAG_BITS = 4;

  /** A remark with its objects takes about as much room as so many words. */
  private static final int REMARK_WORDS = 32;

  private final LongList words = new LongList();
  private final LongList footprints = new LongList();
  private final List<Remark> remarks = new ArrayList<>();

  Strides() {
    clear();
  }

  /** Copies a stride in. */
  int add(Stride stride) {
    final int offset = words.size();
    int flags =
        (stride.enabled ? ENABLED : 0)
            | (stride.advances ? ADVANCES : 0)
            | (stride.needsCompany ? NEEDS_COMPANY : 0)
            | (stride.presumes ? PRESUMES : 0);
    words.add((long) addRemark(stride) << Integer.SIZE | stride.waitsFor << FLAG_BITS | flags);
    words.add((long) footprints.size() << Integer.SIZE | offset + WAYS + stride.ways.size());
    words.add(stride.rivals);
    words.add(stride.letter);
    words.addAll(stride.ways);
    stride.touches.writeTo(words);
    stride.footprint.writeTo(footprints);
    return offset;
  }

  void clear() {
    words.truncate(0);
    words.add(0);
    footprints.truncate(0);
    remarks.clear();
  }

  /** The room that they take, in words. */
  int size() {
    return words.size() + footprints.size() + REMARK_WORDS * remarks.size();
  }

  /** The array that holds them, until one is added. */
  long[] words() {
    return words.array();
  }

  boolean isEnabled(int stride) {
    return (words.get(stride + HEAD) & ENABLED) != 0;
  }

  boolean advances(int stride) {
    return (words.get(stride + HEAD) & ADVANCES) != 0;
  }

  boolean needsCompany(int stride) {
    return (words.get(stride + HEAD) & NEEDS_COMPANY) != 0;
  }

  boolean presumes(int stride) {
    return (words.get(stride + HEAD) & PRESUMES) != 0;
  }

  /** The first slot on which two strides do not commute, or {@link Footprint#NO_CLASH}. */
  int clash(int one, int other) {
    return Footprint.clash(footprints.array(), footprint(one), footprint(other));
  }

  int waitsFor(int stride) {
    return (int) words.get(stride + HEAD) >>> FLAG_BITS;
  }

  @Nullable
  Remark remark(int stride) {
    int number = (int) (words.get(stride + HEAD) >>> Integer.SIZE);
    return number == 0 ? null : remarks.get(number - 1);
  }

  long rivals(int stride) {
    return words.get(stride + RIVALS);
  }

  long letter(int stride) {
    return words.get(stride + LETTER);
  }

  int firstWay(int stride) {
    return stride + WAYS;
  }

  /** Where its ways end, and its {@link Touches} begin. */
  int endOfWays(int stride) {
    return (int) words.get(stride + END);
  }

  private int footprint(int stride) {
    return (int) (words.get(stride + END) >>> Integer.SIZE);
  }

  private int addRemark(Stride stride) {
    Trouble trouble = stride.trouble == null ? stride.sampled : stride.trouble;
    if (stride.violation == null && trouble == null) {
      return 0;
    }
    remarks.add(new Remark(stride.violation, trouble, stride.troubled));
    return remarks.size();
  }
}
