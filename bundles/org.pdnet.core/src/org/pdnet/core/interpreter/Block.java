package org.pdnet.core.interpreter;

import java.util.Arrays;
import java.util.Optional;
import org.pdnet.core.net.Place;

/** One C object: a token on a variable place in memory. Each bit is 0, 1 or indeterminate. */
public final class Block {
  private static final int PAGE = 64;

  private final Journal journal;
  private final int number;
  private final Place place;
  private final Optional<Event> birth;
  private final byte[] bytes;

  /** The indeterminate bits, which are 0 in {@link #bytes}. */
  private final byte[] unknown;

  private final long[] pageSavedIn;
  private Optional<Event> death = Optional.empty();

  Block(Journal journal, int number, Place place, Optional<Event> birth, int size, boolean zeroed) {
    this.journal = journal;
    this.number = number;
    this.place = place;
    this.birth = birth;
    bytes = new byte[size];
    unknown = new byte[size];
    pageSavedIn = new long[size / PAGE + 1];
    if (!zeroed) {
      Arrays.fill(unknown, (byte) -1);
    }
    if (place instanceof Place.Global global) {
      byte[] image = global.image().bytes();
      System.arraycopy(image, 0, bytes, 0, Math.min(size, image.length));
    }
  }

  Block copy(Journal other) {
    Block copy = new Block(other, number, place, birth, size(), true);
    System.arraycopy(bytes, 0, copy.bytes, 0, size());
    System.arraycopy(unknown, 0, copy.unknown, 0, size());
    copy.death = death;
    return copy;
  }

  /** The number by which pointers name it. */
  public int number() {
    return number;
  }

  /** The variable or allocation site that it belongs to. */
  public Place place() {
    return place;
  }

  /** Its size in bytes. */
  public int size() {
    return bytes.length;
  }

  /** Who allocated it; no one did for a global. */
  public Optional<Event> birth() {
    return birth;
  }

  /** Who freed or released it, if it is dead. */
  public Optional<Event> death() {
    return death;
  }

  /** Whether it has not been freed or released. */
  public boolean isLive() {
    return death.isEmpty();
  }

  /** Up to eight bytes as a little-endian number, with 0 for each indeterminate bit. */
  public long bits(int offset, int count) {
    return littleEndian(bytes, offset, count);
  }

  /** Which of those bits are indeterminate. */
  public long unknownBits(int offset, int count) {
    return littleEndian(unknown, offset, count);
  }

  boolean isWritable() {
    return !(place instanceof Place.Global global && global.role() == Place.Role.LITERAL);
  }

  /** Sets the bits of one byte that the mask picks. */
  void set(int offset, int value, int unknownBits, int mask) {
    save(offset / PAGE);
    bytes[offset] = (byte) (bytes[offset] & ~mask | value & mask & ~unknownBits);
    unknown[offset] = (byte) (unknown[offset] & ~mask | unknownBits & mask);
  }

  void kill(Event event) {
    death = Optional.of(event);
    journal.onUndo(() -> death = Optional.empty());
  }

  void describe(Fingerprint.Builder out, Projection projection) {
    out.add(number).add(place.id());
    if (projection == Projection.WHOLE) {
      out.add(bytes).add(unknown);
      return;
    }
    out.add(size());
    for (int i = 0; i < size(); i++) {
      if (projection.keeps(place, i)) {
        out.add(bits(i, 1)).add(unknownBits(i, 1));
      }
    }
  }

  private void save(int page) {
    if (pageSavedIn[page] != journal.epoch()) {
      pageSavedIn[page] = journal.epoch();
      int from = page * PAGE;
      int to = Math.min(size(), from + PAGE);
      byte[] oldBytes = Arrays.copyOfRange(bytes, from, to);
      byte[] oldUnknown = Arrays.copyOfRange(unknown, from, to);
      journal.onUndo(
          () -> {
            System.arraycopy(oldBytes, 0, bytes, from, to - from);
            System.arraycopy(oldUnknown, 0, unknown, from, to - from);
          });
    }
  }

  private static long littleEndian(byte[] array, int offset, int count) {
    long value = 0;
    for (int i = count - 1; i >= 0; i--) {
      value = value << Byte.SIZE | array[offset + i] & 0xff;
    }
    return value;
  }
}
