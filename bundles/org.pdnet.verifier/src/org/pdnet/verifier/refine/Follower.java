package org.pdnet.verifier.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.interpreter.Choices;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Ending;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Transition;
import org.pdnet.core.run.Move;
import org.pdnet.core.run.Rules;
import org.pdnet.core.run.Run;
import org.pdnet.slicer.Slice;

/** A run of the whole net under construction, and the dropped steps that fill its gaps. */
final class Follower {
  /** How many rounds of loops that may never end a thread is given to get anywhere. */
  private static final int PATIENCE = 500;

  private static final int MAX_MOVES = 5_000_000;
  private static final int MAX_TRIES = 32;

  final Interpreter interpreter;
  final Marking marking;
  final List<Move> moves = new ArrayList<>();

  /** Dropped reads that have fixed indeterminate bits, which the slice was free to choose. */
  final Set<Integer> guesses = new HashSet<>();

  private final Arcs arcs;
  private final Slice slice;
  private final Observer untilKept;

  /** What a thread's next step would be. */
  enum Next {
    /** Dropped code only, after which the run goes on. */
    DROPPED,
    /** Dropped code that ends the run. */
    HALTS,
    /** It gets to a kept transition. */
    KEPT,
    /** It is disabled in dropped code. */
    BLOCKED,
    /** Dropped code fails, or leaves the run undecided. */
    FAILS
  }

  /** A step that was tried and undone. */
  record Probe(Next next, Firing firing) {}

  Follower(Arcs arcs, Slice slice, Rules rules) {
    this.arcs = arcs;
    this.slice = slice;
    interpreter = new Interpreter(arcs.net(), rules.spuriousWakeups());
    marking = interpreter.start();
    untilKept =
        new Observer() {
          @Override
          public boolean stopsBefore(Transition transition) {
            return slice.keeps(transition.id());
          }
        };
  }

  /** The run so far. */
  Run run(int loopStart) {
    return new Run(List.copyOf(moves), loopStart);
  }

  /** Looks at a thread's next step, under the first choices that let it go on. */
  Probe probe(Token thread) {
    Choices choices = new Choices();
    Probe first = probe(thread, choices);
    Probe latest = first;
    for (int tries = 0; latest.next() != Next.DROPPED && latest.next() != Next.KEPT; tries++) {
      if (tries == MAX_TRIES || !choices.advance()) {
        return first;
      }
      latest = probe(thread, choices);
    }
    return latest;
  }

  private Probe probe(Token thread, Chooser chooser) {
    Firing firing =
        marking.tentatively(() -> interpreter.fire(marking, thread, chooser, untilKept));
    if (firing.ending() instanceof Ending.Stopped) {
      return new Probe(Next.KEPT, firing);
    }
    if (firing.blocked() || firing.spurious()) {
      return new Probe(Next.BLOCKED, firing);
    }
    boolean halts = firing.last().action() instanceof Action.Halt;
    return new Probe(!firing.stepped() ? Next.FAILS : halts ? Next.HALTS : Next.DROPPED, firing);
  }

  /** Takes a thread's next step if it is a dropped one that lets the run go on. */
  boolean tryStep(Token thread) {
    if (marking.hasEnded() || thread.hasExited()) {
      return false;
    }
    Probe probe = probe(thread);
    if (probe.next() == Next.DROPPED) {
      take(probe, new Laps());
    }
    return probe.next() == Next.DROPPED;
  }

  /**
   * Takes a thread through dropped code, with the help of the others' dropped steps where it waits
   * for them.
   *
   * @return its next step then, unless it has exited: one that is kept, halts, fails or is blocked
   */
  Optional<Probe> advance(Token thread) {
    Laps own = new Laps();
    Map<Integer, Laps> helpers = new HashMap<>();
    while (!marking.hasEnded() && !thread.hasExited()) {
      Probe probe = probe(thread);
      boolean moved = probe.next() == Next.DROPPED;
      if (moved) {
        take(probe, own);
      } else if (probe.next() != Next.BLOCKED) {
        return Optional.of(probe);
      }
      if (own.count > PATIENCE) {
        throw new Obstacle(own.headers);
      }
      // A loop that has gone round a few times may be waiting for another thread.
      boolean helped = (!moved || own.count > 4) && help(thread, helpers);
      if (!moved && !helped) {
        return Optional.of(probe);
      }
    }
    return Optional.empty();
  }

