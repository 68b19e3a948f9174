/** The command line: options in, reports out. */
@NonNullByDefault
package org.pdnet.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
