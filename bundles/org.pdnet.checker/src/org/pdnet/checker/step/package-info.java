/**
 * What each thread can do next in a state. A <em>stride</em> is a step together with the following
 * steps that nothing can tell from it.
 */
@NonNullByDefault
package org.pdnet.checker.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
