package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.checker.code.Instruction;
import org.pdnet.checker.code.Op;
import org.pdnet.checker.code.Segments;
import org.pdnet.checker.state.Registry;
import org.pdnet.checker.state.Strand;
import org.pdnet.checker.state.Vector;
import org.pdnet.checker.store.LongList;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.run.Outcome;

/** Works out strides: takes a thread's step in every way, and merges what may follow it. */
final class Stepper {
  /** The most steps in a stride. A thread that runs alone for ever must still yield states. */
  private static final int MAX_STEPS = 2048;

  /** For so many jumps back, a stride looks whether it has come round, and then ends. */
  private static final int WATCHED_LAPS = 32;

  private static final long[] NOTHING = {};

  private final Model model;
  private final Instruction[] code;
  private final Overlay overlay;
  private final Context context;
  private final Attempt attempt;
  private final Machine machine;
  private final int[] fuel = {0};
  private final long[] laps = new long[WATCHED_LAPS];
  private final Stride stride = new Stride();

  Stepper(Model model, Segments segments, Runnable poll) {
    this.model = model;
    code = model.program.code();
    overlay = new Overlay(model.universe);
    context = new Context(model.program);
    attempt = new Attempt(model, context, stride.footprint);
    machine = new Machine(model, context, attempt, overlay, segments, poll);
  }

  /** What the last stride asked of its state. */
  LongList questions() {
    return overlay.questions();
  }

  /** The stride of a running thread. The object is reused. */
  Stride stride(Vector state, Strand strand) {
    stride.reset();
    overlay.open(state);
    attempt.begin();
    int ways = 0;
    do {
      overlay.clear();
      context.load(strand, state.get(strand.slot()));
      if (++ways > Limits.STEP_OUTCOMES) {
        stride.sampled = Trouble.limit(Limits.TOO_MANY_OUTCOMES).at(context.at);
        break;
      }
      tryWay();
      stride.rivals |= attempt.rivals;
      stride.presumes |= attempt.presumes;
    } while (attempt.advance());
    return stride;
  }

  /** Takes the steps of a known effect again, for a recorder. */
  void repeat(Vector state, Effect effect, Recorder recorder) {
    overlay.open(state);
    context.load(effect.strand(), state.get(effect.strand().slot()));
    attempt.begin(effect.picks());
    attempt.recorder = recorder;
    for (int i = 0; i < effect.steps(); i++) {
      attempt.merging = i > 0;
      step(0);
      recorder.stepped(effect.strand());
    }
  }

  private void tryWay() {
    final int from = context.at;
    laps[0] = context.fingerprint();
    final Trouble trouble = step(0);
    stride.letter |= attempt.fired & ~model.program.fireable();
    if (attempt.sampled && stride.sampled == null) {
      stride.sampled =
          new Trouble(Outcome.Cause.SAMPLED, "only some values of an input were tried")
              .at(inputOf(from));
    }
    if (attempt.stop == Attempt.Stop.BLOCKED) {
      stride.waitsFor = attempt.spurious ? 0 : attempt.waitsFor;
      return;
    }
    if (!attempt.spurious) {
      stride.enabled = true;
      stride.letter |= attempt.fired;
      stride.touches.addAll(attempt.touches);
    }
    if (trouble != null) {
      fail(trouble);
      return;
    }
    switch (attempt.stop) {
      case VIOLATED -> stride.violation = deadEnd();
      case DISCARDED -> {
        // It leads to no state.
      }
      case HALTED -> halt();
      default -> advance(from);
    }
  }

  private void fail(Trouble trouble) {
    RuntimeError error = trouble.error();
    if (error != null && model.forbiddenErrors.contains(error)) {
      stride.violation = deadEnd();
    } else if (stride.trouble == null) {
      stride.trouble = trouble;
      stride.troubled = deadEnd();
    }
  }

