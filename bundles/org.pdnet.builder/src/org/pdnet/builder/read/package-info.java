/**
 * From CDT's syntax trees to the typed tree: scopes, linkage, types and constant folding, by GCC's
 * rules. Start at {@link org.pdnet.builder.read.Linker}.
 */
@NonNullByDefault
package org.pdnet.builder.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
