package org.pdnet.builder.parse;

/** How much C is read. Input past one of these is refused. */
public final class InputLimits {
  /** Characters in one file. */
  public static final int FILE_CHARACTERS = 16 << 20;

  /** Characters in a translation unit, counting a header each time; and again once expanded. */
  public static final int UNIT_CHARACTERS = 64 << 20;

  /** Headers read for one translation unit, counting each time. */
  public static final int INCLUDES = 20_000;

  /** Headers inside each other. CDT fixes this one. */
  public static final int INCLUDE_DEPTH = 200;

  /** Tokens in a translation unit, after macros are expanded. */
  public static final int TOKENS = 2_000_000;

  /** Tokens made along the way while one use of a macro is expanded. */
  public static final int EXPANSION_TOKENS = 2_000_000;

  /** Characters in those tokens. */
  public static final int EXPANSION_CHARACTERS = 16 << 20;

  /** Characters made along the way by all uses of macros in a translation unit. */
  public static final int MACRO_CHARACTERS = 128 << 20;

  /** Brackets of any kind that are open at once. */
  public static final int BRACKETS = 256;

  /** Levels in the syntax tree. Each operator of a chain, and each {@code else if}, is one. */
  public static final int TREE_DEPTH = 10_000;

  /** Bytes in a variable, as for a linker. Only a smaller one can be used: see the data model. */
  public static final long VARIABLE_BYTES = 2L << 30;

  /** Nodes made on the way to one net, with calls expanded and each target of a pointer tried. */
  public static final int NODES = 2_000_000;

  private InputLimits() {}
}
