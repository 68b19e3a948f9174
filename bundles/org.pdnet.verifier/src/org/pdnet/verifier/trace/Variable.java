package org.pdnet.verifier.trace;

import java.util.List;
import java.util.Optional;

/**
 * A variable, member or element in one state.
 *
 * @param name the last part of its path: {@code queue}, {@code items} or {@code [2]}
 * @param value a scalar's value, or a short summary of the children
 * @param changed whether the step into this state changed it or a part of it
 * @param target what a pointer points to; {@link Snapshot#find} follows it
 */
public record Variable(
    Slot slot,
    String name,
    String value,
    boolean changed,
    List<Variable> children,
    Optional<Slot> target) {}
