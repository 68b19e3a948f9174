package org.pdnet.verifier.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;

/** Guesses from a few random runs why a search had too many states. */
final class Growth implements Observer {
  private static final int STEPS = 20_000;
  private static final long MAX_NANOS = 150_000_000;
  private static final int MANY_VALUES = 500;
  private static final int MANY_THREADS = 8;

  private final IntPredicate kept;
  private final Random random = new Random(1);
  private final Map<Integer, Set<Long>> values = new HashMap<>();
  private Optional<Transition> spawn = Optional.empty();
  private int threads;

  /** A statement that is to blame, and a phrase that says so. */
  record Cause(Location location, String phrase) {}

  private Growth(IntPredicate kept) {
    this.kept = kept;
  }

  /** Blames one of the kept transitions, if one stands out. */
  static Optional<Cause> find(Net net, IntPredicate kept, BooleanSupplier stop) {
    Growth growth = new Growth(kept);
    Interpreter interpreter = new Interpreter(net, false);
    Marking marking = interpreter.start();
    long start = System.nanoTime();
    for (int i = 0;
        i < STEPS && System.nanoTime() - start < MAX_NANOS && !stop.getAsBoolean();
        i++) {
      marking = marking.hasEnded() ? interpreter.start() : marking;
      growth.step(interpreter, marking);
    }
    return growth.counter(net).or(growth::crowd);
  }

  @Override
  public void firing(Token thread, Transition transition) {
    if (!kept.test(transition.id())) {
      return;
    }
    Action action = transition.action();
    if (action instanceof Action.Spawn) {
      spawn = Optional.of(transition);
    } else if (action instanceof Action.Store store) {
      note(thread, transition, store.value());
    } else if (action instanceof Action.Assign assign) {
      note(thread, transition, assign.value());
    }
  }

  private void step(Interpreter interpreter, Marking marking) {
    List<Token> live = marking.liveThreads();
    threads = Math.max(threads, live.size());
    // Main gets more turns, so that it starts threads faster than they end.
    Token thread = live.get(random.nextBoolean() ? 0 : random.nextInt(live.size()));
    Chooser any =
        (transition, domain) ->
            OptionalLong.of(domain.values().get(random.nextInt(domain.values().size())));
    interpreter.fire(marking, thread, any, this);
  }

  /** The operands stand in for the value, which has as many different ones. */
  private void note(Token thread, Transition transition, Expr value) {
    long[] hash = {0};
    value.walk(
        part -> {
          if (part instanceof Expr.Register register) {
            hash[0] = 31 * hash[0] + thread.frame().register(register.index());
          }
        });
    values.computeIfAbsent(transition.id(), key -> new HashSet<>()).add(hash[0]);
  }

  private Optional<Cause> counter(Net net) {
    return values.entrySet().stream()
        .filter(entry -> entry.getValue().size() >= MANY_VALUES)
        .map(entry -> net.transition(entry.getKey()))
        .min(Comparator.comparingInt(Transition::id))
        .map(step -> cause(step, "kept giving new values"));
  }

  private Optional<Cause> crowd() {
    return spawn
        .filter(step -> threads >= MANY_THREADS)
        .map(step -> cause(step, "led to " + threads + " threads at once"));
  }

  private static Cause cause(Transition step, String effect) {
    Location at = step.location();
    return new Cause(
        at,
        "in a trial run, %s at %s:%d %s"
            .formatted(Reasons.quoted(step), at.file(), at.line(), effect));
  }
}
