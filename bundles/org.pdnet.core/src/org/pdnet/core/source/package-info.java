/** Places in the user's files, and what can be said about them. */
@NonNullByDefault
package org.pdnet.core.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
