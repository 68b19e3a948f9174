package org.pdnet.builder.tree;

import org.eclipse.jdt.annotation.Nullable;

/** Where a jump lands: a named label, a case, or the target of a break or continue. */
public final class Label {
  /** The innermost block around it; null until it is placed. */
  public @Nullable Block block;

  /** Its place among the declarations and labels of its function. */
  public int position = Integer.MAX_VALUE;
}
