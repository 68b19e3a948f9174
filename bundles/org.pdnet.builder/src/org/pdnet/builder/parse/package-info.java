/**
 * C text to CDT's syntax trees, with the built-in headers ({@code include/}) and the models of the
 * library ({@code models/}). Start at {@link org.pdnet.builder.parse.Program}.
 */
@NonNullByDefault
package org.pdnet.builder.parse;

import org.eclipse.jdt.annotation.NonNullByDefault;
