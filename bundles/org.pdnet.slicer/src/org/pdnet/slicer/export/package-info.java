/** Writes a net, or a slice of it, for other tools: as Graphviz DOT and as PNML. */
@NonNullByDefault
package org.pdnet.slicer.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
