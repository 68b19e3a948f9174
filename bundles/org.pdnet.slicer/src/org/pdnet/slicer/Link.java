package org.pdnet.slicer;

import org.pdnet.core.arcs.Dependency;

/**
 * One transition of the whole net in a chain that leads to the criterion.
 *
 * @param dependency how the next transition in the chain depends on this one
 * @param detail the variable that carries the dependency or, at the end of a chain, what put the
 *     transition in the criterion if the goal did not; may be empty
 */
public record Link(int transition, Dependency dependency, String detail) {}
