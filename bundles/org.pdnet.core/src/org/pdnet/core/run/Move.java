package org.pdnet.core.run;

import java.util.List;

/**
 * One step of a run.
 *
 * @param thread the thread's number: 0 for main, then counting up in the order that this run spawns
 *     them, never used twice
 * @param choices the choices that the step's actions take, in order
 */
public record Move(int thread, List<Long> choices) {}
