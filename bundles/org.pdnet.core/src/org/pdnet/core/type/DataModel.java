package org.pdnet.core.type;

/**
 * The widths of C's types, and how a pointer packs an object and an offset into one integer, so
 * that it survives casts, unions and {@code memcpy}.
 *
 * <p>The high bits number the object, from 1. The low bits are the offset plus a bias, which lets a
 * pointer stand a little before its object. Small integers, null among them, name no object.
 */
public enum DataModel {
  LP64(Scalar.U64, 32, 1 << 20),
  ILP32(Scalar.U32, 20, (1 << 12) - 2);

  private static final int BIAS = 4096;

  private final Scalar pointer;
  private final int offsetBits;
  private final int maxObjects;

  DataModel(Scalar pointer, int offsetBits, int maxObjects) {
    this.pointer = pointer;
    this.offsetBits = offsetBits;
    this.maxObjects = maxObjects;
  }

  /** The type of pointers, {@code size_t} and {@code unsigned long}. */
  public Scalar pointer() {
    return pointer;
  }

  /** The highest number that an object can have. */
  public int maxObjects() {
    return maxObjects;
  }

  /** The size of the largest object. */
  public int maxObjectBytes() {
    return (int) Math.min(1L << 26, (1L << offsetBits) - 2 * BIAS);
  }

  /** Where glibc keeps a mutex's type, so that preprocessed files work. */
  public int mutexKindOffset() {
    return this == LP64 ? 16 : 12;
  }

  /** The pointer to the first byte of an object. */
  public long address(int object) {
    return ((long) object << offsetBits) + BIAS;
  }

  /** The number of the object that a pointer names, or 0 for none. */
  public int object(long address) {
    long object = address >>> offsetBits;
    return object > maxObjects ? 0 : (int) object;
  }

  /** How far a pointer is from the start of its object; may be negative. */
  public long offset(long address) {
    return (address & ((1L << offsetBits) - 1)) - BIAS;
  }

  /** Pointer arithmetic. It stops at the edge of the object's range, so never reaches another. */
  public long move(long address, long bytes) {
    if (object(address) == 0) {
      return pointer.wrap(address + bytes);
    }
    long last = (1L << offsetBits) - 1;
    long step = Math.max(-last, Math.min(last, this == ILP32 ? (int) bytes : bytes));
    return (address & ~last) | Math.max(0, Math.min(last, (address & last) + step));
  }
}
