/** From a formula to a small Büchi automaton for its negation. */
@NonNullByDefault
package org.pdnet.checker.ltl;

import org.eclipse.jdt.annotation.NonNullByDefault;
