package org.pdnet.verifier.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Progress;
import org.pdnet.verifier.Report;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Verdict;

/**
 * Passes what the engine reports on to the client's monitor, and remembers enough of it to make a
 * report if the engine has to be left behind.
 */
final class Relay implements Monitor {
  private final Monitor client;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private final Map<String, Progress> latest = new HashMap<>();
  private List<Property> properties = List.of();
  private boolean built;
  private volatile boolean closed;

  Relay(Monitor client) {
    this.client = client;
  }

  /** Notes the properties that are known before the program is built. */
  synchronized void expect(List<Property> known) {
    properties = known;
  }

  @Override
  public boolean isCancelled() {
    return closed || client.isCancelled();
  }

  @Override
  public synchronized void planned(List<Property> all) {
    if (!closed) {
      properties = all;
      built = true;
      client.planned(all);
    }
  }

  @Override
  public synchronized void progress(Progress progress) {
    if (!closed) {
      latest.put(progress.property(), progress);
      client.progress(progress);
    }
  }

  @Override
  public synchronized void warning(Warning warning) {
    if (!closed) {
      warnings.add(warning);
      client.warning(warning);
    }
  }

  @Override
  public synchronized void result(Result result) {
    if (!closed) {
      results.add(result);
      client.result(result);
    }
  }

  /** Stops listening to the engine. The properties that have no result yet become unknown. */
  synchronized Report close(Request request, boolean cancelled) {
    closed = true;
    List<Result> all = new ArrayList<>();
    for (Property property : properties) {
      Optional<Result> known =
          results.stream()
              .filter(r -> r.name().equals(property.name()) && r.property().equals(property.text()))
              .findFirst();
      known.ifPresent(results::remove);
      all.add(known.orElseGet(() -> unknown(property.name(), property.text(), request, cancelled)));
    }
    if (all.isEmpty()) {
      all.add(unknown("annotations", "annotations", request, cancelled));
    }
    return new Report(all, warnings);
  }

  private Result unknown(String name, String text, Request request, boolean cancelled) {
    Progress.Phase first = built ? Progress.Phase.SLICING : Progress.Phase.BUILDING;
    Progress last = latest.getOrDefault(name, new Progress(first, name, 0, 0, 0, 0));
    String reason = Reasons.stopped(request, cancelled, last.phase(), last.states());
    Result result =
        Result.builder(text, Verdict.UNKNOWN)
            .name(name)
            .reason(Reasons.sentence(reason))
            .states(last.states())
            .build();
    client.result(result);
    return result;
  }
}
