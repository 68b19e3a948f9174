package org.pdnet.core.run;

/** How far a search has come: states stored, steps taken, its depth, and its tables' bytes. */
public record Effort(long states, long transitions, long depth, long bytes) {}
