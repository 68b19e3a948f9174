package org.pdnet.checker.step;

import java.util.Arrays;
import org.pdnet.checker.state.Strand;

/** Small sets of addresses, as sorted arrays that never change. */
final class Addresses {
  private Addresses() {}

  static long[] with(long[] addresses, long address) {
    long[] more = Arrays.copyOf(addresses, addresses.length + 1);
    more[addresses.length] = address;
    Arrays.sort(more);
    return more;
  }

  /** The same array if the address is not in it. */
  static long[] without(long[] addresses, long address) {
    int index = Arrays.binarySearch(addresses, address);
    if (index < 0) {
      return addresses;
    }
    long[] fewer = Arrays.copyOf(addresses, addresses.length - 1);
    System.arraycopy(addresses, index + 1, fewer, index, fewer.length - index);
    return fewer;
  }

  /** The set that lies in a range of words. */
  static long[] in(long[] words, int from, int length) {
    return length == 0 ? Strand.NO_ADDRESSES : Arrays.copyOfRange(words, from, from + length);
  }
}
