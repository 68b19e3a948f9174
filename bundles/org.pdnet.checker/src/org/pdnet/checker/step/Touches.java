package org.pdnet.checker.step;

import java.util.Collection;
import java.util.List;
import org.pdnet.checker.store.Hashing;

/** The bytes that a step accesses, for finding races. */
final class Touches {
  static final Touches NONE = new Touches(List.of());

  /** One access. */
  record Touch(long address, long bytes, boolean write, boolean atomic) {
    boolean racesWith(Touch other) {
      return (write || other.write)
          && !(atomic && other.atomic)
          && address < other.address + other.bytes
          && other.address < address + bytes;
    }
  }

  private final Touch[] all;

  /** Bloom filters of the words touched and written, which rule out nearly every pair at once. */
  final long touched;

  final long written;

  Touches(Collection<Touch> touches) {
    all = touches.toArray(new Touch[0]);
    long any = 0;
    long writes = 0;
    for (Touch touch : all) {
      long bits = touch.bytes > Long.BYTES ? -1 : 0;
      for (int i = 0; i < Math.min(touch.bytes, Long.BYTES); i++) {
        bits |= 1L << Hashing.mix((touch.address + i) / Integer.BYTES);
      }
      any |= bits;
      writes |= touch.write ? bits : 0;
    }
    touched = any;
    written = writes;
  }

  boolean mayMeet(long otherTouched, long otherWritten) {
    return (touched & otherWritten | written & otherTouched) != 0;
  }

  boolean racesWith(Touches other) {
    if (mayMeet(other.touched, other.written)) {
      for (Touch mine : all) {
        for (Touch theirs : other.all) {
          if (mine.racesWith(theirs)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
