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
  private static final int FEW_STATES = 200;

  @Test
  void leavingOutAnyKindOfDependencyGivesFalseProofs() {
    Set<Dependency> unnoticed = EnumSet.complementOf(EnumSet.of(Dependency.CRITERION));
    for (long seed = 0; seed < 300 && !unnoticed.isEmpty(); seed++) {
      List<RandomCase> cases = RandomCase.of(seed);
      Arcs arcs = new Arcs(cases.get(0).net());
      for (RandomCase each : cases) {
        int kept = slice(each, arcs, Set.of()).keptCount();
        unnoticed.removeIf(
            missing -> provesFalsely(each, slice(each, arcs, Set.of(missing)), kept, missing));
      }
    }
    assertThat(unnoticed).isEmpty();
  }

  private static Slice slice(RandomCase each, Arcs arcs, Set<Dependency> missing) {
    return new Slicer(arcs, missing).slice(each.goal(), each.rules().fairness());
  }

  private static boolean provesFalsely(RandomCase each, Slice slice, int kept, Dependency missing) {
    if (slice.keptCount() == kept
        || each.reference(each.net(), each.goal(), FEW_STATES) != Verdict.VIOLATED
        || each.reference(slice.net(), slice.goal(), FEW_STATES) != Verdict.HOLDS) {
      return false;
    }
    System.out.println("without " + missing.label() + ", a false proof for " + each.title());
    return true;
  }
}
