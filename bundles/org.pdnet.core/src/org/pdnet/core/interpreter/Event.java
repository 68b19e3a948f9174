package org.pdnet.core.interpreter;

import org.pdnet.core.net.Transition;

/** A transition as fired by the thread of some number. */
public record Event(int thread, Transition transition) {}
