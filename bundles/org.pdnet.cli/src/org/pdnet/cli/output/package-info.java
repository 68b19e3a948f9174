/** Shows results to people and to other tools. */
@NonNullByDefault
package org.pdnet.cli.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
