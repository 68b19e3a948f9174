#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double infinite = INFINITY, undefined = __builtin_nan("");
static const unsigned bits[] = {__builtin_popcountll(-1), __builtin_clz(1), __builtin_ctzl(8), __builtin_bswap16(0x1234)};
static _Alignas(32) char aligned;
static jmp_buf back;

static int format(char *to, const char *text, ...) {
  va_list list;
  va_start(list, text);
  int length = vsnprintf(to, 16, text, list);
  va_end(list);
  return length;
}

static int descend(int depth) {
  if (depth == 0) longjmp(back, -5);
  return descend(depth - 1) + 1;
}

void test(void) {
  static const char *const inputs[] = {"", "  ", "x", "12", "-7 0x1f", " 8,017 word", "1 2 abcdefgh 2.5 0.1", "3 %4"};
  static const char *const formats[] = {"%d %li %4s%*s %f %lf", "%1u%lx", "%d,%lo%s", "%*d %%%d", "x%d", "%hhd%ld%2c"};
  for (int i = 0; i < 8; i++) {
    for (int k = 0; k < 6; k++) {
      int a = 0; long b = 0; char word[16] = ""; float f = 0; double d = 0;
      SEE(sscanf(inputs[i], formats[k], &a, &b, word, &f, &d));
      SEE(a); SEE(b); SEE(strlen(word) + word[0]); SEE(f * 0x1p30); SEE(d * 0x1p60);
    }
  }
  char text[16];
  SEE(format(text, "%s=%d", "n", 42)); SEE(text[3]);
  SEE(isinf(infinite) && isnan(undefined)); SEE(__alignof__(aligned));
  for (int i = 0; i < 4; i++) SEE(bits[i]);
  union { struct { char a, b; } s; int w; } again = {.w = -1, .s.a = 1}, both = {.s.a = 1, .s.b = 2};
  SEE(again.s.b); SEE(both.s.a);
  volatile long wide = -3;
  SEE((long double)wide * 2 == -6);
  switch (setjmp(back)) {
    case 0: SEE(descend(3)); break;
    case -5: SEE(5); break;
    default: SEE(0);
  }
}
