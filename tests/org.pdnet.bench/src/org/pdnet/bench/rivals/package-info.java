/**
 * The paper's two rivals. They use the product's front end, points-to analysis and loop bounds, so
 * that only the way of slicing differs. Neither replays or refines, so both keep whatever may stop
 * a thread on its way to the criterion.
 */
@NonNullByDefault
package org.pdnet.bench.rivals;

import org.eclipse.jdt.annotation.NonNullByDefault;
