package org.pdnet.ui.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.pdnet.core.property.Check;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.testing.Samples;
import org.pdnet.ui.testing.Ui;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.ReportJson;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Verifier;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Trace;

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

  private static final String RACE =
      """
      #include <pthread.h>
      int slot;
      void *fill(void *unused) {
        slot = 1;
        return 0;
      }
      int main(void) {
        pthread_t t;
        pthread_create(&t, 0, fill, 0);
        return slot;
      }
      """;

  private static final String COUNT =
      """
      #include <assert.h>
      int count;
      int main(void) {
        while (count < 50000)
          count++;
        assert(count < 50000);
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
  void noStateOfTheDeadlockIsCutOff() throws Exception {
    verify(Request.builder().file(path(file("bank.c", DEADLOCK))).check(Check.DEADLOCK));
    GC gc = new GC(threads());
    int widest =
        Arrays.stream(threads().getItems())
            .mapToInt(item -> gc.stringExtent(item.getText(1)).x)
            .max()
            .orElseThrow();
    gc.dispose();
    int room = threads().getClientArea().width - threads().getColumn(0).getWidth();
    assertTrue(widest + 8 <= room, widest + " pixels in " + room);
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

  @Test
  void raceEndsWithBothAccessesAndClickingOneShowsItsThread() throws Exception {
    Trace trace = verify(Request.builder().file(path(file("race.c", RACE))).check(Check.RACES));
    assertTrue(labels().get(0).startsWith("Data race on slot"), labels().get(0));
    List<Finding.Party> pending = Replay.of(trace).roles().pending();
    assertEquals(
        List.of("fill#1:4", "main:10"),
        pending.stream().map(it -> it.thread() + ":" + it.location().line()).sorted().toList());
    for (int index : List.of(1, 0)) {
      clickRow(trace.steps().size() + 2 + index);
      assertEquals("race.c:" + pending.get(index).location().line(), caret());
    }
  }

  @Test
  void danglingUsePointsAtTheStepsThatAllocateAndFree() throws Exception {
    Path file = path(file("use.c", Samples.DANGLING));
    Trace trace = verify(Request.builder().file(file).check(Check.RUNTIME));
    assertEquals(
        List.of(3, 4),
        Replay.of(trace).roles().taken().keySet().stream()
            .map(stop -> trace.steps().get(stop - 1).location().line())
            .filter(line -> line < 5)
            .sorted()
            .toList());
    assertEquals(List.of("03", "04", "05"), marks().stream().map(it -> it.split(" ")[0]).toList());
  }

  @Test
  void theCommandLinesReportReplaysAsTheRunItself() throws Exception {
    Request.Builder request = Request.builder().file(path(file("bank.c", DEADLOCK)));
    Report report = Verifier.verify(request.check(Check.DEADLOCK).build(), Monitor.NONE);
    replay(report.results().get(0).trace().orElseThrow());
    final List<List<String>> direct = everyState();
    tool("Close");

    Path json = path(project.getFile("report.json"));
    ReportJson.save(report, json);
    withFile("org.pdnet.ui.replay.open", json);
    Ui.awaitEquals(2, () -> labels().size());
    awaitJobs();
    assertEquals(direct, everyState());
  }

  @Test
  void theCommandLinesReportOpensAsFileAndWarnsOnceItsSourceChanges() throws Exception {
    Path source = path(file("bank.c", DEADLOCK));
    Request request = Request.builder().file(source).check(Check.DEADLOCK).build();
    IFile saved = project.getFile("bank.pdtrace");
    ReportJson.save(Verifier.verify(request, Monitor.NONE), path(saved));
    project.refreshLocal(IResource.DEPTH_ONE, null);
    IDE.openEditor(Ui.page(), saved);
    Ui.awaitEquals("bank.c:9", () -> caret());
    press("HOME F5");
    assertTrue(progress().startsWith("Step 1 of "), progress());
    assertEquals(2, labels().size(), "no warning");
    tool("Close");
    Ui.page().closeAllEditors(false);

    Files.writeString(source, "// Changed behind the workspace's back.\n" + DEADLOCK);
    IDE.openEditor(Ui.page(), saved);
    Ui.awaitEquals(3, () -> labels().size());
    assertTrue(labels().get(2).startsWith("bank.c has changed"), labels().get(2));
  }

  @Test
  void longRunIsCrossedByItsTimeline() throws Exception {
    Trace trace = verify(Request.builder().file(path(file("n.c", COUNT))).check(Check.ASSERTIONS));
    assertTrue(trace.steps().size() >= 100_000, progress());
    assertHas(values(), "count | 50000");

    Event click = new Event();
    click.x = timeline().getSize().x / 2;
    timeline().notifyListeners(SWT.MouseDown, click);
    awaitJobs();
    assertEquals(25_000, Integer.parseInt(values().get(0).replace("count | ", "")), 100);
  }

  private static List<String> values() {
    return rows(variables()).stream().map(row -> row.replace(" *", "")).toList();
  }

  /** All that the view and the editor show, from the violation back to the start. */
  private static List<List<String>> everyState() throws Exception {
    List<List<String>> shown = new ArrayList<>();
    while (!progress().startsWith("Before")) {
      shown.addAll(List.of(labels(), rows(threads()), rows(variables()), marks()));
      tool("Step Back");
    }
    return shown;
  }

  private static Trace verify(Request.Builder request) throws Exception {
    var report = Verifier.verify(request.threads(1).build(), Monitor.NONE);
    Trace trace = report.results().get(0).trace().orElseThrow();
    replay(trace);
    return trace;
  }

  private static void assertHas(List<String> actual, String... expected) {
    assertTrue(actual.containsAll(List.of(expected)), actual.toString());
  }
}
