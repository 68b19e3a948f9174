/**
 * A net while it can still change, and the passes that finish it. {@link
 * org.pdnet.builder.flow.Passes} lists them in order.
 */
@NonNullByDefault
package org.pdnet.builder.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
