package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.net.Action;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Finding;

/** Collects the parties to a finding, and words the phrases that all findings share. */
final class Parties {
  /** A sentence names so many things of one kind, and counts the rest. */
  private static final int LISTED = 4;

  private final Scene scene;
  private final Set<Finding.Party> parties = new LinkedHashSet<>();

  Parties(Scene scene) {
    this.scene = scene;
  }

  /** Adds a party, and returns its phrase: the thread's name and then what it does. */
  String add(Event event, String deed) {
    String thread = scene.naming.thread(event.thread());
    parties.add(new Finding.Party(thread, thread + " " + deed, event.transition().location()));
    return thread + " " + deed;
  }

  void add(Location location, String phrase) {
    parties.add(new Finding.Party("", phrase, location));
  }

  /** Whether a thread's statement is a party already. */
  boolean has(Event event) {
    String thread = scene.naming.thread(event.thread());
    return parties.stream()
        .anyMatch(
            party ->
                party.thread().equals(thread)
                    && party.location().equals(event.transition().location()));
  }

  /** Adds blocked threads. One that waits for another to end is seldom the point, so comes last. */
  String addWaits(Collection<Wait> waits, String verb) {
    return list(
        waits.stream()
            .sorted(Comparator.comparing(Parties::isJoin))
            .map(wait -> addWait(wait, verb))
            .toList());
  }

  static boolean isJoin(Wait wait) {
    return wait.event().transition().action() instanceof Action.Join;
  }

  /** Adds a blocked thread and the holders of its lock, and says who waits for whom. */
  String addWait(Wait wait, String verb) {
    String awaited = scene.naming.awaited(wait);
    String phrase = add(wait.event(), verb + " " + awaited);
    Set<String> holders = new LinkedHashSet<>();
    for (Event taken : scene.locks.acquisitions(wait.subject())) {
      add(taken, "holds " + awaited);
      int holder = taken.thread();
      String name = holder == wait.event().thread() ? "itself" : scene.naming.thread(holder);
      holders.add(scene.marking.thread(holder).isEmpty() ? name + ", which has ended" : name);
    }
    return holders.isEmpty() ? phrase : phrase + " (held by " + list(List.copyOf(holders)) + ")";
  }

  Finding finding(String sentence) {
    return new Finding(sentence + ".", List.copyOf(parties));
  }

  /** A place in few words, such as {@code queue.c:12}. */
  static String at(Event event) {
    return at(event.transition().location());
  }

  static String at(Location location) {
    return location.fileName() + ":" + location.line();
  }

  static String list(List<String> phrases) {
    List<String> shown = new ArrayList<>(phrases);
    if (shown.size() > LISTED + 1) {
      shown.subList(LISTED, shown.size()).clear();
      shown.add((phrases.size() - LISTED) + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
