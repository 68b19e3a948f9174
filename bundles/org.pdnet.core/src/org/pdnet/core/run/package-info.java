/** What is asked of a net's runs, and what a search answers. */
@NonNullByDefault
package org.pdnet.core.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
