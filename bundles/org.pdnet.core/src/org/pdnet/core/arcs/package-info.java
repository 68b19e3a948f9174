/** The arcs of a net that follow from its actions: read-write arcs and control arcs. */
@NonNullByDefault
package org.pdnet.core.arcs;

import org.eclipse.jdt.annotation.NonNullByDefault;
