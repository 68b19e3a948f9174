package org.pdnet.verifier.engine;

import java.util.List;
import java.util.function.Supplier;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.trace.Source;

/** What all properties of one verification share. */
record Session(
    Request request,
    Decider decider,
    Monitor monitor,
    Clock clock,
    long buildNanos,
    Supplier<List<Source>> sources) {

  Net net() {
    return decider.net();
  }

  Rules rules() {
    return Decider.rules(request);
  }

  /** The bytes for a search's tables. The rest of the heap is for the net, and for collecting. */
  long memory() {
    long spare = Runtime.getRuntime().maxMemory() / 4 * 3;
    return Math.min(spare, request.maxMemory().orElse(spare));
  }
}
