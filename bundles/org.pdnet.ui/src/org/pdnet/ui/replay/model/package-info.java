/** What the Counterexample view shows and where its commands lead, with no widgets. */
@NonNullByDefault
package org.pdnet.ui.replay.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
