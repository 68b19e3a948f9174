/* The functions whose result IEEE 754 fixes to the last bit. */
#include <bits/errno.h>
#include <model.h>

#define INFINITE 1e999
#define SIGN (1ULL << 63)
#define WHOLE 0x1p52 /* No double from here up has a fraction. */

typedef unsigned long long bits;

static bits bits_of(double x) {
  union { double number; bits raw; } both = {x};
  return both.raw;
}

static double from_bits(bits raw) {
  union { bits raw; double number; } both = {raw};
  return both.number;
}

double fabs(double x) { return from_bits(bits_of(x) & ~SIGN); }
double copysign(double x, double sign) { return from_bits(bits_of(x) & ~SIGN | bits_of(sign) & SIGN); }

double __builtin_inf(void) { return INFINITE; }
double __builtin_huge_val(void) { return INFINITE; }
double nan(const char *payload) { return from_bits(0x7ff8ULL << 48); }
int isnan(double x) { return x != x; }
int isfinite(double x) { return fabs(x) < INFINITE; }
int isinf(double x) { return (x == INFINITE) - (x == -INFINITE); }
int __builtin_isinf_sign(double x) { return isinf(x); }
int signbit(double x) { return bits_of(x) >> 63; }
int isunordered(double x, double y) { return x != x || y != y; }

static int classify(double x, double least_normal) {
  return x != x ? 0 : isinf(x) ? 1 : x == 0 ? 2 : fabs(x) < least_normal ? 3 : 4;
}

int __fpclassify(double x) { return classify(x, 0x1p-1022); }
int __fpclassifyf(float x) { return classify(x, 0x1p-126); }

double trunc(double x) { return fabs(x) < WHOLE ? copysign((long long)x, x) : x; }
double floor(double x) { return trunc(x) > x ? trunc(x) - 1 : trunc(x); }
double ceil(double x) { return -floor(-x); }
double round(double x) { return fabs(x - trunc(x)) >= 0.5 ? trunc(x) + copysign(1, x) : trunc(x); }
double rint(double x) { return fabs(x) < WHOLE ? copysign(fabs(x) + WHOLE - WHOLE, x) : x; }
double nearbyint(double x) { return rint(x); }
long lround(double x) { return round(x); }
long lrint(double x) { return rint(x); }
long long llround(double x) { return round(x); }
long long llrint(double x) { return rint(x); }
double fmin(double x, double y) { return x < y || y != y ? x : y; }
double fmax(double x, double y) { return x > y || y != y ? x : y; }
double fdim(double x, double y) { return x <= y ? 0 : x - y; }

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(isinf(x) ? 0 : x - trunc(x), x);
}

double frexp(double x, int *exponent) {
  int count = 0;
  if (x != 0 && isfinite(x)) {
    for (; fabs(x) >= 1; count++) x /= 2;
    for (; fabs(x) < 0.5; count--) x *= 2;
  }
  *exponent = count;
  return x;
}

double ldexp(double x, int exponent) {
  if (x == 0 || !isfinite(x)) return x;
  int own;
  x = frexp(x, &own);
  long long total = (long long)own + exponent;
  if (total > 1024 || total < -1021) __pdnet_unsupported("ldexp has a model only for normal results");
  return 2 * x * from_bits((bits)(total + 1022) << 52);
}

double scalbn(double x, int exponent) { return ldexp(x, exponent); }

static double outside_domain(void) {
  SET_ERRNO(EDOM);
  return -nan("");
}

/* Each subtraction is of a number more than half as big, and so is exact. */
double fmod(double x, double y) {
  if (x != x || y != y) return x + y;
  if (isinf(x) || y == 0) return outside_domain();
  double rest = fabs(x), divisor = fabs(y), part = divisor;
  if (rest < divisor) return x;
  while (part * 2 <= rest) part *= 2;
  for (;; part /= 2) {
    if (rest >= part) rest -= part;
    if (part == divisor) return copysign(rest, x);
  }
}

/* Finds the root bit by bit, with one bit more to round by. A root is never half way. */
double sqrt(double x) {
  if (x < 0) return outside_domain();
  if (x == 0 || !isfinite(x)) return x;
  int exponent;
  x = frexp(x, &exponent);
  if (exponent & 1) {
    x /= 2;
    exponent++;
  }
  bits pending = x * 0x1p64, root = 0, rest = 0;
  for (int i = 0; i < 54; i++) {
    rest = rest << 2 | pending >> 62;
    pending <<= 2;
    bits trial = root << 2 | 1;
    root = root << 1 | (rest >= trial);
    if (rest >= trial) rest -= trial;
  }
  return ldexp((root + 1) >> 1, exponent / 2 - 53);
}

float __builtin_inff(void) { return INFINITE; }
float __builtin_huge_valf(void) { return INFINITE; }
float nanf(const char *payload) { return nan(payload); }
float fabsf(float x) { return fabs(x); }
float copysignf(float x, float sign) { return copysign(x, sign); }
float truncf(float x) { return trunc(x); }
float floorf(float x) { return floor(x); }
float ceilf(float x) { return ceil(x); }
float roundf(float x) { return round(x); }
float rintf(float x) { return rint(x); }
long lroundf(float x) { return round(x); }
long lrintf(float x) { return rint(x); }
float fminf(float x, float y) { return fmin(x, y); }
float fmaxf(float x, float y) { return fmax(x, y); }
float fmodf(float x, float y) { return fmod(x, y); }
float sqrtf(float x) { return sqrt(x); }
