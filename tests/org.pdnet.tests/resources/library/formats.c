#include <stdio.h>

static char text[80];

static void see_text(int length) {
  unsigned long long hash = length;
  for (char *c = text; *c; c++) hash = hash * 131 + *c;
  SEE(hash);
}

#define TRY(...) see_text(snprintf(text, sizeof text, __VA_ARGS__))

void test(void) {
  static const char *const integers[] = {
      "%d", "%5i|", "%-5d|", "%05d", "%+.3d", "% 08.4d", "%.0d", "%u", "%#x", "%#08X", "%#o", "%#.0o",
      "%hhd", "%hu"};
  for (int i = 0; i < sizeof integers / sizeof *integers; i++) {
    TRY(integers[i], 0);
    TRY(integers[i], 200);
    TRY(integers[i], -2147483647 - 1);
  }
  static const double reals[] = {0.0, -0.0, 0.5, 1.5, 2.675, -9.9999999, 1e-7, 123456789.125, 1e18};
  for (int i = 0; i < sizeof reals / sizeof *reals; i++) {
    TRY("%f %.0f %+9.2f", reals[i], reals[i], reals[i]);
    TRY("%#.0f %012.20lf", reals[i], reals[i]);
  }
  TRY("%ld %llu %zx %jd", -1L, -1ULL, sizeof(int), (long)1 << 62);
  TRY("%s|%5s|%-5s|%.2s|%c|%3c|%%", "a", "bc", "def", "ghi", 'j', 'k');
  TRY("%*d|%*d|%.*s", 4, 1, -4, 2, 1, "xy");
  see_text(snprintf(text, 4, "%d", 123456));
  see_text(sprintf(text, "plain"));
  int count = 0;
  printf("four%n\n", &count);
  SEE(count);
  SEE(printf("%d\n", 1234));
  SEE(puts("abc"));
  SEE(putchar('\n'));
  SEE(fprintf(stdout, "%s\n", "ab"));
}
