/** Works out which values of each input a search has to try. */
@NonNullByDefault
package org.pdnet.slicer.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
