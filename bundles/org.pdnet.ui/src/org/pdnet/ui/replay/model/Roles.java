package org.pdnet.ui.replay.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Finding;
import org.pdnet.verifier.trace.Step;
import org.pdnet.verifier.trace.ThreadState;
import org.pdnet.verifier.trace.Trace;

/**
 * Where in a run the parties to its finding are.
 *
 * @param taken what a step has to do with the finding, by its stop
 * @param pending those that are no step of the run, as their threads stand before them at its end:
 *     the waits of a deadlock, or the accesses of a race
 */
public record Roles(Map<Integer, String> taken, List<Finding.Party> pending) {
  static Roles of(Trace trace) {
    Map<String, Location> standing = standing(trace);
    Map<Integer, String> taken = new HashMap<>();
    List<Finding.Party> pending = new ArrayList<>();
    for (Finding.Party party : trace.finding().parties()) {
      if (Optional.ofNullable(standing.get(party.thread()))
          .filter(at -> sameLine(at, party.location()))
          .isPresent()) {
        pending.add(party);
      } else {
        lastStep(trace.steps(), party).ifPresent(at -> taken.putIfAbsent(at + 1, party.message()));
      }
    }
    return new Roles(taken, pending);
  }

  static boolean sameLine(Location one, Location other) {
    return one.line() == other.line() && one.file().equals(other.file());
  }

  /** Where each thread that has not ended is in the last state. */
  private static Map<String, Location> standing(Trace trace) {
    Map<String, Location> places = new HashMap<>();
    for (int position = 0; position <= trace.steps().size(); position++) {
      for (Delta delta : trace.deltas(position)) {
        if (delta instanceof Delta.Move move) {
          places.put(move.thread(), move.location());
        } else if (delta instanceof Delta.Status it && it.status() == ThreadState.Status.ENDED) {
          places.remove(it.thread());
        }
      }
    }
    return places;
  }

  private static OptionalInt lastStep(List<Step> steps, Finding.Party party) {
    return IntStream.iterate(steps.size() - 1, index -> index >= 0, index -> index - 1)
        .filter(index -> steps.get(index).thread().equals(party.thread()))
        .filter(index -> sameLine(steps.get(index).location(), party.location()))
        .findFirst();
  }
}
