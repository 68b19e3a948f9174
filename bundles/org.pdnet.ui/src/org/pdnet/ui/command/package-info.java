/** The handlers of the commands that plugin.xml declares. */
@NonNullByDefault
package org.pdnet.ui.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
