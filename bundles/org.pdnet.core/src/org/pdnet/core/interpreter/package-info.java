/**
 * The reference semantics of a net, written to be plainly right rather than fast. It replays every
 * counterexample and is the oracle of the tests. Start at {@link Interpreter} and {@link Replay}.
 */
@NonNullByDefault
package org.pdnet.core.interpreter;

import org.eclipse.jdt.annotation.NonNullByDefault;
