/** What any text editor gains on a C file: links, underlines and the slice's shading. */
@NonNullByDefault
package org.pdnet.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
