package org.pdnet.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pdnet.core.interpreter.Sketch.INT;
import static org.pdnet.core.interpreter.Sketch.R0;
import static org.pdnet.core.interpreter.Sketch.R1;
import static org.pdnet.core.interpreter.Sketch.lock;
import static org.pdnet.core.interpreter.Sketch.number;
import static org.pdnet.core.interpreter.Sketch.spawn;
import static org.pdnet.core.interpreter.Sketch.store;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Operator;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Move;
import org.pdnet.core.type.Scalar;

class InterpreterTest {
  private final Sketch sketch = new Sketch();
  private final Expr data = sketch.global();
  private final Expr mutex = sketch.global();
  private Interpreter interpreter;
  private Marking marking;

  private void start(int... threads) {
    interpreter = new Interpreter(sketch.net(), true);
    marking = interpreter.start();
    for (int thread : threads) {
      assertThat(fire(thread).stepped()).isTrue();
    }
  }

  private Firing fire(int thread, Long... choices) {
    return interpreter.fire(marking, new Move(thread, List.of(choices)), Observer.NONE);
  }

  private Token main() {
    return marking.thread(0).orElseThrow();
  }

  @Test
  void blockedStepLeavesNoTrace() {
    sketch
        .step(store(data, 1), spawn(0), sketch.malloc(R1, 4), new Action.Await(Expr.ZERO, data))
        .exit();
    start();
    Fingerprint before = marking.fingerprint();

    assertThat(fire(0).blocked()).isTrue();
    assertThat(marking.fingerprint()).isEqualTo(before);
    assertThat(marking.spawned()).isEqualTo(1);
  }

  @Test
  void choiceFillsOnlyIndeterminateBitsAndOnlyOnce() {
    Action nibble = new Action.Store(R0, number(0xA), new Access(4, 4, 4, false, false));
    Action load = new Action.Load(R1, R0, INT);
    sketch.step(sketch.malloc(R0, 4), nibble).step(load).step(load).exit();
    start(0);

    assertThat(fire(0).ending()).isInstanceOf(Ending.BadChoice.class);
    assertThat(fire(0, 0x1234L).stepped()).isTrue();
    assertThat(fire(0).stepped()).isTrue();
    assertThat(main().frame().register(1)).isEqualTo(0x12A4);
  }

  @Test
  void danglingPointerStaysDanglingWhileNumbersAreReused() {
    sketch.step(sketch.malloc(R0, 4), new Action.Free(R0));
    sketch.step(sketch.malloc(R1, 4), new Action.Free(R1)).repeat(2).exit();
    start(new int[10_000]);

    assertThat(marking.blocks()).hasSizeLessThan(10);
    assertThat(
            marking
                .block(main().frame().register(0))
                .orElseThrow()
                .death()
                .orElseThrow()
                .transition()
                .id())
        .isEqualTo(1);
  }

  @Test
  void mutexCycleIsDeadlockWhileOthersRun() {
    sketch.step(spawn(1), lock(mutex)).step(lock(mutex)).exit();
    sketch.step(new Action.Skip()).repeat(1).exit();
    start(0);

    assertThat(interpreter.deadlock(marking))
        .hasValueSatisfying(d -> assertThat(d.waits()).hasSize(1));
  }

  @Test
  void spuriousWakeUpIsPossibleButNotEnabled() {
    sketch.step(new Action.Enqueue(data)).step(new Action.Wake(R0, data, false)).exit();
    start(0);

    assertThat(interpreter.holds(marking, new Atom.Next(Set.of(1), false))).isEqualTo(Truth.YES);
    assertThat(interpreter.holds(marking, new Atom.Next(Set.of(1), true))).isEqualTo(Truth.NO);
    assertThat(interpreter.deadlock(marking)).isPresent();
    assertThat(fire(0, Action.Wake.SPURIOUS).spurious()).isTrue();
  }

  @Test
  void sampledInputCannotProveThatThreadIsBlocked() {
    Expr rare = new Expr.Binary(Operator.EQUAL, Scalar.I32, R0, number(123_456));
    sketch
        .step(
            new Action.Choose(R0, Scalar.I32, Domain.of(Scalar.I32)), new Action.Await(rare, data))
        .exit();
    start();

    assertThat(interpreter.isEnabled(marking, main())).isEqualTo(Truth.UNSURE);
    assertThat(interpreter.deadlock(marking)).isEmpty();
  }

  @Test
  void blockingInAtomicSectionIsUndecided() {
    sketch.step(new Action.BeginAtomic()).step(lock(mutex)).step(lock(mutex)).exit();
    start();

    assertThat(fire(0).ending()).isInstanceOf(Ending.Undecided.class);
  }

  @Test
  void spuriousWakeUpDoesNotSaveAtomicSectionFromBlocking() {
    sketch.step(new Action.BeginAtomic()).step(new Action.Enqueue(data));
    sketch.step(new Action.Wake(R0, data, false)).exit();
    start();

    assertThat(fire(0).ending()).isInstanceOf(Ending.Undecided.class);
  }

  @Test
  void threadsDoNotRaceOnWhatTheyHaveYetToAllocate() {
    sketch.step(spawn(1), spawn(1)).exit();
    sketch.step(sketch.malloc(R0, 4), store(R0, 1)).step(store(data, 1)).exit();
    start(0);

    assertThat(interpreter.race(marking)).isEmpty();
    fire(1);
    fire(2);
    assertThat(interpreter.race(marking)).isPresent();
  }

  @Test
  void handlesAreReusedButNumbersAreNot() {
    sketch.step(spawn(1)).step(new Action.Join(R1, R0)).repeat(2).exit().exit();
    start(0, 1, 0, 0);

    assertThat(marking.thread(2).orElseThrow().handle()).isEqualTo(2);
    assertThat(fire(0).blocked()).isTrue();
  }

  @Test
  @Timeout(120)
  void stepsCostNothingForMemoryThatTheyLeaveAlone() {
    Expr next = new Expr.Binary(Operator.ADD, Scalar.I32, R1, Expr.ONE);
    sketch.step(sketch.malloc(R0, 1_000_000));
    sketch.step(new Action.Assign(R1, next), new Action.Store(R0, R1, INT)).repeat(2).exit();
    start(new int[1_000_001]);

    assertThat(main().frame().register(1)).isEqualTo(1_000_000);
  }
}
