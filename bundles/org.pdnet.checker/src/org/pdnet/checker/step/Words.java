package org.pdnet.checker.step;

import org.pdnet.checker.state.Block;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Use;

/** Reads and writes runs of up to 8 bytes of an object, which may straddle its 32-bit cells. */
final class Words {
  private final Universe universe;
  private final Overlay overlay;
  private final Attempt attempt;

  /** Which bits of the last {@link #peek} were indeterminate; those are 0 in its result. */
  long indeterminate;

  Words(Universe universe, Overlay overlay, Attempt attempt) {
    this.universe = universe;
    this.overlay = overlay;
    this.attempt = attempt;
  }

  /** The mask of so many low bytes. */
  static long ones(int bytes) {
    return -1L >>> (Long.SIZE - Byte.SIZE * bytes);
  }

  /** The part of some bytes at {@code offset} that falls in a word. */
  static int part(long bytes, int offset, int word) {
    int shift = Byte.SIZE * (Integer.BYTES * word - offset);
    return (int) (shift >= 0 ? bytes >>> shift : bytes << -shift);
  }

  /** The inverse of {@link #part}. */
  static long whole(int part, int offset, int word) {
    int shift = Byte.SIZE * (Integer.BYTES * word - offset);
    long bits = Integer.toUnsignedLong(part);
    return shift >= 0 ? bits << shift : bits >>> -shift;
  }

  /** Reads a cell. A step that is called off asks nothing more, so that it is remembered once. */
  int read(Cell cell) {
    return attempt.isCalledOff() ? cell.initial() : overlay.read(cell);
  }

  void write(Cell cell, int value) {
    if (cell.isObserved()) {
      attempt.visible();
    }
    overlay.write(cell, value);
  }

  long peek(Block block, int offset, int bytes) {
    long data = 0;
    indeterminate = 0;
    for (int word = offset >> 2; word <= (offset + bytes - 1) >> 2; word++) {
      int bits = part(ones(bytes), offset, word);
      Cell cell = block.data(word);
      attempt.use(cell, Use.Kind.READ, bits);
      int value = read(cell);
      if (cell.isMutex()) {
        universe.identifyHolder(value);
      }
      data |= whole(value & bits, offset, word);
      if (block.isShadowed()) {
        indeterminate |= whole(read(block.shadow(word)) & bits, offset, word);
      }
    }
    return data;
  }

  /** Sets the bits of {@code mask} to those of {@code data}, or makes them {@code unknown}. */
  void poke(Block block, int offset, int bytes, long mask, long data, long unknown) {
    if (unknown != 0) {
      block.markShadowed();
    }
    for (int word = offset >> 2; word <= (offset + bytes - 1) >> 2; word++) {
      Cell cell = block.data(word);
      attempt.use(cell, Use.Kind.WRITE, part(ones(bytes), offset, word));
      if (cell.isMutex() && read(cell) != 0) {
        universe.loseMutex(read(cell));
      }
      int bits = part(mask, offset, word);
      merge(cell, bits, part(data, offset, word));
      if (block.isShadowed()) {
        merge(block.shadow(word), bits, part(unknown, offset, word));
      }
    }
  }

  private void merge(Cell cell, int bits, int value) {
    write(cell, bits == -1 ? value : read(cell) & ~bits | value & bits);
  }
}
