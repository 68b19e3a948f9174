package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.interpreter.Event;
import org.pdnet.core.interpreter.Wait;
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

  /** Adds a blocked thread and the holder of its mutex, and says who waits for whom. */
  String addWait(Wait wait, String verb) {
    String awaited = scene.naming.awaited(wait);
    String phrase = add(wait.event(), verb + " " + awaited);
    Optional<Event> taken =
        wait.holder() == 0 ? Optional.empty() : scene.acquisition(wait.subject());
    if (taken.isEmpty()) {
      return phrase;
    }
    add(taken.get(), "holds " + awaited);
    int holder = taken.get().thread();
    String name = holder == wait.event().thread() ? "itself" : scene.naming.thread(holder);
    boolean ended = scene.marking.thread(holder).isEmpty();
    return phrase + " (held by " + name + (ended ? ", which has ended)" : ")");
  }

  Finding finding(String sentence) {
    return new Finding(sentence + ".", List.copyOf(parties));
  }

  /** A place in few words, such as {@code queue.c:12}. */
  static String at(Event event) {
    Location location = event.transition().location();
    String file = location.file();
    int folder = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    return file.substring(folder + 1) + ":" + location.line();
  }

  static String list(List<String> phrases) {
    List<String> shown = new ArrayList<>(phrases);
    if (shown.size() > LISTED + 1) {
      shown.subList(LISTED, shown.size()).clear();
      shown.add("likewise " + (phrases.size() - LISTED) + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
