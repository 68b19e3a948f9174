/** The example project, and the wizard that makes it. */
@NonNullByDefault
package org.pdnet.ui.examples;

import org.eclipse.jdt.annotation.NonNullByDefault;
