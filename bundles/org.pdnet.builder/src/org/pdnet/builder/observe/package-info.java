/** What a formula's names mean in a program. */
@NonNullByDefault
package org.pdnet.builder.observe;

import org.eclipse.jdt.annotation.NonNullByDefault;
