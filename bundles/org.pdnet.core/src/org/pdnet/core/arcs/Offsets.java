package org.pdnet.core.arcs;

import java.util.OptionalLong;

/**
 * The offsets from {@code low} to {@code high} in steps of {@code stride}, which is 0 for just one.
 * The stride keeps a member of an array's elements apart from the other members.
 */
public record Offsets(long low, long high, long stride) {
  /** Further than any pointer gets from its object. */
  static final long FAR = 1L << 33;

  /** Every offset. */
  public static final Offsets ANY = new Offsets(-FAR, FAR, 1);

  /** The start of an object. */
  public static final Offsets START = new Offsets(0, 0, 0);

  /** One offset. */
  static Offsets of(long offset) {
    return -FAR < offset && offset < FAR ? new Offsets(offset, offset, 0) : ANY;
  }

  /** The offsets of some of an array's elements, by index. */
  static Offsets ofElements(long scale, long length, Range index) {
    boolean exact = index.low() == index.high();
    Range some = length > 0 && !exact ? index.within(0, length - 1) : index;
    double furthest = Math.max(Math.abs((double) some.low()), Math.abs((double) some.high()));
    // Further than that, a 32-bit pointer would wrap.
    if (furthest * Math.abs((double) scale) >= 1 << 30 || scale == 0) {
      return ofElements(scale, length);
    }
    return of(some.low() * scale)
        .plus(exact ? START : ofElements(scale, some.high() - some.low() + 1));
  }

  /** The offsets of an array's elements; with a length of 0, of any before or after. */
  static Offsets ofElements(long scale, long length) {
    long stride = Math.abs(scale);
    if (stride == 0 || stride >= FAR) {
      return stride == 0 ? START : ANY;
    }
    if (scale < 0 || length <= 0 || length > FAR / stride) {
      return new Offsets(0, stride, stride).widened();
    }
    return length == 1 ? START : new Offsets(0, (length - 1) * stride, stride);
  }

  /** Whether this is just one offset. */
  public boolean isExact() {
    return stride == 0;
  }

  /** Every sum of one of these and one of those. */
  Offsets plus(Offsets other) {
    Offsets sum = new Offsets(low + other.low, high + other.high, gcd(stride, other.stride));
    if (-FAR < sum.low && sum.high < FAR) {
      return sum;
    }
    return sum.isExact() ? ANY : sum.widened();
  }

  /** The least such set that holds both. */
  Offsets join(Offsets other) {
    long common = gcd(gcd(stride, other.stride), Math.abs(low - other.low));
    return new Offsets(Math.min(low, other.low), Math.max(high, other.high), common);
  }

  /** The same stride, without ends. */
  Offsets widened() {
    if (isExact()) {
      return this;
    }
    long first = -FAR - Math.floorMod(-FAR - low, stride);
    return new Offsets(first, FAR + Math.floorMod(low - FAR, stride), stride);
  }

  /** Whether so many bytes from one of these, and so many from one of those, can share a byte. */
  boolean overlaps(long bytes, Offsets other, long otherBytes) {
    if (bytes == 0 || otherBytes == 0 || high + bytes <= other.low) {
      return false;
    }
    if (other.high + otherBytes <= low) {
      return false;
    }
    long common = gcd(stride, other.stride);
    if (common == 0) {
      return true;
    }
    long ahead = Math.floorMod(other.low - low, common);
    return ahead < bytes || common - ahead < otherBytes;
  }

  /**
   * How far one of these is ahead of one of those, if there is only one way to lie within so many
   * bytes from one of those.
   */
  OptionalLong aheadOf(Offsets other, long bytes) {
    long common = gcd(stride, other.stride);
    if (common == 0) {
      return OptionalLong.of(low - other.low);
    }
    return common < bytes
        ? OptionalLong.empty()
        : OptionalLong.of(Math.floorMod(low - other.low, common));
  }

  boolean isSame(Offsets other) {
    return low == other.low && high == other.high && stride == other.stride;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
