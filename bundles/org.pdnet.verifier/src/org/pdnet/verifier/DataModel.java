package org.pdnet.verifier;

/** The widths of C's types. */
public enum DataModel {
  /** An {@code int} has 32 bits; a {@code long} and a pointer have 64. */
  LP64,
  /** An {@code int}, a {@code long} and a pointer have 32 bits. */
  ILP32
}
