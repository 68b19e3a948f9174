package org.pdnet.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.core.interpreter.Sketch.R0;
import static org.pdnet.core.interpreter.Sketch.R1;
import static org.pdnet.core.interpreter.Sketch.goal;
import static org.pdnet.core.interpreter.Sketch.lock;
import static org.pdnet.core.interpreter.Sketch.moves;
import static org.pdnet.core.interpreter.Sketch.spawn;
import static org.pdnet.core.interpreter.Sketch.store;
import static org.pdnet.core.interpreter.Sketch.unlock;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.net.Routine;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Goal;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.core.type.Scalar;
import org.pdnet.verifier.Verdict;

class ReplayTest {
  private static final String CONFIRMED = "confirmed";

  private final Sketch sketch = new Sketch();
  private final Expr flag = sketch.global();
  private final Expr mutex = sketch.global();

  private Replay replay(String formula, Fairness fairness) {
    return new Replay(sketch.net(), goal(formula, flag), new Rules(fairness, true));
  }

  private static String answer(Replay replay, Run run) {
    return replay.confirm(run) instanceof Confirmation.Rejected no ? no.reason() : CONFIRMED;
  }

  private Verdict oracle(String formula, Fairness fairness) {
    return ReferenceSearch.check(
        sketch.net(), goal(formula, flag), new Rules(fairness, true), 1000);
  }

  @Test
  void ignoringAnEnabledThreadIsFairOnlyWithoutFairness() {
    sketch.step(spawn(1)).step(store(flag, 1)).exit().step(new Action.Skip()).repeat(1).exit();
    Run run = new Run(moves(0, 1), 1);

    assertThat(answer(replay("F p", Fairness.NONE), run)).isEqualTo(CONFIRMED);
    assertThat(answer(replay("F p", Fairness.WEAK), run)).contains("not weakly fair");
    assertThat(answer(replay("G !p", Fairness.NONE), run)).contains("does not falsify");
    assertThat(oracle("F p", Fairness.NONE)).isEqualTo(Verdict.VIOLATED);
    assertThat(oracle("!p U p", Fairness.WEAK)).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void starvingAtMutexIsWeaklyButNotStronglyFair() {
    sketch.step(spawn(1)).step(lock(mutex)).step(store(flag, 1)).exit();
    sketch.step(lock(mutex)).step(unlock(mutex)).repeat(2).exit();
    Run run = new Run(moves(0, 1, 1), 1);

    assertThat(answer(replay("F p", Fairness.WEAK), run)).isEqualTo(CONFIRMED);
    assertThat(answer(replay("F p", Fairness.STRONG), run)).contains("not strongly fair");
    assertThat(oracle("F G p", Fairness.WEAK)).isEqualTo(Verdict.VIOLATED);
    assertThat(oracle("F G p", Fairness.STRONG)).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void loopMayNotWakeSpuriously() {
    sketch.step(new Action.Enqueue(mutex), store(flag, 0));
    sketch.step(new Action.Wake(R0, mutex, false), store(flag, 1)).repeat(4).exit();
    Run run = new Run(List.of(new Move(0, List.of()), new Move(0, List.of(0L))), 0);

    assertThat(answer(replay("F G !p", Fairness.NONE), run)).contains("spurious");
    assertThat(oracle("F G !p", Fairness.NONE)).isEqualTo(Verdict.HOLDS);
    assertThat(oracle("G !p", Fairness.NONE)).isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void counterClosesOnlyUnderProjection() {
    Expr next = new Expr.Binary(Operator.ADD, Scalar.I32, R0, Expr.ONE);
    sketch.step(new Action.Assign(R0, next)).repeat(1).exit();
    Run run = new Run(moves(0), 0);
    Projection noRegisters =
        new Projection() {
          @Override
          public boolean keeps(Routine routine, int register) {
            return false;
          }
        };

    assertThat(answer(replay("F p", Fairness.WEAK), run)).contains("never returns");
    assertThat(answer(replay("F p", Fairness.WEAK).closingUnder(noRegisters), run))
        .isEqualTo(CONFIRMED);
  }

  @Test
  void loopThatAllocatesAndSpawnsClosesAfterSomeRounds() {
    sketch.step(spawn(1)).step(new Action.Join(R1, R0), sketch.malloc(R0, 4), new Action.Free(R0));
    sketch.repeat(4).exit().exit();

    assertThat(answer(replay("F p", Fairness.STRONG), new Run(moves(0, 1, 0), 0)))
        .isEqualTo(CONFIRMED);
  }

  @Test
  void onlyAnEndedOrStuckRunRepeatsItsLastState() {
    sketch.step(store(flag, 0)).exit();

    assertThat(answer(replay("F p", Fairness.NONE), new Run(moves(0), 1)))
        .contains("can still step");
    assertThat(answer(replay("F p", Fairness.NONE), new Run(moves(0, 0), 2))).isEqualTo(CONFIRMED);
    assertThat(answer(replay("F p", Fairness.NONE), new Run(moves(0, 0, 0), 3)))
        .contains("not running");
  }

  @Test
  void laterAssumptionVoidsFormulasButNotChecks() {
    sketch.step(store(flag, 1)).step(new Action.Discard()).exit();
    Run run = new Run(moves(0), Run.NO_LOOP);
    Replay check =
        new Replay(sketch.net(), new Goal.Unreachable(Set.of(0)), new Rules(Fairness.WEAK, true));

    assertThat(answer(replay("G !p", Fairness.WEAK), run)).contains("assumption");
    assertThat(oracle("G !p", Fairness.WEAK)).isEqualTo(Verdict.HOLDS);
    assertThat(answer(check, run)).isEqualTo(CONFIRMED);
  }

  @Test
  void shorteningDropsNeedlessThreadsAndSwitches() {
    Action skip = new Action.Skip();
    sketch.step(spawn(1), spawn(2)).step(skip).step(skip).step(store(flag, 1)).exit();
    sketch.step(skip).step(skip).repeat(2).exit();
    sketch.step(store(mutex, 1)).step(store(mutex, 2)).exit();
    Run run = new Run(moves(0, 1, 2, 0, 1, 1, 1, 2, 0, 1, 2, 0), Run.NO_LOOP);

    assertThat(Shortener.shorten(replay("G !p", Fairness.WEAK), run).moves())
        .isEqualTo(moves(0, 0, 0, 0));
  }

  @Test
  void shortenedLoopComesBackToWhereItBegan() {
    Action skip = new Action.Skip();
    sketch.step(skip).step(skip).step(skip).repeat(2).exit();
    Run misleading = new Run(moves(0), 0);

    assertThat(answer(replay("F p", Fairness.WEAK), misleading)).isEqualTo(CONFIRMED);
    assertThat(Shortener.shorten(replay("F p", Fairness.WEAK), misleading))
        .isEqualTo(new Run(moves(0, 0, 0), 1));
  }

  @Test
  void shorteningKeepsLoopsFair() {
    sketch.step(spawn(1)).step(store(mutex, 1)).step(store(mutex, 0)).repeat(2).exit();
    sketch.step(new Action.Skip()).repeat(1).exit();
    Run run = new Run(moves(0, 0, 1, 0, 1, 0, 1, 0, 1, 1), 5);

    Run shorter = Shortener.shorten(replay("F p", Fairness.WEAK), run);
    assertThat(shorter.loopStart()).isEqualTo(1);
    assertThat(shorter.moves()).hasSizeLessThan(6).extracting(Move::thread).contains(0, 1);
    assertThat(answer(replay("F p", Fairness.WEAK), shorter)).isEqualTo(CONFIRMED);
  }
}
