package org.pdnet.verifier.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pdnet.core.source.Refusal;

class GuardTest {
  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @Test
  void givesWorkDeepStacks() {
    assertThat(Guard.run("a.c", () -> depth(500_000))).isEqualTo(500_000);
  }

  @Test
  void turnsFailuresIntoRefusals() {
    assertThatThrownBy(
            () ->
                Guard.run(
                    "a.c",
                    () -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> Guard.run("a.c", () -> List.of().get(1)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("a.c: internal error");
  }
}
