/** Works out which statements to shade for a property, and why each is kept. */
@NonNullByDefault
package org.pdnet.ui.slice;

import org.eclipse.jdt.annotation.NonNullByDefault;
