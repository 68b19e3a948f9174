package org.pdnet.core.net;

import org.pdnet.core.type.Scalar;

/**
 * How a value lies in memory: {@code bits} bits, from bit {@code shift} of {@code bytes} (1 to 8)
 * little-endian bytes. All the bytes count for bounds and races, so a bit-field's access spans its
 * neighbours; only its own bits are read or written. A float is unsigned bits.
 */
public record Access(int bytes, int shift, int bits, boolean signed, boolean atomic) {
  /** The plain access to a whole scalar. */
  public static Access of(Scalar type) {
    return new Access(type.bytes(), 0, Byte.SIZE * type.bytes(), type.isSigned(), false);
  }

  /** The same access, counting as atomic for races. */
  public Access atomically() {
    return new Access(bytes, shift, bits, signed, true);
  }

  /** The value's bits among those of all the bytes. */
  public long mask() {
    return -1L >>> (Long.SIZE - bits) << shift;
  }

  /** The value that the bytes hold. */
  public long extract(long raw) {
    long top = raw << (Long.SIZE - bits - shift);
    return signed ? top >> (Long.SIZE - bits) : top >>> (Long.SIZE - bits);
  }
}
