package org.pdnet.builder.read;

import java.util.regex.Pattern;

/** Tells the assembly statements that mean nothing under sequential consistency. */
final class Assembly {
  private static final Pattern IDLE =
      Pattern.compile(
          "(?:lock[;\\s]*(?:add|or)[lq]? \\$0, ?-?\\d*\\(%%?[er]sp\\)|"
              + "pause|rep|nop|[lms]fence|\\\\[nt]|[\\s\";])*+(?::\\s*+(?::[^:(]*+){0,2})?");

  private Assembly() {}

  /** Whether it only waits or fences, and has no operands. */
  static boolean changesNothing(String text) {
    return IDLE.matcher(text).matches();
  }
}
