package org.pdnet.ui.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pdnet.core.property.Check;
import org.pdnet.ui.testing.Ui;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verifier;

/** What the view shows of counterexamples that the verifier found. */
class VerifiedReplayTest extends ReplayCase {
  private static final String DEADLOCK =
      """
      #include <pthread.h>

      struct account { pthread_mutex_t lock; int balance; };
      struct account checking = {.balance = 100}, savings = {.balance = 100};

      void transfer(struct account *from, struct account *to, int amount) {
        pthread_mutex_lock(&from->lock);
        from->balance -= amount;
        pthread_mutex_lock(&to->lock);
        to->balance += amount;
        pthread_mutex_unlock(&to->lock);
        pthread_mutex_unlock(&from->lock);
      }

      void *save(void *unused) {
        transfer(&checking, &savings, 30);
        return 0;
      }

      int main(void) {
        pthread_t saver;
        pthread_create(&saver, 0, save, 0);
        transfer(&savings, &checking, 10);
        return pthread_join(saver, 0);
      }
      """;

  private static final String LIVELOCK =
      """
      #include <pthread.h>

      int want[2], meals;
      //@ ltl progress: F meals > 0

      void dine(int me) {
        for (want[me] = 1; want[1 - me]; want[me] = 1)
          want[me] = 0; // After you.
        meals++;
        want[me] = 0;
      }

      void *guest(void *unused) { dine(1); return 0; }

      int main(void) {
        pthread_t t;
        pthread_create(&t, 0, guest, 0);
        dine(0);
        return pthread_join(t, 0);
      }
      """;

  @Test
  void deadlockShowsWhoHoldsAndWhoWaits() throws Exception {
    verify(Request.builder().file(path(file("bank.c", DEADLOCK))).check(Check.DEADLOCK));
    Ui.screenshot("replay-deadlock.png");
    assertTrue(labels().get(0).contains("main waits for mutex checking.lock"), labels().get(0));
    assertEquals("bank.c:9", caret());
    assertHas(marks(), "09 main waits for mutex checking.lock", "07 main holds mutex savings.lock");
    select(threads(), "main");
    expand(variables(), "to");
    assertHas(rows(threads()), "transfer() | bank.c:9", "main() | bank.c:23");
    assertHas(rows(variables()), "from | &savings", "to | &checking", "amount | 10");
    tool("Step Back");
    Ui.screenshot("replay-step.png");
  }

  @Test
  void livelockShowsItsLoopAndItsAtoms() throws Exception {
    verify(Request.builder().file(path(file("dinner.c", LIVELOCK))).annotation("progress"));
    assertEquals("meals > 0 | false", rows(variables()).get(0));
    expand(variables(), "want");
    press("M2+F8");
    Ui.screenshot("replay-lasso.png");
    assertEquals(
        2,
        rows(variables()).stream().filter(row -> row.endsWith("*")).count(),
        "the array and one element have changed");
    press("END F5");
    assertTrue(progress().startsWith("Step "), "round the loop again");
  }

  private static void verify(Request.Builder request) throws Exception {
    var report = Verifier.verify(request.threads(1).build(), Monitor.NONE);
    replay(report.results().get(0).trace().orElseThrow());
  }

  private static void assertHas(List<String> actual, String... expected) {
    assertTrue(actual.containsAll(List.of(expected)), actual.toString());
  }
}
