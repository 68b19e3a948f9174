package org.pdnet.checker.step;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Cell;
import org.pdnet.checker.state.Draft;
import org.pdnet.checker.state.Kin;
import org.pdnet.checker.state.Packer;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Waiters;

/**
 * Sorts twins in every successor, so that states which differ only in who is where are one.
 *
 * <p>A twin takes along its local state, the mutexes that it holds and its wait on a condition. The
 * handles in memory stay, so a handle no longer tells which thread it is. Those that have exited
 * come first, and main must join twins in order: so a join goes on once <em>any</em> of them has
 * exited. That allows more runs than the program has, never fewer, and so only a proof counts. Any
 * other use of a twin's identity ends the attempt; see {@link Strand#identify}.
 */
public final class Symmetry {
  private static final int PLACE_BITS = 16;
  private static final long EXITED = 0;

  private final Universe universe;
  private final Draft draft;

  /** For each strand, the condition variable that it waits on. */
  private final @Nullable Waiters[] waits;

  /** For one kin: the strands that can be joined, and for each its rank above its place. */
  private final int[] places;

  private final long[] entries;

  /** Makes the sorter of one worker's successors. */
  public Symmetry(Model model, Packer packer) {
    universe = model.universe;
    draft = new Draft(packer);
    int strands = universe.strands().size();
    waits = new @Nullable Waiters[strands];
    places = new int[strands];
    entries = new long[strands];
  }

  /** The key of the sorted state that a way leads to from the packer's. */
  public long successor(long[] words, int way, int automaton) {
    Ways.draft(words, way, draft);
    findWaits();
    List<Kin> twins = universe.twins();
    for (int i = 0; i < twins.size(); i++) {
      sort(twins.get(i).members());
    }
    return draft.key(automaton);
  }

  private void findWaits() {
    Arrays.fill(waits, null);
    for (int i = 0; i < universe.waiters().size(); i++) {
      Waiters waiters = universe.waiters().get(i);
      for (int bits = draft.read(waiters.cell()); bits != 0; bits &= bits - 1) {
        int index = waiters.group() * Integer.SIZE + Integer.numberOfTrailingZeros(bits);
        if (index < waits.length) {
          waits[index] = waiters;
        }
      }
    }
  }

  private void sort(List<Strand> members) {
    int count = 0;
    for (int i = 0; i < members.size(); i++) {
      Strand twin = members.get(i);
      int status = draft.read(twin.status());
      if (Threads.isJoinable(status)) {
        places[count] = twin.index();
        entries[count] = (status == Threads.EXITED ? EXITED : rank(twin)) << PLACE_BITS | count;
        count++;
      }
    }
    Arrays.sort(entries, 0, count);
    for (int place = 0; place < count; place++) {
      if ((short) entries[place] != place) {
        setWaiting(strandAt(place), waits[places[place]], false);
      }
    }
    for (int place = 0; place < count; place++) {
      int old = (short) entries[place];
      if (old != place) {
        settle(strandAt(place), entries[place] >>> PLACE_BITS);
        setWaiting(strandAt(place), waits[places[old]], true);
      }
    }
  }

  /** Its local state, which tells what it may wait on, and whether it does. */
  private long rank(Strand running) {
    return 2L * draft.get(running.slot()) + (waits[running.index()] == null ? 1 : 2);
  }

  private void settle(Strand strand, long rank) {
    int local = rank == EXITED ? 0 : (int) ((rank - 1) / 2);
    draft.set(strand.slot(), local);
    draft.write(strand.status(), rank == EXITED ? Threads.EXITED : Threads.RUNNING);
    if (local != 0) {
      for (long mutex : LocalStates.locks(strand, local)) {
        draft.write(universe.cellAt(mutex), strand.handle());
      }
    }
  }

  private void setWaiting(Strand strand, @Nullable Waiters waiters, boolean waiting) {
    if (waiters != null) {
      Cell cell = waiters.cellOf(strand);
      int bit = 1 << strand.index();
      draft.write(cell, waiting ? draft.read(cell) | bit : draft.read(cell) & ~bit);
    }
  }

  private Strand strandAt(int place) {
    return universe.strands().get(places[place]);
  }
}
