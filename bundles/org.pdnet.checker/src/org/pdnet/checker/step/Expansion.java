package org.pdnet.checker.step;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;

/**
 * One worker's view of one state at a time: each thread's stride, and what the goal sees. Here a
 * <em>thread</em> is an index among those that run in that state.
 */
public final class Expansion {
  private final Model model;
  private final Universe universe;
  private final StrideCache cache;
  private final Stepper stepper;
  private final Memo memo;
  private final @Nullable Letters letters;
  final Strides strides;

  private Vector state = new Vector();

  /** The slot of each strand. */
  private int[] slots = {};

  /** The stride and the strand of each thread. */
  private int[] offsets = {};

  private int[] owners = {};
  private int count;

  private long enabled;
  private long letter;
  private boolean presumes;
  private @Nullable Effect violation;
  private @Nullable Trouble trouble;
  private @Nullable Effect troubled;
  private @Nullable Trouble undefined;

  /** Makes a view. Of those that share a cache, only the one that was used last is valid. */
  public Expansion(StrideCache cache) {
    this.cache = cache;
    model = cache.model;
    universe = model.universe;
    stepper = cache.newStepper();
    memo = cache.memo;
    strides = cache.strides;
    letters = cache.letters;
  }

  /** Looks at a state, which must not change while its results are in use. */
  public void expand(Vector other) {
    state = other;
    cache.refresh();
    if (slots.length != universe.strands().size()) {
      meetStrands();
    }
    count = 0;
    enabled = 0;
    violation = null;
    trouble = null;
    troubled = null;
    presumes = false;
    letter = valueLetter();
    for (int strand = 0; strand < slots.length; strand++) {
      int local = other.get(slots[strand]);
      if (local != 0) {
        int stride = memo.get(strand, local, other);
        add(strand, stride == Memo.UNKNOWN ? cache.learn(stepper, strand, local, other) : stride);
      }
    }
    if (presumes) {
      cache.presumptions.check(offsets, count);
    }
  }

  /** How many threads run. */
  public int size() {
    return count;
  }

  /** The index of a thread's strand. */
  public int strand(int thread) {
    return owners[thread];
  }

  /** The transition that a thread stands before. */
  public int position(int thread) {
    return LocalStates.position(strandOf(thread), state.get(slots[owners[thread]]));
  }

  /** Whether a thread has a way to another state that is not spurious. */
  public boolean advances(int thread) {
    return strides.advances(offsets[thread]);
  }

  /** The array that holds all threads' {@link Ways}. */
  public long[] ways() {
    return strides.words();
  }

  /** Where a thread's ways start. */
  public int firstWay(int thread) {
    return strides.firstWay(offsets[thread]);
  }

  /** Where a thread's ways end. */
  public int endOfWays(int thread) {
    return strides.endOfWays(offsets[thread]);
  }

  /** One of a thread's ways, to keep. */
  public Effect effect(int thread, int way) {
    return Ways.effect(ways(), way, strandOf(thread));
  }

  /** The enabled threads, as bits by strand. */
  public long enabled() {
    return enabled;
  }

  /** Whether the run has ended or is stuck. */
  public boolean isStuck() {
    return enabled == 0;
  }

  /** The truth of each atom. */
  public long letter() {
    return letter;
  }

  /** Whether the letter means anything. */
  public boolean hasLetter() {
    return undefined == null;
  }

  /** Whether a built-in check fails in this state, or in a step from it. */
  public boolean isViolation() {
    return violation != null
        || model.seeksDeadlocks && (isStuck() && count > 0 || hasLockCycle())
        || model.seeksRaces && hasRace();
  }

  /** The step that fails a built-in check, unless the state itself does. */
  public @Nullable Effect violation() {
    return violation;
  }

  /** What keeps this state from being decided, if anything. */
  public @Nullable Trouble trouble() {
    return undefined == null ? trouble : undefined;
  }

  /** The step that {@link #trouble} stops, if it stops one. */
  public @Nullable Effect troubled() {
    return undefined == null ? troubled : null;
  }

  Vector state() {
    return state;
  }

  int stride(int thread) {
    return offsets[thread];
  }

  private Strand strandOf(int thread) {
    return universe.strands().get(owners[thread]);
  }

  private void add(int strand, int stride) {
    offsets[count] = stride;
    owners[count++] = strand;
    letter |= strides.letter(stride);
    presumes |= strides.presumes(stride);
    enabled |= (strides.isEnabled(stride) ? 1L : 0L) << strand;
    Strides.Remark remark = strides.remark(stride);
    if (remark != null) {
      violation = remark.violation() == null ? violation : remark.violation();
      if (remark.troubled() != null || trouble == null) {
        trouble = remark.trouble();
        troubled = remark.troubled();
      }
    }
  }

  private long valueLetter() {
    Letters known = letters;
    if (known == null) {
      return 0;
    }
    Values.Letter values = known.of(state);
    undefined = values.trouble();
    return values.bits();
  }

  private boolean hasLockCycle() {
    for (int start = 0; start < count; start++) {
      int thread = start;
      for (int hops = 0; hops < count && thread >= 0; hops++) {
        int holder = strides.isEnabled(offsets[thread]) ? 0 : strides.waitsFor(offsets[thread]);
        thread = holder > 0 ? Arrays.binarySearch(owners, 0, count, holder - 1) : -1;
        if (thread == start) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasRace() {
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (Touches.race(ways(), endOfWays(i), endOfWays(j))) {
          return true;
        }
      }
    }
    return false;
  }

  private void meetStrands() {
    slots = new int[universe.strands().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = universe.strands().get(i).slot();
    }
    offsets = new int[slots.length];
    owners = new int[slots.length];
  }
}
