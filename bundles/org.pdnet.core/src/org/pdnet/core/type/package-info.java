/** C's types and values, as far as the net and a debugger need them. */
@NonNullByDefault
package org.pdnet.core.type;

import org.eclipse.jdt.annotation.NonNullByDefault;
