/** Reads the annotations and files in which people state properties. */
@NonNullByDefault
package org.pdnet.core.notation;

import org.eclipse.jdt.annotation.NonNullByDefault;
