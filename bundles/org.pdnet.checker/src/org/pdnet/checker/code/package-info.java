/**
 * A net's transitions, made ready to run: analysed once, and compiled to bytecode where they are
 * hot.
 */
@NonNullByDefault
package org.pdnet.checker.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
