package org.pdnet.core.net;

/** How the pointers to a place's objects may be kept, which tells how to find one that dangles. */
public enum Hiding {
  /** Whole, in a register or at a multiple of four bytes in an object. */
  NONE,

  /** Whole, at any byte: in a packed struct, say, or in a message buffer. */
  UNALIGNED,

  /** As integers that no search can tell for pointers, so a dead object is never replaced. */
  SCRAMBLED
}
