/** Runs a request: reads, builds, slices, checks, replays and reports. */
@NonNullByDefault
package org.pdnet.verifier.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
