package org.pdnet.verifier.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.slicer.Slice;
import org.pdnet.slicer.Slicer;
import org.pdnet.verifier.Verdict;

/** The random programs of {@link DifferentialTest} are hard enough to expose an unsound slicer. */
class MissingDependencyTest {
  @Test
  void leavingOutAnyKindOfDependencyGivesFalseProofs() {
    Set<Dependency> unnoticed = EnumSet.complementOf(EnumSet.of(Dependency.CRITERION));
    for (long seed = 0; seed < 300 && !unnoticed.isEmpty(); seed++) {
      List<RandomCase> cases = RandomCase.of(seed);
      Arcs arcs = new Arcs(cases.get(0).net());
      for (RandomCase each : cases) {
        if (each.reference() == Verdict.VIOLATED) {
          unnoticed.removeIf(missing -> provesFalsely(each, arcs, missing));
        }
      }
    }
    assertThat(unnoticed).isEmpty();
  }

  private static boolean provesFalsely(RandomCase violated, Arcs arcs, Dependency missing) {
    Slice slice =
        new Slicer(arcs, Set.of(missing)).slice(violated.goal(), violated.rules().fairness());
    if (violated.reference(slice.net(), slice.goal()) != Verdict.HOLDS) {
      return false;
    }
    System.out.println("without " + missing.label() + ", a false proof for " + violated.title());
    return true;
  }
}
