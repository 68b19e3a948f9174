package org.pdnet.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pdnet.core.source.SourceFile;

/** Generated programs: Peterson's algorithm, with more and more around it. */
final class Programs {
  private static final String PETERSON =
      """
      #include <pthread.h>
      //@ ltl exclusion: G inside <= 1
      int want[2], turn, inside;
      %s
      void *contender(void *arg) {
        int me = arg != 0;
        for (int round = 0; round < %d; round++) {
          want[me] = 1;
          turn = 1 - me;
          while (want[1 - me] && turn != me) {}
          inside++;
          inside--;
          want[me] = 0;
      %s
        }
        return 0;
      }
      int main(void) {
        pthread_t a, b;
      %s
        pthread_create(&a, 0, contender, 0);
        pthread_create(&b, 0, contender, &a);
        pthread_join(a, 0);
        pthread_join(b, 0);
        return 0;
      }
      """;

  /** Each {@code $} stands for the module's number. */
  private static final String MODULE =
      """
      struct queue$ { int items[4]; int count; int total; } queue$;
      pthread_mutex_t lock$;
      static void push$(struct queue$ *queue, int item) {
        pthread_mutex_lock(&lock$);
        if (queue->count < 4) {
          queue->items[queue->count] = item;
          queue->count++;
        }
        queue->total += item;
        pthread_mutex_unlock(&lock$);
      }
      void *worker$(void *arg) {
        for (int i = 0; i < 3; i++)
          push$(&queue$, i + $);
        return 0;
      }
      void start$(void) {
        pthread_t worker;
        pthread_create(&worker, 0, worker$, 0);
        pthread_detach(worker);
      }
      """;

  private Programs() {}

  /** The larger programs of the comparison. */
  static List<Problem> larger() {
    List<Problem> problems = new ArrayList<>();
    for (int count : new int[] {2, 50, 500}) {
      problems.add(modules(count));
    }
    problems.add(counters(1));
    problems.add(counters(3));
    problems.add(problem("40 rounds", PETERSON.formatted("", 40, "", "")));
    return problems;
  }

  /** With modules that the property does not touch, each with a queue, a mutex and a thread. */
  static Problem modules(int count) {
    String text = PETERSON.formatted(repeat(MODULE, count), 2, "", repeat("  start$();\n", count));
    return problem(count + " modules", text);
  }

  /** With shared statistics that the contenders themselves keep, between their rounds. */
  static Problem counters(int count) {
    String updates = repeat("    tally$ += me + $ + 1;\n", count);
    String text = PETERSON.formatted(repeat("int tally$;\n", count), 3, updates, "");
    return problem(count + (count == 1 ? " counter" : " counters"), text);
  }

  private static Problem problem(String name, String text) {
    return Problem.of(name, new SourceFile("generated.c", text)).get(0);
  }

  private static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(number -> template.replace("$", Integer.toString(number)))
        .collect(Collectors.joining());
  }
}
