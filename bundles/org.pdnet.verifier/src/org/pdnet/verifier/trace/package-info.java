/** Counterexamples that can be stepped through without the program that they came from. */
@NonNullByDefault
package org.pdnet.verifier.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
