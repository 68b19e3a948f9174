package org.pdnet.verifier.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pdnet.core.source.Warning;
import org.pdnet.verifier.Monitor;
import org.pdnet.verifier.Report;

/**
 * Shares a request's time among its properties, so that an endless one starves no other. Each first
 * gets a short turn; those that need more start again, with equal shares of what is left.
 */
final class Agenda {
  private static final long FIRST_TURN_NANOS = 2_000_000_000L;

  private final Monitor monitor;
  private final Clock clock;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  Agenda(Monitor monitor, Clock clock) {
    this.monitor = monitor;
    this.clock = clock;
  }

  void warn(Warning warning) {
    if (warnings.add(warning)) {
      monitor.warning(warning);
    }
  }

  Report run(List<Inquiry> inquiries) {
    Map<Inquiry, Long> turns = new HashMap<>();
    List<Inquiry> pending = inquiries;
    while (!pending.isEmpty()) {
      List<Inquiry> later = new ArrayList<>();
      for (int i = 0; i < pending.size(); i++) {
        Inquiry inquiry = pending.get(i);
        long share = clock.nanosLeft() / (pending.size() - i);
        boolean alone = later.isEmpty() && i == pending.size() - 1;
        boolean first = !turns.containsKey(inquiry);
        long turn = first && !alone ? Math.min(share, FIRST_TURN_NANOS) : share;
        // Starting again is only worth it with clearly more time than before.
        if (first || turn > turns.get(inquiry) * 5 / 4 && !clock.isOver()) {
          turns.put(inquiry, turn);
          if (!inquiry.pursue(turn, this::warn)) {
            later.add(inquiry);
            continue;
          }
        }
        monitor.result(inquiry.result());
      }
      pending = later;
    }
    return new Report(inquiries.stream().map(Inquiry::result).toList(), List.copyOf(warnings));
  }
}
