/** The Counterexample view, a debugger for traces. {@link Replays} is the way in. */
@NonNullByDefault
package org.pdnet.ui.replay;

import org.eclipse.jdt.annotation.NonNullByDefault;
