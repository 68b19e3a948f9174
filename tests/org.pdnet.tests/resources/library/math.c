#include <float.h>
#include <math.h>

static long long bits(double x) {
  union { double real; long long raw; } both = {x};
  return x == x ? both.raw : 1;
}

void test(void) {
  static const double values[] = {
      0.0, -0.0, 0.49999999999999994, -0.5, 2, 2.5, -3.5, 7.1, 1e15 + 0.5, 0x1p60, 1e-9, INFINITY, NAN};
  for (int i = 0; i < sizeof values / sizeof *values; i++) {
    double x = values[i], whole;
    int exponent;
    SEE(bits(fabs(x)));
    SEE(bits(floor(x)));
    SEE(bits(ceil(x)));
    SEE(bits(trunc(x)));
    SEE(bits(round(x)));
    SEE(bits(rint(x)));
    SEE(bits(sqrt(x)));
    SEE(bits(sqrtf(x)));
    SEE(bits(fmod(x, 0.3)));
    SEE(bits(fmod(-10, x)));
    SEE(bits(fmin(x, 1) + fmax(x, 1) + fdim(x, 1)));
    SEE(bits(modf(x, &whole)));
    SEE(bits(ldexp(frexp(x, &exponent), 5)));
    SEE(exponent);
    SEE(!isnan(x) + 2 * !isinf(x) + 4 * !isfinite(x) + 8 * fpclassify(x));
    if (x == x) SEE(!signbit(x));
  }
  SEE(bits(pow(-3, 5) + pow(2, 70)));
  SEE(bits(sqrt(DBL_MAX)) ^ bits(sqrt(DBL_TRUE_MIN)));
  SEE(lround(-2.5));
}
