/** Runs the verifier in jobs, and keeps the results and their markers. */
@NonNullByDefault
package org.pdnet.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
