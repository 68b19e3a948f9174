/**
 * Checks a slice, lifts its counterexample to the whole net, and refines the slice if that fails.
 */
@NonNullByDefault
package org.pdnet.verifier.refine;

import org.eclipse.jdt.annotation.NonNullByDefault;
