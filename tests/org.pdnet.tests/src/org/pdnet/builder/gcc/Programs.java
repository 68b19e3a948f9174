package org.pdnet.builder.gcc;

import java.util.List;
import java.util.Random;

/** Random sequential programs that end, have no undefined behaviour, and show all their state. */
final class Programs {
  /** Each {@code $} and letter is filled in afresh: see {@link #fill}. */
  private static final String PRELUDE =
      """
      #include <stdarg.h>
      #include <stddef.h>
      #include <stdlib.h>
      #include <string.h>
      #define KIND(x) _Generic(x, int: 1, unsigned: 2, long: 3, unsigned long: 4, default: 5)
      enum colour { RED = $R, GREEN, BLUE = GREEN * 9 };
      typedef $A word;
      struct bits { $B a : $W; $B b : $W; $T c; $B : $Z; $B d : $W; _Bool e : 1; } $K;
      struct inner { $T x; $T y[4]; };
      struct outer { $T first; struct inner in[4]; struct bits bits; union { $T u; }; $T last; };
      union pun { unsigned long long all; unsigned char bytes[8]; short halves[4]; int whole; };
      $T g0 = $C, g1;
      $T g2 = $C + $C;
      static $T row[4] = {$C, [2] = $C}, grid[4][5] = {{$C}, $C, $C, [3][1] = $C};
      struct outer big = {$C, {{$C, {$C}}, [2].y[1] = $C, $C}, .bits = {$C, $C}, .last = $C};
      struct outer *link = &big;
      union pun pun = {$C};
      _Atomic $A shared = $C;
      _Thread_local $T own = $C;
      char text[] = "g\\x65n\\145rated";
      float single = 1.5f;
      double twice = -2;
      word cells[8] = {$C, $C, $C, $C}, *cursor = cells + 2;
      unsigned long long bits_of(double d) { union { double d; long long b; } u = {d}; return u.b; }
      struct inner changed(struct inner copy, int i, long v) { copy.y[i] += v; copy.x--; return copy; }
      long fold(int n, $A v) { return n <= 0 ? v : fold(n - 1, v * 3 + n) ^ fold(n - 2, v); }
      int counter(void) { static $A calls = $C; return calls++; }
      long sum(int pairs, ...) {
        va_list list;
        va_start(list, pairs);
        long total = 0;
        while (pairs--) { total += va_arg(list, int); total ^= (long)va_arg(list, double); }
        va_end(list);
        return total;
      }
      """;

  private static final List<String> GLOBALS =
      List.of(
          "g0",
          "g1",
          "g2",
          "row[#]",
          "grid[#][#]",
          "*(*(grid + #) + 1)",
          "big.first",
          "big.u",
          "big.in[#].x",
          "link->in[#].y[#]",
          "(*link).last",
          "big.bits.a",
          "link->bits.b",
          "big.bits.c",
          "big.bits.d",
          "big.bits.e",
          "pun.all",
          "pun.bytes[#]",
          "pun.halves[#]",
          "pun.whole",
          "shared",
          "own",
          "text[#]",
          "cells[#]",
          "cursor[# - 1]");

  private static final List<String> SIMPLE =
      List.of(
          "$P = $E;",
          "$P = $E;",
          "$P $O= $E;",
          "$P $O= $E;",
          "$P /= $D;",
          "$P %= $D;",
          "$P <<= $E & 31;",
          "$P >>= $E & 31;",
          "SEE($P++);",
          "SEE(--$P);",
          "SEE($P = $E);",
          "SEE($P $O= $E);",
          "SEE($E);",
          "SEE($E);",
          "SEE(bits_of($F));",
          "single = $F;",
          "twice = $F;",
          "twice /= $D;",
          "$E && ($P = $E);",
          "$E ? (void)$P-- : (void)($P = $E);",
          "cursor = &cells[1 + $I];",
          "SEE(cursor - cells); SEE(cursor > cells + $I);",
          "{ int i = $I; big.in[i] = changed(link->in[$I], $I, $E); }",
          "SEE(changed(big.in[$I], $I, $E).y[$I]);",
          "{ struct inner made = {.y = {$E, $E}}; big.in[$I] = $E ? made : (struct inner){$E}; }",
          "{ struct bits made = {$E, .d = $E}; big.bits = made; }",
          "SEE(fold($I, $E));",
          "SEE(counter());",
          "SEE(sum(2, (char)$E, $F, (int)$E, $F));",
          "SEE((*table[$I])($E, $E));",
          "memmove(cells + $I, cells + $I, $I * sizeof(word));",
          "memset(pun.bytes + $I, $E, $I);",
          "SEE(__sync_fetch_and_add(&pun.whole, $E));",
          "SEE(__atomic_exchange_n(&pun.halves[$I], $E, __ATOMIC_SEQ_CST));",
          "{ word *walk = cells; *walk++ = g0; *++walk += g2; SEE(*walk--); SEE(walk[1]); }");

