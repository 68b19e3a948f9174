/** What can be checked, and the annotations and files that say so. */
@NonNullByDefault
package org.pdnet.core.property;

import org.eclipse.jdt.annotation.NonNullByDefault;
