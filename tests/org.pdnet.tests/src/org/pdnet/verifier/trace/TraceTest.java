package org.pdnet.verifier.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  private final Trace trace = Traces.sample();

  @Test
  void showsVariablesAsTreesWithChangesMarked() {
    Variable queue = trace.snapshot(2).shared().get(0);

    assertThat(queue.value()).isEqualTo("{items = {0, 7}, size = 0}");
    assertThat(queue.children()).extracting(Variable::changed).containsExactly(true, false);
    assertThat(queue.children().get(0).children())
        .extracting(Variable::name)
        .containsExactly("[9]", "[10]");
    assertThat(trace.snapshot(0).shared().get(0).changed()).isFalse();
  }

  @Test
  void followsPointers() {
    Snapshot state = trace.snapshot(2);
    Variable pointer = state.find(new Slot("main", 1, "p")).orElseThrow();

    assertThat(pointer.target().flatMap(state::find).map(Variable::value)).contains("7");
  }

  @Test
  void returningEndsTheCallAndItsLocals() {
    assertThat(trace.snapshot(2).threads().get(0).stack())
        .extracting(ThreadState.Frame::function)
        .containsExactly("put", "main");
    Snapshot last = trace.snapshot(3);
    assertThat(last.threads().get(0).location()).contains(Traces.line(2));
    assertThat(last.find(new Slot("main", 1, "p"))).isEmpty();
    assertThat(last.shared().get(0).value()).isEqualTo("{size = 0}");
    assertThat(last.threads().get(0).waitsFor()).isEqualTo("mutex m");
    assertThat(last.atoms()).containsEntry("x", true);
  }

  @Test
  void findsChangesOfParts() {
    assertThat(trace.nextChange(Slot.shared("queue"), 0)).hasValue(2);
    assertThat(trace.previousChange(Slot.shared("queue"), 3)).hasValue(2);
    assertThat(trace.nextChange(Slot.shared("queue.item"), 0)).isEmpty();
  }

  @Test
  @Timeout(60)
  void jumpsAnywhereInLongTraces() {
    Trace counting = Traces.counting(100_000);

    new Random(1)
        .ints(2000, 0, 100_001)
        .forEach(
            position ->
                assertThat(counting.snapshot(position).find(Traces.COUNT).map(Variable::value))
                    .contains("" + position));
  }

  @Test
  void noticesThatSourcesHaveChanged(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.c"), "int x;");
    Source source = Source.of("a.c", file, Files.readAllBytes(file));

    assertThat(source.hasChanged()).isFalse();
    Files.writeString(file, "int y;");
    assertThat(source.hasChanged()).isTrue();
    Files.delete(file);
    assertThat(source.hasChanged()).isTrue();
  }
}
