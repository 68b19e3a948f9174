#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char *const texts[] = {
    "", " \t-42x", "+0x1F", "0x", "0129", "z9", "-", "9223372036854775807", "9223372036854775808",
    "-9223372036854775808", "-9223372036854775809", "18446744073709551616", "-1"};
static const char *const reals[] = {"1.5", " -.1e2x", "3e", "12345.678e-7", "x", "-0"};

static int by_tens(const void *a, const void *b) { return *(const int *)a / 10 - *(const int *)b / 10; }

void test(void) {
  char *end;
  for (int i = 0; i < sizeof texts / sizeof *texts; i++) {
    for (const int *base = (int[]){0, 10, 16, 36, -1}; *base >= 0; base++) {
      errno = 0;
      SEE(strtol(texts[i], &end, *base));
      SEE(end - texts[i] + 64 * errno);
      errno = 0;
      SEE(strtoull(texts[i], NULL, *base));
      SEE(errno);
    }
    SEE(atoi(texts[i]));
  }
  for (int i = 0; i < sizeof reals / sizeof *reals; i++) {
    union { double real; long long bits; } read = {strtod(reals[i], &end)};
    SEE(read.bits);
    SEE(end - reals[i]);
  }
  int values[] = {50, 20, 90, 0, 70, 30, 10, 80}, wanted = 71;
  qsort(values, 8, sizeof(int), by_tens);
  for (int i = 0; i < 8; i++) SEE(values[i]);
  SEE((int *)bsearch(&wanted, values, 8, sizeof(int), by_tens) - values);
  SEE(div(-7, 2).quot * 10 + ldiv(-7, 2).rem + abs(-3) * labs(-100));
  for (unsigned long long n = 1; n; n = n * 6 & -2) {
    SEE(__builtin_popcount(n) + 64 * __builtin_clzll(n) + 4096 * __builtin_ctzl(n));
    SEE(__builtin_bswap64(n) ^ __builtin_bswap32(n) ^ __builtin_ffs(n) ^ __builtin_parityll(n));
  }
  int *grown = calloc(2, sizeof(int));
  grown[1] = 7;
  grown = realloc(grown, 100);
  SEE(grown[0] + grown[1]);
  free(grown);
}
