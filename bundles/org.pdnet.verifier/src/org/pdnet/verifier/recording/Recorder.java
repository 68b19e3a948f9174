package org.pdnet.verifier.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Run;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Trace;

/** Turns a confirmed run into a trace. */
public final class Recorder {
  private final Trace.Builder trace;
  private final Scene scene;
  private final IntPredicate inSlice;
  private final History history;
  private @Nullable StepWatcher open;
  private int steps;

  /** Records into a builder that has no steps yet. */
  public Recorder(Trace.Builder trace, Interpreter interpreter, Goal goal, IntPredicate inSlice) {
    this.trace = trace;
    this.inSlice = inSlice;
    Map<String, Atom> atoms = new LinkedHashMap<>();
    if (goal instanceof Goal.Ltl ltl) {
      ltl.formula().propositions().forEach(p -> atoms.put(p.text(), ltl.atoms().get(p)));
    }
    scene = new Scene(interpreter, atoms, this::add);
    history = new History(scene);
  }

  /**
   * Plays the run up to the point where it has gone wrong, and says what is wrong there.
   *
   * @throws CancellationException as soon as {@code stop} is true
   */
  public Trace record(Run run, Violation violation, BooleanSupplier stop) {
    List<Move> moves = run.moves();
    int loopStart = run.loopStart();
    if (violation instanceof Violation.Falsified falsified && falsified.badPrefix().isPresent()) {
      moves = moves.subList(0, falsified.badPrefix().getAsInt());
      loopStart = Run.NO_LOOP;
    }
    Observer stopper =
        violation instanceof Violation.Reached reached
            ? Observer.stoppingAt(Set.of(reached.event().transition().id()))
            : Observer.NONE;
    scene.update(scene.marking.thread(0).orElseThrow(), true);
    history.start();
    for (int i = 0; i < moves.size(); i++) {
      if (stop.getAsBoolean()) {
        throw new CancellationException();
      }
      if (i == loopStart) {
        close();
        trace.loopStart(steps);
        history.startLoop();
      }
      play(moves.get(i), stopper);
    }
    close();
    return trace.finding(new Findings(scene, history).of(violation)).build();
  }

  private void play(Move move, Observer stopper) {
    Token thread = scene.marking.thread(move.thread()).orElseThrow();
    StepWatcher step = open;
    if (step == null || !step.continuesWith(thread)) {
      close();
      step = new StepWatcher(scene, thread, inSlice, stopper);
      open = step;
    }
    Transition first = scene.interpreter.net().transition(thread.position());
    Firing firing = scene.interpreter.fire(scene.marking, thread, step.chooser(move), step);
    scene.update(thread, firing.stepped());
    history.moved(new Event(move.thread(), first));
  }

  private void add(Delta delta) {
    StepWatcher step = open;
    if (step == null) {
      trace.delta(delta);
    } else {
      step.deltas.add(delta);
    }
  }

  private void close() {
    StepWatcher step = open;
    if (step != null) {
      trace.step(step.step());
      history.shown(step);
      step.deltas.forEach(trace::delta);
      steps++;
      open = null;
    }
  }
}
