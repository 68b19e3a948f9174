package org.pdnet.checker.state;

import java.util.Arrays;

/**
 * Learns which accesses conflict, by concrete address, from the steps that the search takes.
 *
 * <p>The search assumes that there are no conflicts but those seen so far, and starts again when it
 * sees another. A pass that sees none is a proof: take the shortest run that leaves the assumption.
 * All of it but the last access obeys the assumption, so the reduced search covers it, and would
 * have seen that access. This is the optimistic reduction of Stoller and Cohen.
 */
public final class Conflicts {
  private final Knowledge knowledge;
  private final boolean releasesCommute;
  private volatile boolean tracksRivals;
  private volatile boolean trustsLocks = true;

  /**
   * Starts with no conflicts.
   *
   * @param releasesCommute false where it matters when a thread is enabled, as under fairness
   * @param tracksRivals whether stubborn sets rely on who the rivals are
   */
  public Conflicts(Knowledge knowledge, boolean releasesCommute, boolean tracksRivals) {
    this.knowledge = knowledge;
    this.releasesCommute = releasesCommute;
    this.tracksRivals = tracksRivals;
  }

  /**
   * Notes an access to some bits of a cell.
   *
   * @param kin of the thread, as whatever one twin does, another may
   * @param own whether those bits are the thread's own
   * @param locks the mutexes that the thread holds; the array must never change
   * @param children its children that it has spawned and not joined, as bits by ordinal
   */
  public Use note(
      Cell cell, Kin kin, Use.Kind kind, boolean own, int bits, long[] locks, long children) {
    long[] held = trustsLocks ? locks : Strand.NO_ADDRESSES;
    for (Use use = cell.uses; use != null; use = use.older) {
      if (use.kin == kin
          && use.kind == kind
          && use.own == own
          && use.bits == bits
          && use.children == children
          && Arrays.equals(use.locks, held)) {
        return use;
      }
    }
    return add(cell, kin, kind, own, bits, held, children);
  }

  /** Whether rivals are known well enough for stubborn sets. */
  public boolean tracksRivals() {
    return tracksRivals;
  }

  /** Gives up on stubborn sets, as there are too many threads for a mask of rivals. */
  void dropRivals() {
    tracksRivals = false;
  }

  /** A held mutex was overwritten, so holding one no longer shows that no one else does. */
  void distrustLocks() {
    if (trustsLocks) {
      trustsLocks = false;
      knowledge.refute();
    }
  }

  private synchronized Use add(
      Cell cell, Kin kin, Use.Kind kind, boolean own, int bits, long[] locks, long children) {
    Use fresh = new Use(kin, kind, own, bits, locks, children, cell.uses);
    boolean learnt = false;
    for (Use use = cell.uses; use != null; use = use.older) {
      if (conflict(use, fresh)) {
        oppose(fresh, use);
        learnt |= oppose(use, fresh);
      }
    }
    if (conflict(fresh, fresh)) {
      // Two twins may do the very same thing.
      oppose(fresh, fresh);
    }
    cell.uses = fresh;
    if (learnt) {
      knowledge.refute();
    }
    return fresh;
  }

  /** Makes one use's thread a rival of another use, and says whether the search must hear of it. */
  private boolean oppose(Use use, Use rival) {
    if (releasesCommute && use.kind == Use.Kind.RELEASE && rival.kind == Use.Kind.ACQUIRE) {
      return false;
    }
    long bits = rival.kin.strandBits();
    final boolean news = !use.contested || tracksRivals && (use.rivals & bits) == 0;
    use.contested = true;
    use.rivals |= bits;
    return news;
  }

  private static boolean conflict(Use a, Use b) {
    return (a.kin != b.kin || a.kin.areTwins() && !(a.own && b.own))
        && (a.bits & b.bits) != 0
        && (a.kind != Use.Kind.READ || b.kind != Use.Kind.READ)
        && !excludes(a, b.kin)
        && !excludes(b, a.kin)
        && !shareLock(a.locks, b.locks);
  }

  /** Whether the other thread is a child that cannot be running: not yet spawned, or joined. */
  private static boolean excludes(Use use, Kin other) {
    return other.first().parent() == use.kin.first()
        && other.childBits() != 0
        && (use.children & other.childBits()) == 0;
  }

  private static boolean shareLock(long[] some, long[] others) {
    for (long lock : some) {
      for (long other : others) {
        if (lock == other) {
          return true;
        }
      }
    }
    return false;
  }
}
