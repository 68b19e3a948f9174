/**
 * From the typed tree to transitions. Start at {@link org.pdnet.builder.lower.Lowering}, which
 * lowers only what the entry function can reach.
 */
@NonNullByDefault
package org.pdnet.builder.lower;

import org.eclipse.jdt.annotation.NonNullByDefault;
