/**
 * C after type checking: types with their layout, and a small tree with no implicit conversions.
 */
@NonNullByDefault
package org.pdnet.builder.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
