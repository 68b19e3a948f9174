/** What a state is made of, as the search discovers it, and how it is packed into one long. */
@NonNullByDefault
package org.pdnet.checker.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
