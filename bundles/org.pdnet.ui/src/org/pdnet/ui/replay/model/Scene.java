package org.pdnet.ui.replay.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.LockState;
import org.pdnet.verifier.trace.Snapshot;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.ThreadState;
import org.pdnet.verifier.trace.ThreadState.Frame;

/** All that is shown of the state at one stop. A big state takes a while to work out. */
public final class Scene {
  private final Replay replay;
  private final Snapshot state;
  private final List<Delta> deltas;

  /** Works out the state at the replay's stop. */
  public Scene(Replay replay) {
    this.replay = replay;
    state = replay.trace().snapshot(replay.position());
    deltas = replay.position() == 0 ? List.of() : replay.trace().deltas(replay.position());
  }

  /** The replay at this stop. */
  public Replay replay() {
    return replay;
  }

  /** The call to show unless the user picks another: where the first mark's thread is. */
  public Focus focus() {
    List<Mark> marks = marks();
    return new Focus(marks.isEmpty() ? "" : marks.get(0).thread(), 0);
  }

  /** The statement that a call is at. */
  public Optional<Location> location(Focus focus) {
    return frame(focus).map(Frame::location);
  }

  /** The lines to point at, starting with the one to bring into view. */
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    Optional<Step> step = replay.step(replay.stop());
    if (step.isPresent()) {
      String thread = step.get().thread();
      marks.add(new Mark(Mark.Kind.CURRENT, thread, step.get().location(), thread + " just ran"));
    } else if (replay.stop() == replay.end()) {
      for (Finding.Party party : replay.trace().finding().parties()) {
        marks.add(new Mark(Mark.Kind.VIOLATION, party.thread(), party.location(), party.message()));
      }
    }
    for (ThreadState thread : state.threads()) {
      Optional<Location> next = thread.location();
      if (next.isPresent() && marks.stream().noneMatch(m -> covers(m, thread, next.get()))) {
        String words = isBlocked(thread) ? "waits for " + thread.waitsFor() : "is here";
        marks.add(new Mark(Mark.Kind.NEXT, thread.name(), next.get(), thread.name() + " " + words));
      }
    }
    return marks;
  }

  /** The threads with their call stacks, and then the locks. */
  public List<Node> threads() {
    List<Node> nodes = new ArrayList<>();
    state.threads().forEach(thread -> nodes.add(thread(thread)));
    state.locks().forEach(lock -> nodes.add(lock(lock)));
    return nodes;
  }

  /** The formula's atoms, the shared variables, and the locals of one call. */
  public List<Node> variables(Focus focus) {
    List<Node> nodes = new ArrayList<>();
    state.atoms().forEach((atom, holds) -> nodes.add(atom(atom, holds)));
    Variables variables = new Variables(state);
    nodes.addAll(variables.nodes("shared", state.shared()));
    Optional<ThreadState> thread = state.thread(focus.thread());
    Optional<Frame> frame = frame(focus);
    if (thread.isPresent() && frame.isPresent()) {
      String key = "call/" + focus.thread() + "/" + frame.get().function();
      List<Node> locals = new ArrayList<>(variables.nodes(key, frame.get().variables()));
      locals.addAll(variables.nodes(key + "/own", thread.get().threadLocals()));
      if (!locals.isEmpty()) {
        String name = frame.get().function() + "()";
        String whose = "in " + focus.thread();
        nodes.add(new Node(key, Node.Kind.FRAME, name, whose, false, () -> locals, null));
      }
    }
    return nodes;
  }

  private Optional<Frame> frame(Focus focus) {
    return state
        .thread(focus.thread())
        .flatMap(t -> t.stack().stream().skip(focus.frame()).findFirst());
  }

  private static boolean covers(Mark mark, ThreadState thread, Location next) {
    return mark.thread().equals(thread.name())
        && Roles.sameLine(mark.location(), next)
        && (mark.kind() == Mark.Kind.VIOLATION || !isBlocked(thread));
  }

  private static boolean isBlocked(ThreadState thread) {
    return thread.status() == ThreadState.Status.BLOCKED;
  }

  private Node thread(ThreadState thread) {
    String name = thread.name();
    String key = "thread/" + name;
    if (thread.status() == ThreadState.Status.ENDED) {
      return Node.leaf(key, Node.Kind.ENDED, name, "ended", false);
    }
    return new Node(
        key,
        isBlocked(thread) ? Node.Kind.BLOCKED : Node.Kind.THREAD,
        name,
        isBlocked(thread)
            ? "waits for " + thread.waitsFor()
            : thread.location().map(at -> "at " + Words.place(at)).orElse(""),
        false,
        () -> IntStream.range(0, thread.stack().size()).mapToObj(i -> call(thread, i)).toList(),
        new Focus(name, 0));
  }

  private static Node call(ThreadState thread, int index) {
    Frame frame = thread.stack().get(index);
    return new Node(
        "thread/" + thread.name() + "/" + (thread.stack().size() - index),
        Node.Kind.FRAME,
        frame.function() + "()",
        Words.place(frame.location()),
        false,
        List::of,
        new Focus(thread.name(), index));
  }

  private Node lock(LockState lock) {
    boolean changed = deltas.contains(new Delta.Lock(lock));
    return Node.leaf("lock/" + lock.name(), Node.Kind.LOCK, lock.name(), Words.of(lock), changed);
  }

  private Node atom(String atom, boolean holds) {
    boolean changed = deltas.contains(new Delta.Truth(atom, holds));
    Node.Kind kind = holds ? Node.Kind.TRUE : Node.Kind.FALSE;
    return Node.leaf("atom/" + atom, kind, atom, String.valueOf(holds), changed);
  }
}
