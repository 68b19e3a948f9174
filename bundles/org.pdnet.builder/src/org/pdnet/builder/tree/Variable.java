package org.pdnet.builder.tree;

import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.net.Place;

/** An object: a variable, a parameter, a literal, or a temporary of the reader's. */
public final class Variable {
  /** How long it lives. */
  public enum Storage {
    AUTOMATIC,
    STATIC,
    THREAD
  }

  public final String name;
  public final Storage storage;

  /** Only a {@code VARIABLE} is shown to users. */
  public final Place.Role role;

  /** What its initialiser mentions, unless a function's body already counts that. */
  public final References references = new References();

  /** Its type and its place, which a later declaration may complete. */
  public Type type;

  public Origin origin;

  /** Whether it is more than declared {@code extern}. */
  public boolean defined = true;

  /** Whether another file may define it instead, or none at all. */
  public boolean weak;

  /** Whether its address, or that of a part of it, is taken. */
  public boolean exposed;

  /** Whether anything but its initialiser names it. */
  public boolean mentioned;

  /** Whether it is assigned to after it is initialised. */
  public boolean reassigned;

  /** Its place among the declarations and labels of its function. */
  public int position;

  /** The first value of one that is not automatic. */
  public @Nullable Initializer initializer;

  /** The value of a {@code const} scalar. */
  public Expression.@Nullable Constant constant;

  /** The call that its {@code cleanup} attribute asks for. */
  public @Nullable Expression cleanup;

  /** An object of which nothing more is known yet. */
  public Variable(String name, Type type, Storage storage, Place.Role role, Origin origin) {
    this.name = name;
    this.type = type;
    this.storage = storage;
    this.role = role;
    this.origin = origin;
  }

  /** Its size. An initialiser may stretch a flexible array member. */
  public long bytes() {
    Initializer first = initializer;
    return first == null ? type.bytes() : Math.max(type.bytes(), first.extent());
  }
}
