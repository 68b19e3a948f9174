/** What can be checked. */
@NonNullByDefault
package org.pdnet.core.property;

import org.eclipse.jdt.annotation.NonNullByDefault;
