/** The model checker: decides a goal on a net, as fast as it can. */
@NonNullByDefault
package org.pdnet.checker;

import org.eclipse.jdt.annotation.NonNullByDefault;
