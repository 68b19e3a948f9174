/** The Program Dependence Net: the one model that is built, sliced, checked and replayed. */
@NonNullByDefault
package org.pdnet.core.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
