package org.pdnet.slicer.inputs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pdnet.core.arcs.Definitions;
import org.pdnet.core.arcs.Extent;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.arcs.ReadWriteArcs;
import org.pdnet.core.net.Access;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Expr;
import org.pdnet.core.net.Routine;

/**
 * Follows an input forwards, through registers, calls, threads and memory, to wherever it is
 * observed. A <em>holder</em> is a value of {@link Definitions}, or a transition that writes
 * memory; such a transition defines no value, so its id is free.
 */
final class Spread {
  private static final int MAX_TAINTS = 20_000;
  private static final int MAX_TAINTS_WHEN_WEARY = 100;

  /** More views than this in one holder come from a loop that keeps changing the value. */
  private static final int MAX_VIEWS = 6;

  private static final int MAX_STEPS = 24;

  private record Held(int holder, Taint taint) {}

  private final Analysis analysis;
  private final Flow flow;
  private final Definitions definitions;
  private final int input;
  private final View whole;
  private final Optional<Reach> reach;
  private final Observations observations;
  private final Map<Integer, List<Taint>> held = new HashMap<>();
  private final Deque<Held> work = new ArrayDeque<>();

  private Spread(Analysis analysis, int input, Interval values, Optional<Reach> reach) {
    this.analysis = analysis;
    this.flow = analysis.flow;
    this.definitions = analysis.arcs.definitions();
    this.input = input;
    this.whole = View.of(values);
    this.reach = reach;
    this.observations = new Observations(analysis);
  }

  /**
   * How an input's values are observed, given where they can take their thread if that is known.
   */
  static Observations of(Analysis analysis, int input, Interval values, Optional<Reach> reach) {
    return new Spread(analysis, input, values, reach).run();
  }

  private Observations run() {
    Taint first = new Taint(whole, true, reach.isPresent());
    add(input, first);
    if (flow.action(input) instanceof Action.Load) {
      // The value stays in memory, where it has taken the place of the indeterminate bits.
      fromMemory(input, first.near() && isConfined(input) ? first : first.far());
    }
    int budget = analysis.isWeary() ? MAX_TAINTS_WHEN_WEARY : MAX_TAINTS;
    while (!work.isEmpty()) {
      if (budget-- == 0) {
        observations.observe(whole);
        break;
      }
      analysis.spend(1);
      Held next = work.removeFirst();
      if (isMemory(next.holder())) {
        fromMemory(next.holder(), next.taint());
      } else {
        fromRegister(next.holder(), next.taint());
      }
    }
    return observations;
  }

  private boolean isMemory(int holder) {
    return definitions.isDefinition(holder) && !(flow.action(holder) instanceof Action.Defining);
  }

  private void add(int holder, Taint taint) {
    List<Taint> known = held.computeIfAbsent(holder, unused -> new ArrayList<>());
    Taint kept = taint.near() && !staysNear(holder) ? taint.far() : taint;
    if (known.contains(kept)) {
      return;
    }
    if (known.size() >= MAX_VIEWS || kept.view().steps().size() > MAX_STEPS) {
      kept = new Taint(whole, false, kept.near());
    }
    if (!known.contains(kept)) {
      known.add(kept);
      work.addLast(new Held(holder, kept));
    }
  }

  /** A register's value that the input dominates always stems from its latest reading. */
  private boolean staysNear(int holder) {
    if (isMemory(holder)) {
      return isConfined(holder);
    }
    int site = definitions.site(holder);
    return reach.get().isDoomed()
        || holder == input
        || site != input && flow.dominators().dominates(input, site);
  }

  private boolean isConfined(int writer) {
    return reach.get().isDoomed() && analysis.writesPrivately(writer);
  }

  private boolean canRead(int transition, Taint taint) {
    return !taint.near() || reach.get().contains(transition);
  }