  /** Takes a thread up to its next kept step. */
  void arrive(Token thread) {
    Optional<Probe> probe = advance(thread);
    if (probe.isEmpty() || probe.get().next() != Next.KEPT) {
      throw new Obstacle(probe.map(this::culprits).orElse(List.of()));
    }
  }

  /** What keeps a step from going on. */
  List<Integer> culprits(Probe probe) {
    int wait = probe.firing().spurious() ? -1 : probe.firing().last().id();
    return wait < 0 ? wakes(probe.firing().move()) : List.of(wait);
  }

  /** Takes a step that was probed. */
  void take(Probe probe) {
    take(probe, new Laps());
  }

  /** Goes on to the end of a dropped critical region, as the slice takes its mutex to be free. */
  private void take(Probe probe, Laps laps) {
    Token thread = marking.thread(probe.firing().move().thread()).orElseThrow();
    fire(thread, probe, laps);
    while (!marking.hasEnded() && !heldBy(thread).isEmpty() && laps.count <= PATIENCE) {
      Probe next = probe(thread);
      if (next.next() != Next.DROPPED) {
        return;
      }
      fire(thread, next, laps);
    }
  }

  /** The dropped locks by which threads hold kept mutexes now. */
  List<Integer> heldLocks() {
    return marking.liveThreads().stream().flatMap(thread -> heldBy(thread).stream()).toList();
  }

  private List<Integer> heldBy(Token thread) {
    return thread.hasExited() ? List.of() : slice.droppedLocksRound(thread.position());
  }

  private void fire(Token thread, Probe probe, Laps laps) {
    if (moves.size() % 1024 == 0) {
      arcs.checkCancelled();
    }
    if (moves.size() > MAX_MOVES) {
      throw new Obstacle();
    }
    Move move = probe.firing().move();
    Chooser chooser = noting(Chooser.of(move.choices()));
    interpreter.fire(marking, thread, chooser, laps);
    moves.add(move);
  }

  /** The same choices, with a note of each dropped read that takes one. */
  Chooser noting(Chooser chooser) {
    return (transition, domain) -> {
      if (transition.action() instanceof Action.Load && !slice.keeps(transition.id())) {
        guesses.add(transition.id());
      }
      return chooser.choose(transition, domain);
    };
  }

  private List<Integer> wakes(Move move) {
    List<Integer> found = new ArrayList<>();
    Observer watch =
        new Observer() {
          @Override
          public void firing(Token thread, Transition transition) {
            if (transition.action() instanceof Action.Wake) {
              found.add(transition.id());
            }
          }
        };
    marking.tentatively(() -> interpreter.fire(marking, move, watch));
    return found;
  }

  private boolean help(Token helped, Map<Integer, Laps> helpers) {
    boolean any = false;
    for (Token helper : marking.liveThreads()) {
      Laps laps = helpers.computeIfAbsent(helper.number(), unused -> new Laps());
      if (helper != helped && laps.count <= PATIENCE && !marking.hasEnded()) {
        Probe probe = probe(helper);
        if (probe.next() == Next.DROPPED) {
          take(probe, laps);
          any = true;
        }
      }
    }
    return any;
  }

  /** Counts how often a thread goes round loops that may never end. */
  private final class Laps implements Observer {
    private final Set<Integer> seen = new HashSet<>();
    private final Set<Integer> headers = new HashSet<>();
    private int count;

    @Override
    public void firing(Token thread, Transition transition) {
      boolean repeats =
          slice.mayLoop(transition.id()) || transition.action() instanceof Action.Call;
      if (repeats && !seen.add(transition.id())) {
        headers.add(transition.id());
        count++;
      }
    }
  }
}
