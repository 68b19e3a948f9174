package org.pdnet.core.interpreter;

/** An access to some bytes of an object. */
public record Touch(
    Event event, Block block, int offset, int bytes, boolean write, boolean atomic) {

  /** Whether this access and another have a byte in common. */
  public boolean overlaps(Touch other) {
    return block == other.block
        && offset < other.offset + other.bytes
        && other.offset < offset + bytes;
  }

  /** Whether this access and one by another thread are a data race. */
  public boolean conflictsWith(Touch other) {
    return overlaps(other) && (write || other.write) && !(atomic && other.atomic);
  }
}
