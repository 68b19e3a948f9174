/** Plays a confirmed run on the reference interpreter, and tells it in the user's own words. */
@NonNullByDefault
package org.pdnet.verifier.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
