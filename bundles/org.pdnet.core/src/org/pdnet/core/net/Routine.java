package org.pdnet.core.net;

/**
 * Code with registers of its own: the start of a thread, or a function that is not expanded in
 * place, such as a recursive one. It owns the transitions from {@code entry} up to, but not
 * including, {@code end}.
 *
 * @param name the user's function that it runs, which also names a thread that starts here
 * @param parameters how many of the first registers take arguments; every call passes that many
 */
public record Routine(int id, String name, int entry, int end, int parameters, int registers) {}
