package org.pdnet.core.interpreter;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;

/** Confirms that a run breaks a goal on a net, trusting nothing that a search has said. */
public final class Replay {
  private final Interpreter interpreter;
  private final Goal goal;
  private final Fairness fairness;
  private Projection projection = Projection.WHOLE;
  private BooleanSupplier cancelled = () -> false;
  private int rounds = Unrolling.MANY_ROUNDS;

  /** A replay whose lassos must close on the whole marking. */
  public Replay(Net net, Goal goal, Rules rules) {
    this.goal = goal;
    interpreter = new Interpreter(net, rules.spuriousWakeups());
    fairness = rules.fairness();
  }

  private Replay(Replay other) {
    interpreter = other.interpreter;
    goal = other.goal;
    fairness = other.fairness;
    projection = other.projection;
    cancelled = other.cancelled;
  }

  /** Lets lassos close on a part of the marking. */
  public Replay closingUnder(Projection part) {
    projection = part;
    return this;
  }

  /** Rejects a run as soon as this is true. */
  public Replay stoppingWhen(BooleanSupplier stop) {
    cancelled = stop;
    return this;
  }

  /** Replays a run from the first state. */
  public Confirmation confirm(Run run) {
    try {
      Twins twins = new Twins();
      Violation violation = violation(run, twins);
      if (twins.disagree()) {
        throw new Rejection("it needs uninitialised memory to differ from a copy of itself");
      }
      return new Confirmation.Confirmed(violation);
    } catch (Rejection rejection) {
      return rejection.answer;
    }
  }

  /** The same replay, but quick to give up on a lasso that does not close. */
  Replay hasty() {
    Replay hasty = new Replay(this);
    hasty.rounds = Unrolling.FEW_ROUNDS;
    return hasty;
  }

  Player player() {
    return new Player(interpreter, cancelled, Observer.NONE);
  }

  private Violation violation(Run run, Twins twins) {
    Player player = new Player(interpreter, cancelled, twins);
    if (goal instanceof Goal.Ltl ltl) {
      return falsification(ltl, run, player);
    }
    List<Move> moves = run.moves();
    if (goal instanceof Goal.NoDeadlock || goal instanceof Goal.NoRace) {
      player.play(moves);
      return inState(player.marking).orElseThrow(() -> new Rejection("its last state is sound"));
    }
    if (moves.isEmpty()) {
      throw new Rejection("it has no step");
    }
    player.play(moves.subList(0, moves.size() - 1));
    Move last = moves.get(moves.size() - 1);
    Firing firing =
        player.attempt(last.thread(), Chooser.of(last.choices()), twins.stoppingAs(lastObserver()));
    return inStep(firing).orElseThrow(() -> new Rejection("its last step is sound", firing));
  }

  /** Stops a step where it breaks the goal. */
  public Observer lastObserver() {
    return goal instanceof Goal.Unreachable unreachable
        ? Observer.stoppingAt(unreachable.transitions())
        : Observer.NONE;
  }

  /** How a step that {@link #lastObserver} has watched breaks the goal, if it does. */
  public Optional<Violation> inStep(Firing firing) {
    Event event = new Event(firing.move().thread(), firing.last());
    if (firing.ending() instanceof Ending.Stopped) {
      return Optional.of(new Violation.Reached(event));
    }
    if (firing.ending() instanceof Ending.Failed failed
        && goal instanceof Goal.NoError noError
        && noError.errors().contains(failed.error())) {
      return Optional.of(new Violation.Fault(event, failed));
    }
    return Optional.empty();
  }

  /** The deadlock or race by which a marking breaks the goal, if it does. */
  public Optional<Violation> inState(Marking marking) {
    if (goal instanceof Goal.NoDeadlock) {
      return interpreter.deadlock(marking).map(Violation.class::cast);
    }
    if (goal instanceof Goal.NoRace) {
      return interpreter.race(marking).map(Violation.class::cast);
    }
    return Optional.empty();
  }

  private Violation falsification(Goal.Ltl ltl, Run run, Player player) {
    if (run.loopStart() < Run.NO_LOOP || run.loopStart() > run.moves().size()) {
      throw new Rejection("its loop starts outside it");
    }
    Run exact = run.isLasso() && run.loopStart() < run.moves().size() ? closed(run) : run;
    return new FormulaReplay(interpreter, ltl, fairness, player).falsify(exact, run.moves().size());
  }

  /** The same lasso, with its cycle repeated until it closes exactly. */
  Run closed(Run run) {
    try {
      return Unrolling.close(
          player(), run, projection, Comparator.comparingInt(Token::handle), rounds);
    } catch (Rejection rejection) {
      if (spawnsInLoop(run)) {
        return Unrolling.close(
            player(), run, projection, Comparator.comparingInt(Token::number), rounds);
      }
      throw rejection;
    }
  }

  private boolean spawnsInLoop(Run run) {
    Player player = player();
    player.play(run.moves().subList(0, run.loopStart()));
    int before = player.marking.spawned();
    player.play(run.moves().subList(run.loopStart(), run.moves().size()));
    return player.marking.spawned() > before;
  }
}
