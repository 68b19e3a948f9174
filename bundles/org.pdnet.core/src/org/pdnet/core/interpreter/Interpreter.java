package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Move;

/** Fires steps of a net, and says what is true of its markings. For one thread at a time. */
public final class Interpreter {
  /** The most sequences of choices that are tried to answer a question about one step. */
  private static final int MAX_TRIES = 1 << 17;

  private final Net net;
  private final boolean spuriousWakeups;
  private final Lookahead lookahead;

  /** An interpreter that does or does not let waits end for no reason. */
  public Interpreter(Net net, boolean spuriousWakeups) {
    this.net = net;
    this.spuriousWakeups = spuriousWakeups;
    lookahead = new Lookahead(net);
  }

  /** The net. */
  public Net net() {
    return net;
  }

  /** A new marking in the first state. */
  public Marking start() {
    return new Marking(net);
  }

  /** Fires the next step of one of the marking's live threads, with the given choices. */
  public Firing fire(Marking marking, Move move, Observer observer) {
    Token thread = marking.thread(move.thread()).orElseThrow();
    return fire(marking, thread, Chooser.of(move.choices()), observer);
  }

  /** Fires the next step of one of the marking's live threads. */
  public Firing fire(Marking marking, Token thread, Chooser chooser, Observer observer) {
    if (marking.hasEnded() || thread.hasExited()) {
      throw new IllegalArgumentException("thread " + thread.number() + " has ended");
    }
    return new Execution(marking, thread, chooser, observer, spuriousWakeups).run();
  }

  /** Whether the thread can step, without waking spuriously. */
  public Truth isEnabled(Marking marking, Token thread) {
    return lookahead.mayBlock(thread.position)
        ? anyStep(marking, thread, false, Observer.NONE, firing -> !firing.blocked())
        : Truth.YES;
  }

  /** Why the thread cannot step, if it surely cannot. */
  public Optional<Wait> waitOf(Marking marking, Token thread) {
    return waitOf(marking, thread, Observer.NONE);
  }

  /** The same, with an observer of the attempts that the answer rests on. */
  public Optional<Wait> waitOf(Marking marking, Token thread, Observer observer) {
    List<Firing> tries = new ArrayList<>();
    if (!lookahead.mayBlock(thread.position)
        || anyStep(marking, thread, false, observer, f -> tries.add(f) && !f.blocked())
            != Truth.NO) {
      return Optional.empty();
    }
    Firing first = tries.get(0);
    Ending.Blocked blocked = (Ending.Blocked) first.ending();
    boolean oneMutex = tries.stream().allMatch(firing -> firing.ending().equals(blocked));
    Event event = new Event(thread.number(), first.last());
    return Optional.of(new Wait(event, blocked.subject(), oneMutex ? blocked.holder() : 0));
  }

  /** The value of an atom's expression or a part of it, unless it cannot be evaluated. */
  public OptionalLong value(Marking marking, Expr expr) {
    try {
      return OptionalLong.of(Expressions.value(expr, marking, null));
    } catch (Interruption badRead) {
      return OptionalLong.empty();
    }
  }

  /** Whether an atom is true. */
  public Truth holds(Marking marking, Atom atom) {
    if (atom instanceof Atom.Value value) {
      OptionalLong result = value(marking, value.condition());
      return result.isEmpty() ? Truth.UNSURE : Truth.of(result.getAsLong() != 0);
    }
    Truth truth = Truth.NO;
    for (Token thread : marking.liveThreads()) {
      truth = truth.or(isNext(marking, thread, (Atom.Next) atom));
    }
    return truth;
  }

  /** Whether this thread makes the atom true. */
  public Truth isNext(Marking marking, Token thread, Atom.Next atom) {
    Set<Integer> targets = atom.transitions();
    if (lookahead.withinStep(thread.position).stream().noneMatch(targets::contains)) {
      return Truth.NO;
    }
    if (!atom.fireable()) {
      Observer stop = Observer.stoppingAt(targets);
      return anyStep(
          marking, thread, spuriousWakeups, stop, f -> f.ending() instanceof Ending.Stopped);
    }
    AtomicBoolean passed = new AtomicBoolean();
    Observer watch =
        new Observer() {
          @Override
          public void firing(Token token, Transition transition) {
            if (targets.contains(transition.id())) {
              passed.set(true);
            }
          }
        };
    return anyStep(marking, thread, false, watch, f -> passed.getAndSet(false) && !f.blocked());
  }

  /** A deadlock in this marking, if there surely is one. */
  public Optional<Violation.Deadlock> deadlock(Marking marking) {
    Map<Long, Wait> waits = new LinkedHashMap<>();
    List<Token> live = marking.liveThreads();
    for (Token thread : live) {
      waitOf(marking, thread).ifPresent(wait -> waits.put((long) thread.handle(), wait));
    }
    for (long start : waits.keySet()) {
      List<Wait> chain = new ArrayList<>();
      for (Wait wait = waits.get(start);
          wait != null && chain.size() < waits.size();
          wait = waits.get(wait.holder())) {
        chain.add(wait);
        if (wait.holder() == start) {
          return Optional.of(new Violation.Deadlock(chain, true));
        }
      }
    }
    return !live.isEmpty() && waits.size() == live.size()
        ? Optional.of(new Violation.Deadlock(List.copyOf(waits.values()), false))
        : Optional.empty();
  }

  /** A race between two threads' next steps, if one is found. */
  public Optional<Violation.Race> race(Marking marking) {
    List<Touch> earlier = new ArrayList<>();
    for (Token thread : marking.liveThreads()) {
      Set<Touch> touches = touches(marking, thread);
      for (Touch touch : touches) {
        for (Touch other : earlier) {
          if (touch.conflictsWith(other)) {
            return Optional.of(new Violation.Race(other, touch));
          }
        }
      }
      earlier.addAll(touches);
    }
    return Optional.empty();
  }

  /** Whether a run from this marking may yet fail an assumption; a no is certain. */
  public boolean mayDiscard(Marking marking) {
    return lookahead.mayDiscard(marking);
  }

  private Set<Touch> touches(Marking marking, Token thread) {
    Set<Touch> all = new LinkedHashSet<>();
    Set<Touch> attempt = new LinkedHashSet<>();
    Observer collect =
        new Observer() {
          @Override
          public void accessed(Touch touch) {
            attempt.add(touch);
          }
        };
    anyStep(
        marking,
        thread,
        false,
        collect,
        firing -> {
          if (!firing.blocked()) {
            all.addAll(attempt);
          }
          attempt.clear();
          return false;
        });
    return all;
  }

  /** Whether the thread's next step passes a test under some choices. It changes nothing. */
  private static Truth anyStep(
      Marking marking, Token thread, boolean spurious, Observer observer, Predicate<Firing> test) {
    Choices choices = new Choices();
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      if (test.test(
          marking.tentatively(
              () -> new Execution(marking, thread, choices, observer, spurious).run()))) {
        return Truth.YES;
      }
      if (!choices.advance()) {
        return choices.sampled().isPresent() ? Truth.UNSURE : Truth.NO;
      }
    }
    return Truth.UNSURE;
  }
}
