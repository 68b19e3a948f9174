/** Linear temporal logic without the next operator: its syntax and its meaning. */
@NonNullByDefault
package org.pdnet.core.ltl;

import org.eclipse.jdt.annotation.NonNullByDefault;