  /** {@code $S} is a block's statements, and {@code $N} a number that is this one's own. */
  private static final List<String> COMPOUND =
      List.of(
          "if ($E) {$S}",
          "if ($E) {$S} else {$S}",
          "for (int i$N = 0; i$N < 3; i$N++) { if ($E) continue; $S if ($E) break; $P += i$N; }",
          "{ int n$N = $I; while (n$N--) {$S} }",
          "{ int n$N = 2; do { if ($E) continue; $S } while (--n$N); }",
          "switch ($E & 7) { case 0: {$S} case 1 ... 3: {$S} break; default: {$S} case 5: $P = $E;"
              + " }",
          "{ if ($E) goto over$N; $S over$N: ; }",
          "{ int n$N = 0; again$N: {$S} if (++n$N < 2) goto again$N; }",
          "{ $T v$N = $E; <v$N> $S SEE(v$N); }",
          "{ $T v$N = $E; typeof(v$N) *p$N = &v$N; <(*p$N)> $S SEE(v$N); }",
          "{ $T v$N[4] = {$E, $E}; <v$N[#]> $S SEE(v$N[$I]); }",
          "{ $T v$N[4 + $I]; memset(v$N, 0, sizeof v$N); <v$N[#]> $S SEE(sizeof v$N + v$N[$I]); }",
          "{ $T *h$N = calloc(4, sizeof *h$N); <h$N[#]> $S SEE(h$N[$I]); free(h$N); }",
          "{ struct outer s$N = big; <s$N.in[#].y[#]> $S big = s$N; }");

  private static final int FUNCTIONS = 4;

  private final Random random;
  private final Expressions expressions;
  private int numbers;

  private Programs(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    expressions = new Expressions(random);
  }

  static String generate(long seed) {
    return new Programs(seed).program();
  }

  private String program() {
    StringBuilder text = new StringBuilder(fill(PRELUDE, 0));
    GLOBALS.forEach(place -> expressions.places.add("(" + place + ")"));
    expressions.reals.addAll(List.of("single", "twice"));
    for (int i = 0; i < FUNCTIONS; i++) {
      text.append(fill("$T f" + i + "($T a, $T b) { <a> <b> if ($E) return $E; return $E; }\n", 0));
      expressions.functions.add("f" + i);
      text.append(fill("long call" + i + "(int a, long b) { return f" + i + "(a, b); }\n", 0));
    }
    text.append("long (*const table[])(int, long) = {call0, call1, &call2, call3};\n");
    text.append("void test(void) {").append(statements(12, 2));
    for (String place : GLOBALS) {
      text.append("for (int i = 0; i < 4; i++) SEE(" + place.replace("#", "i") + ");\n");
    }
    return text.append("}\n").toString();
  }

  private String statements(int count, int depth) {
    StringBuilder text = new StringBuilder("\n");
    for (int i = 0; i < count; i++) {
      String template = expressions.any(depth > 0 && random.nextInt(3) == 0 ? COMPOUND : SIMPLE);
      text.append(fill(template.replace("$N", Integer.toString(numbers++)), depth)).append('\n');
    }
    return text.toString();
  }

  /** A name in angle brackets, after a space, is an object that the rest of the text may use. */
  private String fill(String template, int depth) {
    int scope = expressions.places.size();
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < template.length(); at++) {
      if (template.charAt(at) == '$') {
        text.append(piece(template.charAt(++at), depth));
      } else if (template.substring(at).matches("(?s)<[a-z(][^ ]*> .*")) {
        int end = template.indexOf("> ", at);
        expressions.places.add(template.substring(at + 1, end));
        at = end;
      } else {
        text.append(template.charAt(at));
      }
    }
    expressions.places.subList(scope, expressions.places.size()).clear();
    return text.toString();
  }

  private String piece(char kind, int depth) {
    return switch (kind) {
      case 'T' -> expressions.type();
      case 'A' -> expressions.any(Expressions.INTEGER_TYPES.subList(0, 11));
      case 'B' -> expressions.any("int", "unsigned", "short", "unsigned short", "long long");
      case 'W' -> Integer.toString(1 + random.nextInt(16));
      case 'Z' -> expressions.any("0", "3");
      case 'K' ->
          expressions.any("", "", "__attribute__((packed))", "__attribute__((aligned(16)))");
      case 'R' -> expressions.any("0", "-3", "40");
      case 'C' -> expressions.constant();
      case 'O' -> expressions.any("+", "-", "*", "&", "|", "^");
      case 'P' -> expressions.place(1);
      case 'E' -> expressions.integer(random.nextInt(4));
      case 'F' -> expressions.real(random.nextInt(3));
      case 'D' -> expressions.divisor(1);
      case 'I' -> expressions.index(random.nextInt(2));
      case 'S' -> statements(1 + random.nextInt(3), depth - 1);
      default -> throw new IllegalArgumentException("$" + kind);
    };
  }
}
