package org.pdnet.checker.step;

import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;

/**
 * Picks threads whose strides may stand in for all. Such a set holds every rival of its members, so
 * nothing outside it can enable, disable or change them; and none of them is visible or closes a
 * cycle. The choice looks at the state alone, so it is the same for every worker and search order.
 */
public final class StubbornSets {
  /** The set of all threads. */
  public static final long ALL = -1;

  private final Universe universe;
  private final long[] rivals = new long[Long.SIZE];

  /** Makes one worker's chooser. */
  public StubbornSets(Model model) {
    universe = model.universe;
  }

  /** A set with few moving threads, as bits by strand. */
  public long choose(Expansion expansion) {
    if (expansion.size() < 2 || !universe.conflicts().tracksRivals()) {
      return ALL;
    }
    Strides strides = expansion.strides;
    long running = 0;
    long advancing = 0;
    long barred = 0;
    for (int thread = 0; thread < expansion.size(); thread++) {
      int stride = expansion.stride(thread);
      long bit = 1L << expansion.strand(thread);
      rivals[expansion.strand(thread)] = strides.rivals(stride);
      running |= bit;
      advancing |= strides.advances(stride) ? bit : 0;
      barred |= strides.needsCompany(stride) ? bit : 0;
    }
    long best = ALL;
    int fewest = Long.bitCount(advancing) + 1;
    for (long seeds = advancing & ~barred; seeds != 0 && fewest > 1; seeds &= seeds - 1) {
      long seed = Long.lowestOneBit(seeds);
      long set = closure(seed, running, barred, expansion.state());
      if (set != ALL && Long.bitCount(set & advancing) < fewest) {
        best = set;
        fewest = Long.bitCount(set & advancing);
      }
      // Any other set that takes in this seed is no better.
      barred |= seed;
    }
    return best;
  }

  private long closure(long seed, long running, long barred, Vector state) {
    long set = seed;
    for (long done = 0; done != set; ) {
      int strand = Long.numberOfTrailingZeros(set & ~done);
      done |= 1L << strand;
      set |= (running & 1L << strand) != 0 ? rivals[strand] : spawner(strand, state);
      if ((set & barred) != 0) {
        return ALL;
      }
    }
    return set;
  }

  /** A rival that does not run is held back by holding back whoever may yet spawn it. */
  private long spawner(int index, Vector state) {
    Strand strand = universe.strands().get(index);
    Strand parent = strand.parent();
    boolean toCome = state.get(strand.status().slot()) == Threads.UNBORN || strand.isRespawned();
    return parent != null && toCome ? 1L << parent.index() : 0;
  }
}
