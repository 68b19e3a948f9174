/** From Eclipse's resources to the verifier's programs and locations, and back. */
@NonNullByDefault
package org.pdnet.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