  /** No built-in check can fail once the run has ended, so for them the thread just never moves. */
  private void halt() {
    if (model.keepsEnds) {
      stride.needsCompany = true;
      model.universe.markHalted();
      attempt.spawned.truncate(0);
      Registry<Strand> strands = model.universe.strands();
      for (int i = 0; i < strands.size(); i++) {
        if (strands.get(i) != context.strand()) {
          attempt.spawned.add(i);
          attempt.spawned.add(0);
        }
      }
      addWay(1, 0);
    }
  }

  private void advance(int from) {
    boolean running = attempt.stop == Attempt.Stop.NONE;
    boolean visible =
        attempt.visible || code[from].isWatched() || running && code[context.at].isWatched();
    attempt.deferrable &= !visible;
    int steps = running ? merge(from) : 1;
    int number = attempt.stop == Attempt.Stop.EXITED ? 0 : context.save();
    // Round any cycle of states, some thread goes back to a local state that was met no later.
    boolean closesCycle =
        number != 0
            && code[from].isCyclic()
            && number <= overlay.state().get(context.strand().slot());
    stride.needsCompany |= visible || closesCycle;
    stride.advances |= !attempt.spurious;
    addWay(steps, number);
  }

  /** Takes further steps while nothing can tell them from the first, and counts them all. */
  private int merge(int from) {
    attempt.merging = true;
    int steps = 1;
    int lap = 1;
    int previous = from;
    while (steps < MAX_STEPS && attempt.stop == Attempt.Stop.NONE) {
      if (code[context.at].isWatched()) {
        break;
      }
      if (context.at <= previous && lap < WATCHED_LAPS && hasComeRound(lap++)) {
        break;
      }
      previous = context.at;
      int allowed = lap < WATCHED_LAPS ? 0 : MAX_STEPS - steps - 1;
      if (!tryToMerge(allowed)) {
        break;
      }
      steps += 1 + allowed - fuel[0];
    }
    return steps;
  }

  private boolean hasComeRound(int lap) {
    laps[lap] = context.fingerprint() ^ overlay.fingerprint();
    for (int i = 0; i < lap; i++) {
      if (laps[i] == laps[lap]) {
        return true;
      }
    }
    return false;
  }

  private boolean tryToMerge(int allowed) {
    if (code[context.at].isQuiet()) {
      step(allowed);
      return true;
    }
    context.mark();
    overlay.mark();
    final int spawned = attempt.spawned.size();
    if (step(allowed) == null
        && !attempt.isCalledOff()
        && (attempt.stop == Attempt.Stop.EXITED || !code[context.at].isWatched())) {
      return true;
    }
    context.rollBack();
    overlay.rollBack();
    attempt.spawned.truncate(spawned);
    attempt.stop = Attempt.Stop.NONE;
    return false;
  }

  private @Nullable Trouble step(int allowed) {
    fuel[0] = allowed;
    try {
      machine.step(fuel);
      return null;
    } catch (Trouble trouble) {
      return trouble.at(context.at);
    }
  }

  /** The first input in the step from a transition, or that transition. */
  private int inputOf(int from) {
    int id = from;
    while (code[id].op != Op.CHOOSE && code[id].next > id && !code[code[id].next].startsStep) {
      id = code[id].next;
    }
    return code[id].op == Op.CHOOSE ? id : from;
  }

  private Effect deadEnd() {
    return new Effect(context.strand(), NOTHING, 1, attempt.picks().toArray());
  }

  private void addWay(int steps, int localState) {
    LongList written = overlay.written();
    LongList others = attempt.spawned;
    LongList ways = stride.ways;
    int changes = 1 + written.size() + others.size() / 2;
    Ways.begin(ways, changes, attempt.picks().size(), steps, attempt.spurious);
    ways.add(Vector.change(context.strand().slot(), localState));
    for (int i = 0; i < written.size(); i++) {
      int slot = (int) written.get(i);
      ways.add(Vector.change(slot, overlay.code(slot)));
    }
    for (int i = 0; i < others.size(); i += 2) {
      int slot = model.universe.strands().get((int) others.get(i)).slot();
      ways.add(Vector.change(slot, (int) others.get(i + 1)));
    }
    ways.addAll(attempt.picks());
  }
}
