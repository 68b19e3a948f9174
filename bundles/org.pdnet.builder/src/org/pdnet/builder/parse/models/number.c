/* From text to numbers, and small integer functions. */
#include <bits/errno.h>
#include <ctype.h>
#include <model.h>

typedef unsigned long long widest;

static int digit(int c) { return isdigit(c) ? c - '0' : isalpha(c) ? (c | 32) - 'a' + 10 : 36; }

/* The type is the one whose largest value is max. */
static widest parse(const char *start, char **end, int base, widest max, int is_signed) {
  if (base < 0 || base == 1 || base > 36) {
    SET_ERRNO(EINVAL);
    return 0;
  }
  const char *s = start;
  while (isspace(*s)) s++;
  int negative = *s == '-';
  if (negative || *s == '+') s++;
  if ((base == 0 || base == 16) && s[0] == '0' && (s[1] | 32) == 'x' && isxdigit(s[2])) {
    s += 2;
    base = 16;
  }
  if (base == 0) base = *s == '0' ? 8 : 10;
  widest limit = max + (is_signed && negative), value = 0;
  int any = 0, overflow = 0;
  for (int d; (d = digit(*s)) < base; s++) {
    overflow |= value > (limit - d) / base;
    value = value * base + d;
    any = 1;
  }
  if (end) *end = (char *)(any ? s : start);
  if (overflow) {
    SET_ERRNO(ERANGE);
    return limit;
  }
  return negative ? -value : value;
}

long strtol(const char *s, char **end, int base) { return parse(s, end, base, -1UL >> 1, 1); }
long long strtoll(const char *s, char **end, int base) { return parse(s, end, base, -1ULL >> 1, 1); }
unsigned long strtoul(const char *s, char **end, int base) { return parse(s, end, base, -1UL, 0); }
widest strtoull(const char *s, char **end, int base) { return parse(s, end, base, -1ULL, 0); }
long long strtoimax(const char *s, char **end, int base) { return strtoll(s, end, base); }
widest strtoumax(const char *s, char **end, int base) { return strtoull(s, end, base); }
int atoi(const char *s) { return strtol(s, NULL, 10); }
long atol(const char *s) { return strtol(s, NULL, 10); }
long long atoll(const char *s) { return strtoll(s, NULL, 10); }

/* Up to 15 digits and 10 to the 22nd are exact doubles, so one operation rounds correctly. */
double strtod(const char *start, char **end) {
  const char *s = start;
  while (isspace(*s)) s++;
  int negative = *s == '-';
  if (negative || *s == '+') s++;
  int first = *s | 32, any = 0, point = 0;
  int exact = first != 'i' && first != 'n' && !(*s == '0' && (s[1] | 32) == 'x');
  double value = 0, scale = 1;
  long exponent = 0;
  for (; isdigit(*s) || (*s == '.' && !point); s++) {
    if (*s == '.') {
      point = 1;
    } else {
      value = value * 10 + (*s - '0');
      exponent -= point;
      any = 1;
    }
  }
  if (any && (*s | 32) == 'e' && isdigit(s[1 + (s[1] == '-' || s[1] == '+')])) {
    exponent += (long)parse(s + 1, (char **)&s, 10, 1 << 30, 1);
  }
  if (!exact || value >= 1e15 || exponent > 22 || exponent < -22) {
    __pdnet_unsupported("strtod has a model only for short decimal numbers");
  }
  if (end) *end = (char *)(any ? s : start);
  for (long i = exponent < 0 ? -exponent : exponent; i > 0; i--) scale *= 10;
  value = exponent < 0 ? value / scale : value * scale;
  return any && negative ? -value : value;
}

double atof(const char *s) { return strtod(s, NULL); }

/* Rounding twice is rounding once, unless the double lies half way between two floats. */
float strtof(const char *s, char **end) {
  union { double number; widest bits; } value = {strtod(s, end)};
  if ((value.bits & 0x1fffffff) == 0x10000000) __pdnet_unsupported("strtof has no model for a tie");
  return value.number;
}
