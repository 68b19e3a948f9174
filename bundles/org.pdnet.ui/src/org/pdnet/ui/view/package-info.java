/** The <i>Verification</i> view. */
@NonNullByDefault
package org.pdnet.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
