/** Reads the arguments. The parser is our own, because a library's would slow every start. */
@NonNullByDefault
package org.pdnet.cli.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
