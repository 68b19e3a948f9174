package org.pdnet.builder.tree;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Access;

/**
 * The first value of an object. Later parts overwrite earlier ones.
 *
 * @param braced whether the bytes that no part covers are zero; if not, one part is the whole
 * @param extent where the last element or part ends
 */
public record Initializer(List<Part> parts, boolean braced, long extent) {
  /** A scalar or a struct at an offset; {@code bits} is only for a bit-field. */
  public record Part(long offset, @Nullable Access bits, Expression value) {}
}
