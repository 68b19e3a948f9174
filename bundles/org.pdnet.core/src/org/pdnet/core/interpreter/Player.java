package org.pdnet.core.interpreter;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pdnet.core.run.Move;

/** Plays moves from the first state, and rejects the first that cannot be made. */
final class Player {
  final Marking marking;
  private final Interpreter interpreter;
  private final BooleanSupplier cancelled;
  private final Observer watcher;

  Player(Interpreter interpreter, BooleanSupplier cancelled, Observer watcher) {
    this.watcher = watcher;
    this.interpreter = interpreter;
    this.cancelled = cancelled;
    marking = interpreter.start();
  }

  void play(List<Move> moves) {
    for (Move move : moves) {
      play(move.thread(), Chooser.of(move.choices()));
    }
  }

  Firing play(int thread, Chooser chooser) {
    Firing firing = attempt(thread, chooser, watcher);
    if (!firing.stepped()) {
      throw new Rejection(explain(firing.ending()), firing);
    }
    return firing;
  }

  Firing attempt(int number, Chooser chooser, Observer observer) {
    if (cancelled.getAsBoolean()) {
      throw new Rejection("the replay was stopped");
    }
    Optional<Token> thread = marking.thread(number);
    if (marking.hasEnded() || thread.isEmpty()) {
      throw new Rejection("a thread moves that is not running");
    }
    return interpreter.fire(marking, thread.get(), chooser, observer);
  }

  private static String explain(Ending ending) {
    if (ending instanceof Ending.Failed failed) {
      return "it meets a runtime error: " + failed.error().description();
    }
    if (ending instanceof Ending.Undecided undecided) {
      return undecided.reason();
    }
    if (ending instanceof Ending.Discarded) {
      return "an assumption fails";
    }
    return ending instanceof Ending.Blocked ? "a step is blocked" : "a step needs other choices";
  }
}
