package org.pdnet.core.arcs;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Place;

/**
 * Bytes of a place's objects: so many from any of some offsets.
 *
 * @param place the id of the place, or -1 for {@link #ANYWHERE}
 */
public record Extent(int place, Offsets starts, long bytes) {
  /** The number of bytes that reaches past the end of any object. */
  public static final long TO_END = 4 * Offsets.FAR;

  /** Longer copies are not followed by field, as one that overlaps itself would lead on and on. */
  private static final long LONGEST_RECORD = 1024;

  /** Every byte of every place: what a pointer that comes from an input may reach. */
  public static final Extent ANYWHERE = new Extent(-1, Offsets.START, TO_END);

  /** All the bytes of a place. */
  public static Extent of(Place place) {
    return new Extent(place.id(), Offsets.START, TO_END);
  }

  /** One byte of a place. */
  public static Extent of(Place place, int offset) {
    return new Extent(place.id(), Offsets.of(offset), 1);
  }

  /** Whether this is {@link #ANYWHERE}. */
  public boolean isAnywhere() {
    return place < 0;
  }

  /** Whether the two can share a byte. */
  public boolean overlaps(Extent other) {
    return isAnywhere()
        || other.isAnywhere()
        || place == other.place && starts.overlaps(bytes, other.starts, other.bytes);
  }

  /** The part of a copy's source that ends up in these bytes, if the copy writes {@code to}. */
  public Extent copiedFrom(Extent from, Extent to) {
    if (isAnywhere() || from.isAnywhere() || to.isAnywhere() || to.bytes > LONGEST_RECORD) {
      return from;
    }
    long ahead = starts.aheadOf(to.starts, to.bytes).orElse(-1);
    return ahead < 0 || ahead + bytes > to.bytes
        ? from
        : new Extent(from.place, from.starts.plus(Offsets.of(ahead)), bytes);
  }

  // Written out, as the generated methods cost tens of milliseconds on their first call.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Extent that
        && place == that.place
        && bytes == that.bytes
        && starts.isSame(that.starts);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((place * 8191L + starts.low()) * 127 + starts.high()) * 31 + bytes);
  }
}
