package org.pdnet.builder.tree;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The lifetime of some automatic objects. */
public final class Block {
  public final @Nullable Block parent;
  public final Origin origin;

  /** The variables that it declares. */
  public final List<Variable> variables = new ArrayList<>();

  /** Its compound literals, which live from its start. */
  public final List<Variable> literals = new ArrayList<>();

  /** Whether a jump may land inside it, so that its variables live from its start too. */
  public boolean enterable;

  /** An empty block inside another, or outermost. */
  public Block(@Nullable Block parent, Origin origin) {
    this.parent = parent;
    this.origin = origin;
  }
}
