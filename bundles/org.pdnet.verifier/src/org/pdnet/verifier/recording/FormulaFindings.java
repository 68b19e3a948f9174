package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Truth;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.run.Atom;
import org.pdnet.verifier.trace.Delta;

/** Says how a run falsifies a formula: by a step, by ending, or by what its loop never does. */
final class FormulaFindings {
  private final Scene scene;
  private final History history;
  private final Parties parties;

  FormulaFindings(Scene scene, History history, Parties parties) {
    this.scene = scene;
    this.history = history;
    this.parties = parties;
  }

  String sentence(Violation.Falsified falsified) {
    Set<String> atoms = scene.truths().keySet();
    if (falsified.badPrefix().isPresent()) {
      return badPrefix() + truths(", where ", atoms, " is ");
    }
    if (scene.marking.hasEnded()) {
      Event last = history.last().orElseThrow();
      parties.add(last, "ends the program");
      return "The program ends at " + Parties.at(last) + truths(", so ", atoms, " stays ");
    }
    Collection<Wait> waits = scene.waits.byThread().values();
    if (waits.size() == scene.marking.liveThreads().size()) {
      return parties.addWaits(waits, "waits for ever for") + truths(", so ", atoms, " stays ");
    }
    String steady = truths(", so ", history.steadyAtoms, " stays ");
    return loop() + (steady.isEmpty() ? changing(atoms) : steady);
  }

  private String badPrefix() {
    List<String> arrivals = new ArrayList<>();
    scene.atoms().forEach((text, atom) -> addArrivals(text, atom, arrivals));
    if (history.last().isEmpty()) {
      if (arrivals.isEmpty()) {
        Token main = scene.marking.liveThreads().get(0);
        parties.add(next(main), "is about to start");
      }
      return "The formula fails in the first state";
    }
    Event last = history.last().get();
    if (arrivals.isEmpty()) {
      arrivals.add(
          parties.add(last, "runs '" + last.transition().text() + "'") + " at " + Parties.at(last));
    }

    return "The formula fails once " + Parties.list(arrivals);
  }

  private void addArrivals(String text, Atom atom, List<String> arrivals) {
    for (Token thread : scene.marking.liveThreads()) {
      if (atom instanceof Atom.Next next
          && scene.interpreter.isNext(scene.marking, thread, next) == Truth.YES) {
        Event event = next(thread);
        parties.add(event, "makes '" + text + "' true");
        String arrival = scene.naming.thread(thread.number()) + " is at " + Parties.at(event);
        if (!arrivals.contains(arrival)) {
          arrivals.add(arrival);
        }
      }
    }
  }

  /** A thread that waits for another to end is named only if no other thread stands still. */
  private String loop() {
    List<String> idle = new ArrayList<>();
    List<Wait> joins = new ArrayList<>();
    for (Token thread : scene.marking.liveThreads()) {
      Wait wait = history.waits.get(thread.number());
      if (history.loopers.containsKey(thread.number())) {
        continue;
      }
      if (!history.waits.containsKey(thread.number())) {
        idle.add(parties.add(next(thread), "could run but is never scheduled"));
      } else if (Parties.isJoin(wait)) {
        joins.add(wait);
      } else {
        boolean stuck = history.stuck.contains(thread.number());
        idle.add(parties.addWait(wait, stuck ? "waits for ever for" : "starves waiting for"));
      }
    }
    String looping = loopers();
    if (idle.isEmpty() && !joins.isEmpty()) {
      idle.add(parties.addWaits(joins, "waits for ever for"));
    }
    return idle.isEmpty() ? looping : Parties.list(idle) + " while " + looping;
  }

  private String loopers() {
    List<String> phrases = new ArrayList<>();
    List<String> plain = new ArrayList<>();
    for (Event event : history.loopers.values()) {
      List<String> variables = history.spinsOn(event.thread());
      if (variables.isEmpty()) {
        parties.add(event, "loops for ever");
        plain.add(scene.naming.thread(event.thread()));
      } else {
        phrases.add(parties.add(event, "spins for ever on " + Parties.list(variables)));
      }
    }
    if (!plain.isEmpty()) {
      phrases.add(Parties.list(plain) + (plain.size() == 1 ? " loops" : " loop") + " for ever");
    }
    return Parties.list(phrases);
  }

  private Event next(Token thread) {
    return new Event(thread.number(), scene.interpreter.net().transition(thread.position()));
  }

  private String truths(String lead, Set<String> atoms, String verb) {
    List<String> phrases = new ArrayList<>();
    Set<String> values = new LinkedHashSet<>();
    scene
        .truths()
        .forEach(
            (atom, holds) -> {
              if (atoms.contains(atom)) {
                phrases.add("'" + atom + "'" + verb + holds);
                scene.valuesIn(Objects.requireNonNull(scene.atoms().get(atom))).stream()
                    .filter(scalar -> !history.isChanging(scalar.slot()))
                    .forEach(scalar -> values.add(addLastWrite(scalar)));
              }
            });

    String with = values.isEmpty() ? "" : " (" + Parties.list(List.copyOf(values)) + ")";
    return phrases.isEmpty() ? "" : lead + Parties.list(phrases) + with;
  }

  /**
   * Adds the step that gave a variable its value, which is often the bug, and returns the value.
   */
  private String addLastWrite(Delta.Assign scalar) {
    String equation = Watches.equation(scalar);
    if (history.lastWrites.containsKey(scalar.slot())
        && !parties.has(history.lastWrites.get(scalar.slot()))) {
      parties.add(history.lastWrites.get(scalar.slot()), "writes " + equation);
    }
    return equation;
  }

  private static String changing(Set<String> atoms) {
    List<String> phrases = atoms.stream().map(atom -> "'" + atom + "' keeps changing").toList();
    return phrases.isEmpty() ? "" : ", and " + Parties.list(phrases);
  }
}
