package org.pdnet.ui.replay.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.pdnet.verifier.trace.Slot;

class MotionTest {
  private final Story story =
      new Story("a.c")
          .set("a", 1, "x", 1) // 1
          .step("a", 11, 1) // 2: inside a call
          .set("b", 20, "y", 1) // 3: outside the slice
          .step("a", 13, 1) // 4: inside the call
          .set("a", 3, "x", 2) // 5
          .set("b", 21, "y", 2); // 6
  private final Replay replay = Replay.of(story.trace().build());

  @Test
  void opensAtTheViolation() {
    assertEquals(7, replay.stop());
    assertEquals("Violation after 6 steps", replay.progress());
    assertEquals(List.of(), walk(replay, Motion.FORWARD));
    assertEquals(List.of(6, 5, 4, 3, 2, 1, 0), walk(replay, Motion.BACK));
    assertEquals(List.of(0), walk(replay, Motion.START));
    assertEquals(List.of(7), walk(replay.at(2), Motion.VIOLATION));
  }

  @Test
  void stepsOverCallsAndOtherThreads() {
    assertEquals(List.of(1, 5, 7), walk(replay.at(0), Motion.OVER));
    assertEquals(List.of(4, 5, 7), walk(replay.at(2), Motion.OVER));
  }

  @Test
  void findsThreadSwitches() {
    assertEquals(List.of(3, 4, 6), walk(replay.at(0), Motion.NEXT_SWITCH));
    assertEquals(List.of(6, 4, 3), walk(replay, Motion.PREVIOUS_SWITCH));
  }

  @Test
  void findsChangesOfOneVariableOrOfAny() {
    assertEquals(List.of(1, 3, 5, 6), walk(replay.at(0), Motion.NEXT_CHANGE));
    assertEquals(List.of(1, 5), walk(replay.at(0), Motion.NEXT_CHANGE, watch("x")));
    assertEquals(List.of(6, 3), walk(replay, Motion.PREVIOUS_CHANGE, watch("y")));
  }

  @Test
  void skipsHiddenStepsUnlessTheyChangeTheWatchedVariable() {
    Replay sliced = replay.at(0).sliceOnly(true);
    assertEquals(List.of(1, 2, 4, 5, 6, 7), walk(sliced, Motion.FORWARD));
    assertEquals(List.of(6), walk(sliced, Motion.NEXT_SWITCH));
    assertEquals(List.of(3, 6), walk(sliced, Motion.NEXT_CHANGE, watch("y")));
    assertEquals("Step 2 of 6, 1 hidden", sliced.at(2).progress());
    assertEquals(3, sliced.at(3).row(), "the current step has a row even outside the slice");
  }

  @Test
  void goesRoundTheLoopOfLassos() {
    Replay lasso = Replay.of(story.trace().loopStart(2).build());
    assertEquals(OptionalInt.of(3), Motion.FORWARD.target(lasso, Optional.empty()));
    assertEquals(OptionalInt.of(4), Motion.FORWARD.target(lasso.sliceOnly(true), Optional.empty()));
    assertEquals("Violation: steps 3 to 6 repeat for ever", Words.row(lasso, lasso.end()));
  }

  @Test
  void survivesTracesWithNoSteps() {
    Replay empty = Replay.of(new Story("a.c").trace().build());
    for (Motion motion : Motion.values()) {
      boolean goesBack = motion == Motion.BACK || motion == Motion.START;
      assertEquals(goesBack ? List.of(0) : List.of(), walk(empty, motion), motion.name());
    }
  }

  private static Optional<Slot> watch(String name) {
    return Optional.of(Slot.shared(name));
  }

  private static List<Integer> walk(Replay from, Motion motion) {
    return walk(from, motion, Optional.empty());
  }

  private static List<Integer> walk(Replay from, Motion motion, Optional<Slot> watched) {
    List<Integer> stops = new ArrayList<>();
    for (var to = motion.target(from, watched);
        to.isPresent();
        to = motion.target(from.at(to.getAsInt()), watched)) {
      stops.add(to.getAsInt());
    }
    return stops;
  }
}
