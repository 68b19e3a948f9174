package org.pdnet.verifier.engine;

import java.util.List;
import java.util.function.Supplier;
import org.pdnet.checker.Options;
import org.pdnet.core.net.Net;
import org.pdnet.core.run.Rules;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.trace.Source;

/** What all properties of one verification share. */
record Session(
    Request request,
    Net net,
    Monitor monitor,
    Clock clock,
    long buildNanos,
    Supplier<List<Source>> sources) {

  Rules rules() {
    return new Rules(request.fairness(), request.spuriousWakeups());
  }

  Options options() {
    return new Options(
        rules(), request.partialOrderReduction(), request.threads(), Options.Compilation.WHEN_HOT);
  }

  /** The bytes for a search's tables. The rest of the heap is for the net, and for collecting. */
  long memory() {
    long spare = Runtime.getRuntime().maxMemory() / 4 * 3;
    return Math.min(spare, request.maxMemory().orElse(spare));
  }
}
