package org.pdnet.builder.gcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random C expressions that have no side effects and no undefined behaviour. */
final class Expressions {
  static final List<String> INTEGER_TYPES =
      List.of(
          "char",
          "signed char",
          "unsigned char",
          "short",
          "unsigned short",
          "int",
          "unsigned",
          "long",
          "unsigned long",
          "long long",
          "unsigned long long",
          "_Bool",
          "enum colour",
          "word");

  private static final List<String> CONSTANTS =
      List.of(
          "0",
          "1",
          "2",
          "7",
          "-1",
          "127",
          "128",
          "255",
          "0x8000",
          "65535",
          "2147483647",
          "2147483648",
          "0x80000000",
          "0xffffffff",
          "4294967296",
          "1u",
          "-1L",
          "3ULL",
          "0777",
          "0x7fffffffffffffff",
          "0x8000000000000000",
          "'a'",
          "'\\377'",
          "L'\\x100'",
          "RED",
          "BLUE",
          "sizeof(struct outer)",
          "sizeof(struct bits)",
          "_Alignof(struct inner)",
          "offsetof(struct outer, last)",
          "sizeof \"ab\\0c\"");

  private final Random random;

  /** The integer objects in scope, as text in which {@code #} stands for any index. */
  final List<String> places = new ArrayList<>();

  /** The floating objects in scope. Their values stay small enough to convert to an integer. */
  final List<String> reals = new ArrayList<>();

  /** The functions so far that take two integers and change nothing. */
  final List<String> functions = new ArrayList<>();

  Expressions(Random random) {
    this.random = random;
  }

  String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String any(String... choices) {
    return any(List.of(choices));
  }

  String type() {
    return any(INTEGER_TYPES);
  }

  String constant() {
    return random.nextInt(4) == 0 ? Integer.toString(random.nextInt()) : any(CONSTANTS);
  }

  /** Every array has at least four elements. */
  String index(int depth) {
    return depth <= 0 ? any("0", "1", "2", "3") : "(" + integer(depth - 1) + " & 3)";
  }

  String place(int depth) {
    String place = any(places);
    while (place.contains("#")) {
      place = place.replaceFirst("#", index(depth).replace("\\", "\\\\"));
    }
    return place;
  }

  String integer(int depth) {
    if (depth <= 0) {
      return random.nextInt(3) == 0 ? "(" + constant() + ")" : place(0);
    }
    int less = depth - 1;
    String left = integer(less);
    String inner =
        switch (random.nextInt(19)) {
          case 0, 1, 2 -> left + any(" + ", " - ", " * ", " & ", " | ", " ^ ") + integer(less);
          case 3, 4 -> left + any(" < ", " <= ", " > ", " >= ", " == ", " != ") + integer(less);
          case 5 -> left + any(" && ", " || ", ", ", " ?: ") + integer(less);
          case 6 -> left + any(" / ", " % ") + divisor(less);
          case 7 -> left + any(" << ", " >> ") + "(" + integer(less) + " & 31)";
          case 8 -> any("-", "~", "!", "+") + left;
          case 9, 10 -> "(" + type() + ")" + left;
          case 11 -> left + " ? " + integer(less) + " : " + integer(less);
          case 12 -> place(depth);
          case 13 -> any("(int)", "(long long)", "(_Bool)", "!") + real(less);
          case 14 -> real(less) + any(" < ", " >= ", " == ") + real(less);
          case 15 ->
              functions.isEmpty() ? left : any(functions) + "(" + left + ", " + integer(less) + ")";
          case 16 -> any("sizeof", "KIND") + "(" + left + " + " + integer(less) + ")";
          case 17 ->
              "(" + type() + "[4]){" + left + ", [2] = " + integer(less) + "}[" + index(less) + "]";
          default ->
              "{ "
                  + type()
                  + " t"
                  + depth
                  + " = "
                  + left
                  + "; t"
                  + depth
                  + " ^ "
                  + integer(less)
                  + "; }";
        };
    return "(" + inner + ")";
  }

  /** Neither 0 nor -1. */
  String divisor(int depth) {
    return "(" + any("", "-") + "((" + integer(depth) + " & 63) + 2))";
  }

  /** No bigger than 2 to the 17th. */
  String real(int depth) {
    if (depth <= 0) {
      return random.nextBoolean()
          ? any(reals)
          : any("0.1", "0.1f", "2.5", "1e-3f", "0x1.8p3", "0.0");
    }
    int less = depth - 1;
    String inner =
        switch (random.nextInt(6)) {
          case 0 -> "(" + real(less) + any(" + ", " - ") + real(less) + ") / 2";
          case 1 -> real(less) + " * " + any("0.3f", "-0.7", "1");
          case 2 -> "(short)" + integer(less) + " / " + any("3.0", "7.0f");
          case 3 -> any("(float)", "(double)") + integer(less) + " / 0x1p50";
          case 4 -> integer(less) + " ? " + real(less) + " : " + real(less);
          default -> any("(float)", "(double)", "-") + real(less);
        };
    return "(" + inner + ")";
  }
}
