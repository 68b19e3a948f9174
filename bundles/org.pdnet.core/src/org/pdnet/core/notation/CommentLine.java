package org.pdnet.core.notation;

/**
 * What one line of a comment says, without the slashes, stars and at signs that frame it.
 *
 * @param start the offset of its first character in the file
 * @param end the offset after its last
 * @param marked whether an at sign begins the line or its comment, as in a specification
 * @param follows whether it comes straight after another comment line, with no code between
 */
record CommentLine(int start, int end, boolean marked, boolean follows) {}
