package org.pdnet.slicer;

import org.pdnet.core.arcs.Arcs;
import org.pdnet.core.arcs.Flow;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;

/** What the stages of one slicing share: all that is known of the net, and what the goal sees. */
record Scope(Arcs arcs, Steps steps, Stalls stalls, View view) {
  Net net() {
    return arcs.net();
  }

  Flow flow() {
    return arcs.flow();
  }

  Action action(int transition) {
    return arcs.net().transition(transition).action();
  }
}
