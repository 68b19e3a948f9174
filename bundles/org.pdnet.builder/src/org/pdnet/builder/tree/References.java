package org.pdnet.builder.tree;

import java.util.LinkedHashSet;
import java.util.Set;

/** The functions and static objects that a body or an initialiser mentions. */
public final class References {
  public final Set<Function> called = new LinkedHashSet<>();
  public final Set<Function> addressed = new LinkedHashSet<>();
  public final Set<Variable> objects = new LinkedHashSet<>();

  /** Whether it casts a pointer to an integer that is meant to hold an address. */
  public boolean convertsAddress;
}
