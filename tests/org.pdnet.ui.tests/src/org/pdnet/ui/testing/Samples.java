package org.pdnet.ui.testing;

/** Small programs that several tests verify. */
public final class Samples {
  /** The update on line 7 can be lost. Line 6 has no bearing on that. */
  public static final String RACE =
      """
      #include <pthread.h>
      int count, noise;
      //@ ltl both: F count == 2
      //@ ltl bounded: G count <= 2
      void *add(void *unused) {
        noise = 1;
        count = count + 1;
        return 0;
      }
      int main(void) {
        pthread_t a, b;
        pthread_create(&a, 0, add, 0);
        pthread_create(&b, 0, add, 0);
        pthread_join(a, 0);
        pthread_join(b, 0);
      done:
        return 0;
      }
      """;

  /** No search of it ends. */
  public static final String ENDLESS =
      """
      unsigned long n;
      //@ ltl even: G n != 1
      int main(void) {
        for (;;) n += 2;
      }
      """;

  /** Fails on line 3. */
  public static final String FAILING =
      """
      #include <assert.h>
      int main(void) {
        assert(1 > 2);
      }
      """;

  /** Allocates on line 3, frees on line 4, and uses the block on line 5. */
  public static final String DANGLING =
      """
      #include <stdlib.h>
      int main(void) {
        int *cell = malloc(sizeof *cell);
        free(cell);
        *cell = 1;
      }
      """;

  private Samples() {}
}
