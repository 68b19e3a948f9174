package org.pdnet.builder;

import java.util.List;
import java.util.Set;
import org.pdnet.core.ltl.Proposition;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Atom;
import org.pdnet.core.source.Warning;

/** A C program as a net, with the meaning of its names in that net. */
public interface Program {

  /** The net. */
  Net net();

  /** What the user should know about how the program was read. */
  List<Warning> warnings();

  /**
   * The atom for one of the propositions that the program was built to observe.
   *
   * @throws org.pdnet.core.source.Refusal if it names something that the program does not have
   */
  Atom resolve(Proposition proposition);

  /** The transitions that call a function; none if nothing that can run calls it. */
  Set<Integer> callsOf(String function);
}
