package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Frame;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Activation;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

/** One thread's calls as the user wrote them: with those expanded in place, and no library's. */
final class CallStack {
  private final Net net;
  private final Marking marking;
  private final Token thread;
  private final String name;
  private final Naming naming;
  private final Watches watches;
  private final Consumer<Delta> out;
  private final List<Call> calls = new ArrayList<>();

  /** For each frame seen so far, outermost first, the depth of its first call. */
  private final List<Base> bases = new ArrayList<>();

  private record Base(Frame frame, int depth) {}

  private record Position(Frame frame, Activation activation, Location location) {}

  /** A call, with the register value last shown for each local in scope, and its objects. */
  private static final class Call {
    final Map<String, Long> values = new HashMap<>();
    final Map<String, Block> objects = new HashMap<>();
    Position position;

    Call(Position position) {
      this.position = position;
    }
  }

  CallStack(Scene scene, Token thread) {
    net = scene.interpreter.net();
    marking = scene.marking;
    naming = scene.naming;
    watches = scene.watches;
    out = scene.out;
    this.thread = thread;
    name = naming.thread(thread.number());
  }

  int depth() {
    return Math.max(0, calls.size() - 1);
  }

  /** Where each call but the outermost was made, innermost first. */
  List<Location> callSites() {
    List<Location> sites = new ArrayList<>();
    for (int depth = calls.size() - 2; depth >= 0; depth--) {
      sites.add(calls.get(depth).position.location);
    }
    return sites;
  }

  /** Gives out the deltas that lead to the thread's present calls and locals. */
  void update() {
    List<Position> positions = new ArrayList<>();
    int base = changedPositions(positions);
    if (positions.isEmpty()) {
      // The library may run a thread's first and last steps outside any function of the user's.
      if (calls.isEmpty()) {
        Location start = net.transition(thread.position()).location();
        out.accept(new Delta.Move(name, 0, thread.start().name(), start));
      }
      return;
    }
    int same = 0;
    while (same < positions.size() && isSameCall(base + same, positions.get(same))) {
      same++;
    }
    boolean returned = calls.size() > base + same;
    while (calls.size() > base + same) {
      calls.remove(calls.size() - 1).objects.values().forEach(watches::drop);
    }
    for (int i = 0; i < positions.size(); i++) {
      Position position = positions.get(i);
      if (i >= same) {
        calls.add(new Call(position));
      }
      Call call = calls.get(base + i);
      // A move ends all deeper calls, so only the deepest that goes on can have one.
      if (i >= same || i == same - 1 && (returned || !call.position.equals(position))) {
        out.accept(
            new Delta.Move(name, base + i, position.activation.function(), position.location));
      }
      call.position = position;
      updateLocals(call, base + i);
    }
  }

  /** Forgets the calls of a thread that has ended. */
  void clear() {
    calls.forEach(call -> call.objects.values().forEach(watches::drop));
    calls.clear();
  }

  private boolean isSameCall(int depth, Position position) {
    return depth < calls.size()
        && calls.get(depth).position.frame == position.frame
        && calls.get(depth).position.activation == position.activation;
  }

  /**
   * Lists the calls of the frames that may have changed, so that deep recursion costs no more than
   * shallow. Returns the depth of the first.
   */
  private int changedPositions(List<Position> positions) {
    List<Frame> frames = new ArrayList<>(List.of(thread.frame()));
    Frame lowest = thread.frame();
    while (lowest.caller().isPresent() && !(isKnown(lowest) && frames.size() > 1)) {
      lowest = lowest.caller().get();
      frames.add(lowest);
    }
    int base = isKnown(lowest) ? bases.get(lowest.depth()).depth : 0;
    bases.subList(lowest.depth(), bases.size()).clear();
    for (int i = frames.size() - 1; i >= 0; i--) {
      int start = positions.size();
      bases.add(new Base(frames.get(i), base + start));
      Transition at = net.transition(i == 0 ? thread.position() : frames.get(i - 1).call());
      Location location = at.location();
      for (Activation each = at.activation(); each != null; each = each.caller()) {
        if (!each.library()) {
          positions.add(start, new Position(frames.get(i), each, location));
          location = each.callSite();
        }
      }
    }
    return base;
  }

  private boolean isKnown(Frame frame) {
    return frame.depth() < bases.size() && bases.get(frame.depth()).frame == frame;
  }

  private void updateLocals(Call call, int depth) {
    Map<String, Activation.Local> visible = new LinkedHashMap<>();
    for (Activation.Local local : call.position.activation.locals()) {
      if (isInScope(local.scope(), call.position.location)) {
        String unique = local.name();
        while (visible.putIfAbsent(unique, local) != null) {
          unique += "'";
        }
      }
    }
    for (String gone : List.copyOf(call.values.keySet())) {
      if (!visible.containsKey(gone)) {
        call.values.remove(gone);
        Optional.ofNullable(call.objects.remove(gone)).ifPresent(watches::drop);
        out.accept(new Delta.Remove(new Slot(name, depth, gone)));
      }
    }
    visible.forEach((path, local) -> show(call, local, new Slot(name, depth, path)));
  }

  private void show(Call call, Activation.Local local, Slot slot) {
    long value = call.position.frame.register(local.register().index());
    boolean changed = !Objects.equals(call.values.put(slot.path(), value), value);
    if (local.inMemory()) {
      marking
          .block(value)
          .filter(block -> block.isLive() && call.objects.put(slot.path(), block) != block)
          .ifPresent(block -> watches.watch(block, slot));
    } else if (changed) {
      out.accept(naming.assign(slot, local.type(), value));
    }
  }

  /** A local is not shown at its own declaration, where it has no value yet. */
  private static boolean isInScope(Location scope, Location at) {
    return !scope.file().equals(at.file())
        || (at.line() > scope.line() || at.line() == scope.line() && at.column() > scope.column())
            && (at.line() < scope.endLine()
                || at.line() == scope.endLine() && at.column() <= scope.endColumn());
  }
}
