/** On-demand slicing: from a net and a goal to a smaller net that has at least the same runs. */
@NonNullByDefault
package org.pdnet.slicer;

import org.eclipse.jdt.annotation.NonNullByDefault;
