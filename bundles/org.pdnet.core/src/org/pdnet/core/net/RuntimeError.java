package org.pdnet.core.net;

/** The errors that the {@code runtime} check finds. A run stops at one. */
public enum RuntimeError {
  /** An access through a pointer that names no object. */
  NULL_ACCESS("null pointer dereference"),
  DANGLING_ACCESS("access through a dangling pointer"),
  OUT_OF_BOUNDS("out-of-bounds access"),
  BAD_FREE("bad free"),
  DIVISION_BY_ZERO("division by zero"),
  BAD_UNLOCK("unlock of a mutex that the thread does not hold");

  private final String description;

  RuntimeError(String description) {
    this.description = description;
  }

  /** The error in a few words. */
  public String description() {
    return description;
  }
}
