package org.pdnet.core.arcs;

/**
 * The exact count of a counting loop.
 *
 * @param test the branch that every round passes, and that leaves the loop after {@code count}
 *     whole rounds and no sooner
 * @param sequel where it then leads
 */
public record Trips(int test, int sequel, int count) {}
