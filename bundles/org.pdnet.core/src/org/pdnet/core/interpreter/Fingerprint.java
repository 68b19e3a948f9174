package org.pdnet.core.interpreter;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** All that a marking's future depends on, without loss, as a value that can be compared. */
public final class Fingerprint {
  private final byte[] bytes;

  private Fingerprint(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Its length in bytes, which tells what taking it costs. */
  public int size() {
    return bytes.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fingerprint that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    // The multiplier of Arrays.hashCode is too small for arrays that differ in few, small values.
    long hash = 0;
    for (byte b : bytes) {
      hash = (hash + b + 1) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  static final class Builder {
    private byte[] bytes = new byte[256];
    private int size;

    /** Seven bits to a byte, so that the many zeros are short. */
    Builder add(long value) {
      reserve(10);
      long rest = value;
      for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
        bytes[size++] = (byte) (rest | 0x80);
      }
      bytes[size++] = (byte) rest;
      return this;
    }

    Builder add(byte[] array) {
      add(array.length).reserve(array.length);
      System.arraycopy(array, 0, bytes, size, array.length);
      size += array.length;
      return this;
    }

    Fingerprint build() {
      return new Fingerprint(Arrays.copyOf(bytes, size));
    }

    private void reserve(int more) {
      if (size + more > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * size + more);
      }
    }
  }
}
