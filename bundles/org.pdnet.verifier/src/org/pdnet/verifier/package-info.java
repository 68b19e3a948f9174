/** The public API: a {@link Request} in, a {@link Report} out. Start at {@link Verifier}. */
@NonNullByDefault
package org.pdnet.verifier;

import org.eclipse.jdt.annotation.NonNullByDefault;
