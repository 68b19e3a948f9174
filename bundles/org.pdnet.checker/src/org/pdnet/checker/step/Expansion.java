package org.pdnet.checker.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Universe;
import org.pdnet.checker.state.Vector;
import org.pdnet.core.run.Atom;

/** One worker's view of one state at a time: each thread's stride, and what the goal sees. */
public final class Expansion {
  /** Nodes of remembered strides, beyond which all are forgotten. About 20 MB. */
  private static final int MEMO_NODES = 150_000;

  private final Model model;
  private final Universe universe;
  private final Stepper stepper;
  private final Values values;
  private final boolean hasValues;
  private final List<Memo<Stride>> memos = new ArrayList<>();
  private Memo<Values.Letter> letters;
  private int version = -1;
  private int nodes;

  private Vector state = new Vector();
  private Strand[] strands = {};

  /** The strides of the running threads, and the index of the strand of each. */
  private Stride[] strides = {};

  private int[] owners = {};
  private int count;
  private long enabled;
  private boolean stuck;
  private long letter;
  private boolean discards;
  private @Nullable Effect violation;
  private @Nullable Trouble trouble;
  private @Nullable Effect troubled;
  private @Nullable Trouble undefined;

  /**
   * Makes a view.
   *
   * @param poll called now and then during long steps; it may throw to end the search
   */
  public Expansion(Model model, Runnable poll) {
    this.model = model;
    universe = model.universe;
    stepper = new Stepper(model, poll);
    values = new Values(model);
    letters = noLetters();
    boolean any = false;
    for (Atom atom : model.atoms) {
      any |= atom instanceof Atom.Value;
    }
    hasValues = any;
  }

  /** Looks at a state, which must not change while its results are in use. */
  public void expand(Vector other) {
    state = other;
    if (version != universe.knowledge().version()
        || nodes > MEMO_NODES
        || strands.length != universe.strands().size()) {
      refresh();
    }
    count = 0;
    enabled = 0;
    stuck = true;
    violation = null;
    trouble = null;
    troubled = null;
    letter = hasValues ? valueLetter() : 0;
    for (int i = 0; i < strands.length; i++) {
      if (other.get(strands[i].slot()) != 0) {
        Stride stride = memos.get(i).get(other);
        add(i, stride == null ? learn(i) : stride);
      }
    }
  }

  /** How many threads run. */
  public int size() {
    return count;
  }

  /** The stride of one of the running threads. */
  public Stride stride(int thread) {
    return strides[thread];
  }

  /** The index of the strand of one of the running threads. */
  public int strand(int thread) {
    return owners[thread];
  }

  /** The transition that one of the running threads stands before. */
  public int position(int thread) {
    Strand strand = strands[owners[thread]];
    return Context.position(strand, state.get(strand.slot()));
  }

  /** The enabled threads, as bits by strand. */
  public long enabled() {
    return enabled;
  }

  /** Whether the run has ended or is stuck. */
  public boolean isStuck() {
    return stuck;
  }

  /** The truth of each atom. */
  public long letter() {
    return letter;
  }

  /** Whether the letter means anything. */
  public boolean hasLetter() {
    return undefined == null;
  }

  /** Whether an assumption failed in any state so far. */
  public boolean hasDiscarded() {
    return discards;
  }

  /** Whether a built-in check fails in this state, or in a step from it. */
  public boolean isViolation() {
    return violation != null
        || model.seeksDeadlocks && (stuck && count > 0 || hasLockCycle())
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

  private void add(int strand, Stride stride) {
    strides[count] = stride;
    owners[count++] = strand;
    letter |= stride.letter;
    discards |= stride.discards;
    if (stride.enabled) {
      enabled |= 1L << strand;
      stuck = false;
    }
    if (stride.violation != null) {
      violation = stride.violation;
    }
    if (stride.trouble != null) {
      trouble = stride.trouble;
      troubled = stride.troubled;
    } else if (stride.sampled != null && trouble == null) {
      trouble = stride.sampled;
    }
  }

  private Stride learn(int strand) {
    Stride stride = stepper.stride(state, strands[strand]);
    nodes += memos.get(strand).put(state, stepper.questions(), stride);
    for (Effect effect : stride.effects) {
      nodes += 1 + effect.slots().length / 16;
    }
    return stride;
  }

  private long valueLetter() {
    Values.Letter known = letters.get(state);
    if (known == null) {
      known = values.letter(state);
      nodes += letters.put(state, values.questions(), known);
    }
    undefined = known.trouble();
    return known.bits();
  }

  private boolean hasLockCycle() {
    for (int start = 0; start < count; start++) {
      int thread = start;
      for (int hops = 0; hops < count && thread >= 0; hops++) {
        Stride stride = strides[thread];
        boolean waits = !stride.enabled && stride.waitsFor > 0;
        thread = waits ? Arrays.binarySearch(owners, 0, count, stride.waitsFor - 1) : -1;
        if (thread == start) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasRace() {
    long touched = 0;
    long written = 0;
    for (int i = 0; i < count; i++) {
      Touches touches = strides[i].touches;
      if (touches.mayMeet(touched, written)) {
        for (int j = 0; j < i; j++) {
          if (touches.racesWith(strides[j].touches)) {
            return true;
          }
        }
      }
      touched |= touches.touched;
      written |= touches.written;
    }
    return false;
  }

  private void refresh() {
    int now = universe.knowledge().version();
    if (version != now || nodes > MEMO_NODES) {
      version = now;
      nodes = 0;
      memos.clear();
      letters = noLetters();
    }
    strands = new Strand[universe.strands().size()];
    strides = new Stride[strands.length];
    owners = new int[strands.length];
    for (int i = 0; i < strands.length; i++) {
      strands[i] = universe.strands().get(i);
      if (i == memos.size()) {
        memos.add(new Memo<>(universe, strands[i], strands[i].slot()));
      }
    }
  }

  private Memo<Values.Letter> noLetters() {
    return new Memo<>(universe, universe.strands().get(0), Vector.AUTOMATON);
  }
}
