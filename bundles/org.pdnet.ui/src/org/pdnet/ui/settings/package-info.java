/** The preferences, the project properties that override them, and their page. */
@NonNullByDefault
package org.pdnet.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
