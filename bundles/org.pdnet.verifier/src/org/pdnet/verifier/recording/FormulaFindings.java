package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.interpreter.Truth;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.net.Action;
import org.pdnet.core.run.Atom;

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
    if (scene.waits().size() == scene.marking.liveThreads().size()) {
      List<String> waits = new ArrayList<>();
      scene
          .waits()
          .values()
          .forEach(wait -> waits.add(parties.addWait(wait, "waits for ever for")));
      return Parties.list(waits) + truths(", so ", atoms, " stays ");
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
    scene.atoms().forEach(this::addLastChange);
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

  private void addLastChange(String text, Atom atom) {
    Event event = history.lastChanges.get(text);
    if (event != null && atom instanceof Atom.Value && !history.last().equals(Optional.of(event))) {
      parties.add(event, "makes '" + text + "' " + scene.truths().get(text));
    }
  }

  /** A thread that waits for another to end is seldom the point, so it comes last or not at all. */
  private String loop() {
    List<String> idle = new ArrayList<>();
    for (Token thread : scene.marking.liveThreads()) {
      Wait wait = history.waits.get(thread.number());
      if (history.loopers.containsKey(thread.number())) {
        continue;
      }
      if (!history.waits.containsKey(thread.number())) {
        idle.add(parties.add(next(thread), "could run but is never scheduled"));
      } else if (!(wait.event().transition().action() instanceof Action.Join)) {
        boolean stuck = history.stuck.contains(thread.number());
        idle.add(parties.addWait(wait, stuck ? "waits for ever for" : "starves waiting for"));
      }
    }
    List<String> loopers = new ArrayList<>();
    for (Event event : history.loopers.values()) {
      parties.add(event, "loops for ever");
      loopers.add(scene.naming.thread(event.thread()));
    }
    String looping =
        Parties.list(loopers) + (loopers.size() == 1 ? " loops" : " loop") + " for ever";
    return idle.isEmpty() ? looping : Parties.list(idle) + " while " + looping;
  }

  private Event next(Token thread) {
    return new Event(thread.number(), scene.interpreter.net().transition(thread.position()));
  }

  private String truths(String lead, Set<String> atoms, String verb) {
    List<String> phrases = new ArrayList<>();
    scene
        .truths()
        .forEach(
            (atom, holds) -> {
              if (atoms.contains(atom)) {
                phrases.add("'" + atom + "'" + verb + holds);
              }
            });
    return phrases.isEmpty() ? "" : lead + Parties.list(phrases);
  }

  private static String changing(Set<String> atoms) {
    List<String> phrases = atoms.stream().map(atom -> "'" + atom + "' keeps changing").toList();
    return phrases.isEmpty() ? "" : ", and " + Parties.list(phrases);
  }
}
