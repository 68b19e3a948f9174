package org.pdnet.verifier.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pdnet.core.source.Refusal;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;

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

  @Test
  @Timeout(60)
  void leavesBehindWorkThatNeverLooksUp() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    CompletableFuture<String> never = new CompletableFuture<>();

    assertThat(Guard.run("a.c", never::join, new Clock(Request.builder().build(), cancelled, 0)))
        .isEmpty();
    never.complete("too late");
  }
}