  private void fromRegister(int value, Taint taint) {
    for (Uses.Merging merging : analysis.uses.mergings(value)) {
      if (!taint.near() || reach.get().passes(merging.from(), definitions.site(merging.merge()))) {
        add(merging.merge(), taint);
      }
    }
    for (int reader : analysis.uses.readers(value)) {
      if (!canRead(reader, taint)) {
        continue;
      }
      Predicate<Expr> holds =
          leaf -> leaf instanceof Expr.Register at && definitions.value(reader, at) == value;
      List<Expr> operands = flow.action(reader).operands();
      for (int i = 0; i < operands.size(); i++) {
        for (Taint operand : observations.through(reader, operands.get(i), holds, taint)) {
          use(reader, i, operand);
        }
      }
    }
  }

  /** An operand of a transition has a taint. Whatever is not just passed on is observed. */
  private void use(int id, int operand, Taint taint) {
    Action action = flow.action(id);
    Routine started = flow.started(id);
    if (action instanceof Action.Assign || action instanceof Action.Store && operand == 1) {
      add(id, taint);
    } else if (action instanceof Action.Fill && operand == 1) {
      add(id, taint.mixed());
    } else if (action instanceof Action.Branch || action instanceof Action.Await) {
      observations.observeTruth(id, List.of(taint));
    } else if (started != null) {
      int parameter = analysis.uses.parameter(started, operand);
      if (parameter >= 0) {
        add(parameter, taint.far());
      }
    } else if (action instanceof Action.Return) {
      for (int caller : flow.starters(flow.net().routineOf(id))) {
        if (flow.action(caller) instanceof Action.Call) {
          add(caller, taint.far());
        }
      }
    } else if (action instanceof Action.Exit) {
      analysis.uses.joins().forEach(join -> add(join, taint.far()));
    } else {
      observations.observe(id, List.of(taint));
    }
  }

  private void fromMemory(int writer, Taint taint) {
    ReadWriteArcs arcs = analysis.arcs.readWrite();
    List<Extent> written = analysis.written(writer);
    for (int reader : arcs.readers().touching(written)) {
      if (!canRead(reader, taint)) {
        continue;
      }
      analysis.spend(1);
      Action action = flow.action(reader);
      if (action instanceof Action.Load load) {
        boolean intact =
            analysis.cells.areWhole(reader) && isInStep(writer, arcs.ref(reader), load.access());
        // To read its own filling again takes a load nowhere that the first reading did not.
        if (!intact || reader != writer) {
          add(reader, loaded(taint, intact, load.access()));
        }
      } else if (action instanceof Action.Copy) {
        add(reader, taint.mixed());
      } else {
        observations.observe(reader, List.of(taint.mixed()));
      }
    }
    if (!taint.near() || !reach.get().isDiscarded()) {
      for (Expr atom : analysis.atoms) {
        atom.walk(part -> intoAtom(atom, part, writer, taint));
      }
    }
  }

  private boolean isInStep(int writer, List<Extent> read, Access access) {
    return !(flow.action(writer) instanceof Action.Load)
        || analysis.cells.isInStep(read, access, writer);
  }

  private void intoAtom(Expr atom, Expr part, int writer, Taint taint) {
    List<Extent> written = analysis.written(writer);
    if (part instanceof Expr.Read read) {
      List<Extent> extents =
          analysis.arcs.readWrite().at(-1, read.address(), read.access().bytes());
      if (extents.stream().anyMatch(extent -> written.stream().anyMatch(extent::overlaps))) {
        boolean intact =
            analysis.cells.areWhole(extents, read.access())
                && isInStep(writer, extents, read.access());
        Taint seen = loaded(taint, intact, read.access());
        observations.observeTruth(-1, observations.through(-1, atom, leaf -> leaf == part, seen));
      }
    }
  }

  private static Taint loaded(Taint taint, boolean whole, Access access) {
    return whole ? taint.then(new Step.Wrap(access.bits(), access.signed())) : taint.mixed();
  }
}
