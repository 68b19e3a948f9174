package org.pdnet.core.run;

/** The parts of the semantics that users choose and the net leaves open. */
public record Rules(Fairness fairness, boolean spuriousWakeups) {}
