/** The searches: breadth-first on all cores, for cycles, and by guided random walks. */
@NonNullByDefault
package org.pdnet.checker.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
