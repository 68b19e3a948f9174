/** From the bytes that people save to text, and from offsets in that text to locations. */
@NonNullByDefault
package org.pdnet.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
