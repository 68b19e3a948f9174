package org.pdnet.verifier.refine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Truth;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Domain;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Atom;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.slicer.Slice;

/** Plays moves on a slice, and makes the whole net take the same kept steps in the same order. */
final class Lockstep {
  final Follower whole;
  final Marking sliced;

  /** The stand-ins that have guessed at a stall since this was last cleared. */
  final Set<Integer> guesses = new HashSet<>();

  private final Slice slice;
  private final Interpreter interpreter;

  /** The whole net's number for each thread of the slice. */
  private final List<Integer> numbers = new ArrayList<>(List.of(0));

  private final Set<Integer> guessedExits = new HashSet<>();
  private int keptSteps;

  Lockstep(Arcs arcs, Slice slice, Rules rules) {
    this.slice = slice;
    whole = new Follower(arcs, slice, rules);
    interpreter = new Interpreter(slice.net(), rules.spuriousWakeups());
    sliced = interpreter.start();
  }

  /** How many kept steps have been taken. */
  int keptSteps() {
    return keptSteps;
  }

  /** The whole net's thread for one of the slice, unless it has exited. */
  Optional<Token> twin(Token thread) {
    return whole.marking.thread(numbers.get(thread.number()));
  }

  /** Whether a thread of the slice is about to take a kept step. */
  boolean isAtKeptStep(Token thread) {
    return slice.origin(thread.position()) != Slice.STAND_IN;
  }

  /** Whether a thread of the slice makes an atom true. */
  boolean isAt(Token thread, Atom atom) {
    return atom instanceof Atom.Next next && interpreter.isNext(sliced, thread, next) != Truth.NO;
  }

  /** Whether a thread of the slice may be enabled. */
  boolean mayStep(Token thread) {
    return interpreter.isEnabled(sliced, thread) != Truth.NO;
  }

  /** Whether a thread of the slice has kept code ahead, but has not got there yet. */
  boolean isAboutToGoOn(Token thread) {
    Transition next = slice.net().transition(thread.position());
    return !isAtKeptStep(thread) && !next.next().isEmpty() && !next.next().contains(next.id());
  }

  /** The dropped stalls that a thread of the slice was guessed to get past to its exit. */
  Set<Integer> guessedExits() {
    return guessedExits;
  }

  /** Plays a move that goes on as usual. */
  void play(Move move) {
    if (!play(move, Set.of()).stepped()) {
      throw new Obstacle();
    }
  }

  /** Plays a move up to any of some transitions of the whole net. The two steps end alike. */
  Firing play(Move move, Set<Integer> targets) {
    Token thread =
        sliced.thread(move.thread()).filter(any -> !sliced.hasEnded()).orElseThrow(Obstacle::new);
    final int start = thread.position();
    Script script = new Script(move, targets);
    Firing firing = interpreter.fire(sliced, thread, script, script);
    if (!script.fired.isEmpty()) {
      follow(twin(thread).orElseThrow(Obstacle::new), script, firing);
    } else if (firing.last().action() instanceof Action.Halt) {
      halt(twin(thread), start);
    } else if (firing.stepped() && !thread.hasExited() && isAtKeptStep(thread)) {
      // From now on the thread is at that step's sites, so it has to be there in the whole net too.
      whole.arrive(twin(thread).orElseThrow(Obstacle::new));
    }
    if (!slice.guessedAt(start).isEmpty()) {
      guesses.add(start);
      if (thread.hasExited()) {
        guessedExits.addAll(slice.guessedAt(start));
      }
    }
    return firing;
  }

  private void halt(Optional<Token> thread, int standIn) {
    Optional<Follower.Probe> probe = thread.flatMap(whole::advance);
    if (probe.isPresent() && probe.get().next() == Follower.Next.HALTS) {
      whole.take(probe.get());
      return;
    }
    List<Integer> culprits = new ArrayList<>(slice.guessedAt(standIn));
    probe
        .filter(stop -> stop.next() != Follower.Next.KEPT)
        .ifPresent(stop -> culprits.addAll(whole.culprits(stop)));
    throw new Obstacle(culprits);
  }

  private void follow(Token thread, Script script, Firing expected) {
    whole.arrive(thread);
    Copy copy = new Copy(script);
    Firing firing = whole.interpreter.fire(whole.marking, thread, whole.noting(copy), copy);
    if (firing.ending().getClass() != expected.ending().getClass()
        || !copy.fired.equals(script.fired)) {
      int last = firing.last().id();
      if (!slice.keeps(last)) {
        throw new Obstacle(Set.of(last));
      }
      Set<Integer> culprits = new HashSet<>(whole.guesses);
      culprits.addAll(firing.blocked() ? whole.heldLocks() : List.of());
      throw new Obstacle(culprits);
    }
    whole.moves.add(firing.move());
    keptSteps++;
  }

  /** Takes a move's choices on the slice, and notes them and the kept transitions that fire. */
  private final class Script implements Chooser, Observer {
    private final Chooser given;
    private final Set<Integer> targets;
    private final List<Integer> fired = new ArrayList<>();
    private final Map<Integer, Deque<Long>> choices = new HashMap<>();

    Script(Move move, Set<Integer> targets) {
      given = Chooser.of(move.choices());
      this.targets = targets;
    }

    @Override
    public OptionalLong choose(Transition transition, Domain domain) {
      OptionalLong choice = given.choose(transition, domain);
      choice.ifPresent(choicesOf(slice.origin(transition.id()))::add);
      return choice;
    }

    @Override
    public boolean stopsBefore(Transition transition) {
      int origin = slice.origin(transition.id());
      if (origin != Slice.STAND_IN) {
        fired.add(origin);
      }
      return targets.contains(origin);
    }

    Deque<Long> choicesOf(int origin) {
      return choices.computeIfAbsent(origin, unused -> new ArrayDeque<>());
    }
  }

  /** Takes a script's choices on the whole net, and the first on offer where it has none. */
  private final class Copy implements Chooser, Observer {
    private final Script script;
    private final List<Integer> fired = new ArrayList<>();

    Copy(Script script) {
      this.script = script;
    }

    @Override
    public OptionalLong choose(Transition transition, Domain domain) {
      Deque<Long> choices = script.choicesOf(transition.id());
      if (choices.isEmpty()) {
        return Chooser.FIRST.choose(transition, domain);
      }
      long choice = choices.remove();
      boolean namesThread = transition.action() instanceof Action.Signal;
      return OptionalLong.of(namesThread ? numbers.get((int) choice) : choice);
    }

    @Override
    public boolean stopsBefore(Transition transition) {
      if (slice.keeps(transition.id())) {
        fired.add(transition.id());
        if (transition.action() instanceof Action.Spawn) {
          numbers.add(whole.marking.spawned());
        }
      }
      return script.targets.contains(transition.id());
    }
  }
}
