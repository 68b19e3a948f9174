/** Tables of primitives. They know nothing of nets, and allocate nothing for each entry. */
@NonNullByDefault
package org.pdnet.checker.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
