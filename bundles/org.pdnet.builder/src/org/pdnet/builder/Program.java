package org.pdnet.builder;

import java.util.List;
import java.util.Set;
import org.pdnet.builder.lower.Watch;
import org.pdnet.builder.observe.Observations;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Atom;
import org.pdnet.core.source.Warning;

/** A C program as a net, with the meaning of its names in that net. */
public final class Program {
  private final Net net;
  private final List<Warning> warnings;
  private final Observations observations;
  private final Watch watch;

  Program(Net net, List<Warning> warnings, Observations observations, Watch watch) {
    this.net = net;
    this.warnings = List.copyOf(warnings);
    this.observations = observations;
    this.watch = watch;
  }

  /** The net of all that can run. */
  public Net net() {
    return net;
  }

  /** What the user should know about how the program was read. */
  public List<Warning> warnings() {
    return warnings;
  }

  /**
   * The atom for one of the propositions that the program was built to observe.
   *
   * @throws Refusal if it names something that the program does not have
   */
  public Atom resolve(Proposition proposition) {
    return observations.resolve(proposition);
  }

  /** The transitions that call a function; none if nothing that can run calls it. */
  public Set<Integer> callsOf(String function) {
    return watch.callsOf(function);
  }
}
