package org.pdnet.checker.state;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.checker.store.SequenceInterner;

/**
 * Strands that may change places, and so number their local states alike. Nearly every strand is
 * alone in its kin. <em>Twins</em> are children of main that start in the same local state.
 */
public final class Kin {
  /** Unwinds a search with twins that can prove nothing, as when the program tells them apart. */
  public static final class Inconclusive extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one, with no stack trace. */
    public Inconclusive() {
      super(null, null, false, false);
    }
  }

  final SequenceInterner localStates = new SequenceInterner();
  final SequenceInterner callers = new SequenceInterner();

  /** Complete before any search starts. */
  private final List<Strand> members = new ArrayList<>(1);

  private long strandBits;
  private long childBits;

  /** Its strands, in the order in which they are spawned. Not to be changed. */
  public List<Strand> members() {
    return members;
  }

  /** The strand that stands for all of them in conflicts. */
  public Strand first() {
    return members.get(0);
  }

  /** Whether it has more than one strand. */
  public boolean areTwins() {
    return members.size() > 1;
  }

  void add(Strand strand) {
    boolean fits = strand.childBit() != 0 && (members.isEmpty() || childBits != 0);
    childBits = fits ? childBits | strand.childBit() : 0;
    strandBits |= 1L << strand.index();
    members.add(strand);
  }

  /** Its strands, as bits by index. */
  long strandBits() {
    return strandBits;
  }

  /** Its bits in their parent's mask of children, or 0 if the mask has no room for them all. */
  long childBits() {
    return childBits;
  }
}
