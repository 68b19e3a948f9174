/** The <i>Verify LTL Property</i> dialog. */
@NonNullByDefault
package org.pdnet.ui.dialog;

import org.eclipse.jdt.annotation.NonNullByDefault;
