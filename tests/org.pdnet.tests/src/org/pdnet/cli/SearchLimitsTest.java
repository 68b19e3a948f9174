package org.pdnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that grows for ever is unknown and names the limit, even in a JVM with little heap. */
class SearchLimitsTest {
  private static final String STATES = "int main(void) { for (;;) n++; }";
  private static final String THREADS =
      """
      #include <pthread.h>
      pthread_mutex_t m;
      void *queue(void *unused) { pthread_mutex_lock(&m); n = -1; return 0; }
      int main(void) {
        pthread_mutex_lock(&m);
        for (pthread_t t;;) pthread_create(&t, 0, queue, 0);
      }
      """;
  private static final String CALLS = "int main(void) { return n = main() + 1; }";

  static Stream<Object[]> programs() {
    return Stream.of(
        new Object[] {"states", STATES, "--threads=2", "memory limit"},
        new Object[] {"states", STATES, "--max-memory=64G", "memory limit"},
        new Object[] {"states", STATES, "--ltl=G F n != 0", "memory limit"},
        new Object[] {"threads", THREADS, "--threads=1", "threads than the limit of 1,?024"},
        new Object[] {"calls", CALLS, "--threads=1", "limit of 10,?000"});
  }

  @ParameterizedTest(name = "endless {0} with {2}")
  @MethodSource("programs")
  @Timeout(120)
  void givesUnknown(String name, String program, String option, String limit, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve(name + ".c"), "unsigned long n;\n" + program);
    String formula = option.startsWith("--ltl") ? "--threads=1" : "--ltl=G n + 1 != 0";

    Session session =
        Session.awaiting(
            Session.start("-Xmx64m", "verify", file, formula, option, "--format=json"));

    assertThat(session.results().get(0).get("reason").getAsString()).containsPattern(limit);
    assertThat(session.err()).isEmpty();
    assertThat(session.exitCode()).isEqualTo(3);
  }
}
