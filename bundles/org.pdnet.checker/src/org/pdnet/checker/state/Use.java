package org.pdnet.checker.state;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One way in which a thread was seen to touch a cell.
 *
 * <p>Its <em>rivals</em> are the threads that were seen to touch the cell in a way that does not
 * commute with it, and that can do so while it is pending. With no rivals it may be merged into the
 * step before it.
 */
public final class Use {
  /** How a cell is touched. */
  public enum Kind {
    READ,
    WRITE,
    /** A write that blocks until a release: a lock, a join or a wake. */
    ACQUIRE,
    /** An unlock, an exit or a signal. It commutes with acquires, which it can only enable. */
    RELEASE
  }

  final Kin kin;
  final Kind kind;

  /** Whether it touches only the thread's own part, such as its bit among a condition's waiters. */
  final boolean own;

  final int bits;
  final long[] locks;
  final long children;
  final @Nullable Use older;
  volatile boolean contested;
  volatile long rivals;

  Use(Kin kin, Kind kind, boolean own, int bits, long[] locks, long children, @Nullable Use older) {
    this.kin = kin;
    this.own = own;
    this.kind = kind;
    this.bits = bits;
    this.locks = locks;
    this.children = children;
    this.older = older;
  }

  /** Whether it has a rival. */
  public boolean isContested() {
    return contested;
  }

  /** The rivals, as bits by index; meaningful while there are at most 64 strands. */
  public long rivals() {
    return rivals;
  }
}
