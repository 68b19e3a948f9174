package org.pdnet.checker;

import org.pdnet.core.run.Effort;
import org.pdnet.core.run.Outcome;

/** A search's outcome, and what it took. */
public record Answer(Outcome outcome, Effort effort) {}
