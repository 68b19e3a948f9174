/** What the trial workbench adds to a bare Eclipse: a name, a first start, and colours for C. */
@NonNullByDefault
package org.pdnet.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
