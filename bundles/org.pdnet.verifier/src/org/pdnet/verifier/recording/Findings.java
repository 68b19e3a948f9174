package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Ending;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.interpreter.Violation;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Finding;

/** Says in one sentence what is wrong at the end of a run, and who takes part. */
final class Findings {
  private static final int CALLERS = 3;

  private final Scene scene;
  private final History history;
  private final Naming naming;
  private final Parties parties;

  Findings(Scene scene, History history) {
    this.scene = scene;
    this.history = history;
    naming = scene.naming;
    parties = new Parties(scene);
  }

  Finding of(Violation violation) {
    if (violation instanceof Violation.Reached reached) {
      return parties.finding(reached(reached.event()));
    }
    if (violation instanceof Violation.Fault fault) {
      String error = fault.failure().error().description();
      String title = Character.toUpperCase(error.charAt(0)) + error.substring(1);
      return parties.finding(title + ": " + fault(fault.event(), fault.failure()));
    }
    if (violation instanceof Violation.Deadlock deadlock) {
      return parties.finding("Deadlock: " + parties.addWaits(deadlock.waits(), "waits for"));
    }
    if (violation instanceof Violation.Race) {
      // The run was confirmed on another marking, whose objects have no names.
      return parties.finding(race(scene.interpreter.race(scene.marking).orElseThrow()));
    }
    Violation.Falsified falsified = (Violation.Falsified) violation;
    return parties.finding(new FormulaFindings(scene, history, parties).sentence(falsified));
  }

  private String reached(Event event) {
    Transition transition = event.transition();
    String text = "'" + transition.text().replaceFirst(";$", "") + "'";
    boolean assertion =
        transition.action() instanceof Action.Alarm alarm && !alarm.message().endsWith("is called");
    return deed(event, (assertion ? "fails " : "reaches ") + text) + callers(event);
  }

  /** A helper such as {@code __VERIFIER_assert} fails for all its callers on the same line. */
  private String callers(Event event) {
    List<Location> sites =
        scene.callSites(event.thread()).stream().distinct().limit(CALLERS).toList();
    String phrase = scene.naming.thread(event.thread()) + " gets there through this call";
    sites.forEach(site -> parties.add(site, phrase));
    return sites.isEmpty()
        ? ""
        : ", called from " + String.join(", from ", sites.stream().map(Parties::at).toList());
  }

  private String race(Violation.Race race) {
    Touch first = race.first();
    Touch second = race.second();
    int offset = Math.max(first.offset(), second.offset());
    String variable = naming.part(first.block(), offset, Math.min(first.bytes(), second.bytes()));
    List<String> phrases = new ArrayList<>();
    for (Touch touch : List.of(first, second)) {
      String verb = (touch.atomic() ? "atomically " : "") + (touch.write() ? "writes" : "reads");
      parties.add(touch.event(), verb + " " + variable);
      String thread = naming.thread(touch.event().thread());
      phrases.add(thread + " " + verb + " it at " + Parties.at(touch.event()));
    }
    return "Data race on "
        + variable
        + origin(first.block())
        + ": "
        + String.join(" while ", phrases);
  }

  private String fault(Event event, Ending.Failed failure) {
    Optional<Block> found = scene.marking.block(failure.address());
    if (failure.error() == RuntimeError.BAD_UNLOCK && found.isPresent()) {
      String mutex = naming.primitive(failure.address());
      String phrase = deed(event, "unlocks " + mutex);
      return scene.locks.acquisitions(failure.address()).stream()
          .findFirst()
          .map(taken -> phrase + ", while " + parties.add(taken, "holds " + mutex))
          .orElse(phrase + ", which is not locked");
    }
    if (found.isEmpty()) {
      String phrase = deed(event, "runs '" + event.transition().text() + "'");
      boolean adds = !failure.error().description().contains(failure.message());
      return adds ? phrase + " (" + failure.message() + ")" : phrase;
    }
    Block block = found.get();
    String name = naming.object(block);
    long offset = scene.interpreter.net().dataModel().offset(failure.address());
    boolean freeing = failure.error() == RuntimeError.BAD_FREE;
    if (!block.isLive()) {
      return deed(
              event,
              freeing
                  ? "frees " + name + (block.place() instanceof Place.Heap ? " again" : "")
                  : "uses " + name)
          + origin(block)
          + death(block);
    }
    if (freeing) {
      return block.place() instanceof Place.Heap
          ? deed(event, "frees byte " + offset + " of " + name + ", not its start,") + origin(block)
          : deed(event, "frees " + name) + ", which is not on the heap";
    }
    if (block.place() instanceof Place.Global global && global.role() == Place.Role.LITERAL) {
      return deed(event, "writes to, or reads outside, a string literal");
    }
    String what = "accesses %s, of %d bytes, from byte %d".formatted(name, block.size(), offset);
    return deed(event, what) + origin(block);
  }

  private String origin(Block block) {
    if (!(block.place() instanceof Place.Heap)) {
      return "";
    }
    Event birth = block.birth().orElseThrow();
    parties.add(birth, "allocates " + naming.object(block));
    return " (allocated at " + Parties.at(birth) + ")";
  }

  private String death(Block block) {
    Event death = block.death().orElseThrow();
    String name = naming.object(block);
    if (block.place() instanceof Place.Heap) {
      parties.add(death, "frees " + name);
      return ", which " + naming.thread(death.thread()) + " freed at " + Parties.at(death);
    }
    parties.add(block.place().location(), name + " is declared here");
    parties.add(death, "ends the life of " + name);
    return ", a local whose life ended at " + Parties.at(death);
  }

  private String deed(Event event, String deed) {
    return parties.add(event, deed) + " at " + Parties.at(event);
  }
}
