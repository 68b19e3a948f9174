package org.pdnet.core.interpreter;

/**
 * A blocked thread.
 *
 * @param event the thread, and the transition that blocks
 * @param subject the address of the mutex, condition variable or the like; for a join, the handle
 * @param holder the handle of the thread that holds the mutex, or 0 if none is waited for
 */
public record Wait(Event event, long subject, long holder) {}
