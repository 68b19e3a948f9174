package org.pdnet.slicer;

import java.util.List;
import java.util.Locale;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.refine.Problem;
import org.pdnet.verifier.refine.Refinement;

/** Grows a program with modules that its properties do not touch. Run it to time that. */
public final class Growth {
  static final List<String> PROPERTIES = List.of("G inside <= 1", "G F inside == 0");

  private static final String CORE =
      """
      #include <pthread.h>
      pthread_mutex_t door;
      int inside;
      void *guest(void *arg) {
        for (;;) {
          pthread_mutex_lock(&door);
          inside++;
          inside--;
          pthread_mutex_unlock(&door);
        }
      }
      """;

  private static final String MODULE =
      """
      struct ring# { pthread_mutex_t lock; int slots[8], head; long total; } ring#;
      static void put#(struct ring# *r, int value) {
        pthread_mutex_lock(&r->lock);
        r->slots[r->head] = value;
        r->head = (r->head + 1) % 8;
        pthread_mutex_unlock(&r->lock);
      }
      static long sum#(struct ring# *r) {
        long sum = 0;
        for (int i = 0; i < 8; i++)
          sum += r->slots[i];
        return sum;
      }
      void *module#(void *arg) {
        for (int n = 0; ; n++) {
          put#(arg, n);
          if (n % 8 == 0)
            ring#.total += sum#(arg);
        }
      }
      pthread_t thread#;
      """;

  private Growth() {}

  /** Prints the best of some runs for each size and property. */
  public static void main(String[] args) {
    System.out.println("lines\tproperty\ttransitions\tkept\tstates\tbuild ms\tslice ms");
    for (String property : PROPERTIES) {
      for (int lines : new int[] {1100, 11_000}) {
        measure(program(lines), property);
      }
    }
  }

  /** A program of about so many lines. */
  static String program(int lines) {
    StringBuilder modules = new StringBuilder(CORE);
    StringBuilder main = new StringBuilder("int main(void) {\n  pthread_t a, b;\n");
    for (int i = 0; i < lines / (MODULE.lines().count() + 1); i++) {
      modules.append(MODULE.replace("#", "" + i));
      main.append("  pthread_create(&thread#, 0, module#, &ring#);\n".replace("#", "" + i));
    }
    main.append("  pthread_create(&a, 0, guest, 0);\n  pthread_create(&b, 0, guest, 0);\n");
    return modules + main.toString() + "  pthread_exit(0);\n}\n";
  }

  private static void measure(String text, String property) {
    long build = Long.MAX_VALUE;
    long slice = Long.MAX_VALUE;
    String sizes = "";
    for (int run = 0; run < 20; run++) {
      long start = System.nanoTime();
      Problem problem = Problem.of(text, property);
      build = Math.min(build, System.nanoTime() - start);
      Refinement.Result result = problem.check(new Rules(Fairness.WEAK, true), true);
      slice = Math.min(slice, result.sliceNanos());
      int kept = result.slice().orElseThrow().keptCount();
      sizes = problem.net().transitions().size() + "\t" + kept + "\t" + result.effort().states();
    }
    System.out.printf(
        Locale.ROOT,
        "%d\t%s\t%s\t%.1f\t%.1f%n",
        text.lines().count(),
        property,
        sizes,
        build / 1e6,
        slice / 1e6);
  }
}
