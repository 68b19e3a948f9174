package org.pdnet.slicer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Outcome;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.refine.Problem;
import org.pdnet.verifier.refine.Refinement;

class GrowthTest {
  @Test
  void unrelatedModulesCostNoStatesAndNoSlicingWork() {
    Problem small = Problem.of(Growth.program(1100), Growth.PROPERTIES, false);
    Problem large = Problem.of(Growth.program(11_000), Growth.PROPERTIES, false);
    assertThat(large.net().transitions().size())
        .isGreaterThan(9 * small.net().transitions().size());
    for (int i = 0; i < Growth.PROPERTIES.size(); i++) {
      Refinement.Result before = check(small, i);
      Refinement.Result after = check(large, i);
      assertThat(after.outcome()).isEqualTo(new Outcome.Holds());
      assertThat(after.effort().states()).isEqualTo(before.effort().states());
      assertThat(after.slice().orElseThrow().work()).isEqualTo(before.slice().orElseThrow().work());
    }
  }

  private static Refinement.Result check(Problem problem, int goal) {
    return new Problem(problem.net(), List.of(problem.goals().get(goal)))
        .check(new Rules(Fairness.WEAK, true), true);
  }
}
