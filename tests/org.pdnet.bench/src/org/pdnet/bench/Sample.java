package org.pdnet.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Outcome;

/**
 * What a method made of a problem.
 *
 * @param net the last net that was searched
 * @param states of all its searches together
 * @param slicing milliseconds from the front end's output to nets that can be searched
 * @param checking milliseconds of searching, and of lifting runs to the whole net
 */
record Sample(Outcome outcome, Net net, long states, double slicing, double checking) {

  /** The first sample, with the median times of all. */
  static Sample median(List<Sample> samples) {
    Sample first = samples.get(0);
    double slicing = Figures.median(samples, Sample::slicing);
    double checking = Figures.median(samples, Sample::checking);
    return new Sample(first.outcome, first.net, first.states, slicing, checking);
  }

  boolean isDecided() {
    return !(outcome instanceof Outcome.Unknown);
  }

  String verdict() {
    return !isDecided() ? "unknown" : outcome instanceof Outcome.Holds ? "holds" : "violated";
  }

  int transitions() {
    return new Arcs(net).flow().transitions().length;
  }

  /** The execution places, and the variable places that a transition sets or reads. */
  int places() {
    Arcs arcs = new Arcs(net);
    Set<Object> variables = new HashSet<>();
    for (int id : arcs.flow().transitions()) {
      if (arcs.flow().action(id) instanceof Action.Defining defining) {
        variables.add(List.of(net.routineOf(id), defining.target()));
      }
      Stream.concat(arcs.readWrite().ref(id).stream(), arcs.readWrite().def(id).stream())
          .forEach(extent -> variables.add(extent.place()));
    }
    return arcs.flow().transitions().length + variables.size();
  }
}
