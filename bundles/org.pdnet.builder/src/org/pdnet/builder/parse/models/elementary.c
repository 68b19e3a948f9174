/* The elementary functions, rounded to nearest as IEEE 754 recommends. They are computed on pairs
 * of doubles, whose sum has about 100 bits. In a macro, the low half of x is x_. */
#include <bits/errno.h>
#include <math.h>
#include <model.h>

#define LN2 0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56
#define LN10 0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53
#define RIGHT_ANGLE 0x1.921fb54442d18p+0
#define RIGHT_ANGLE_2 0x1.1a62633145c07p-54
#define RIGHT_ANGLE_3 -0x1.f1976b7ed8fbcp-110

#define PAIR(x, value) double x = value, x##_ = 0
#define OF(x) x, x##_
#define PARTS(pair) (pair).high, (pair).low
#define APPLY(macro, ...) macro(__VA_ARGS__)
#define ADD(x, ...) APPLY(ADD_, x, __VA_ARGS__)
#define MULTIPLY(x, ...) APPLY(MULTIPLY_, x, __VA_ARGS__)
#define DIVIDE(x, ...) APPLY(DIVIDE_, x, __VA_ARGS__)

#define SET(x, big, small) do { double b_ = big, s_ = small; x = b_ + s_; x##_ = s_ - (x - b_); } while (0)
#define ADD_(x, y, y_) do { \
    double sum = x + (y), part = sum - x; \
    SET(x, sum, x - (sum - part) + ((y) - part) + x##_ + (y_)); \
  } while (0)
#define MULTIPLY_(x, y, y_) do { \
    double product = x * (y); \
    SET(x, product, lost(x, y) + x * (y_) + x##_ * (y)); \
  } while (0)
#define DIVIDE_(x, y, y_) do { \
    double quotient = x / (y); \
    SET(x, quotient, (x - quotient * (y) - lost(quotient, y) + x##_ - quotient * (y_)) / (y)); \
  } while (0)

struct pair { double high, low; };

/* What rounding takes from a product. Each factor is split into halves that multiply exactly. */
static double lost(double x, double y) {
  double big_x = x * (0x1p27 + 1), big_y = y * (0x1p27 + 1);
  double top_x = big_x - (big_x - x), top_y = big_y - (big_y - y);
  return top_x * top_y - x * y + top_x * (y - top_y) + (x - top_x) * top_y + (x - top_x) * (y - top_y);
}

static void require(int modelled) {
  if (!modelled) __pdnet_unsupported("this mathematical function has no model for such extreme values");
}

static int is_moderate(double x) { return x == 0 || (x * x > 1e-140 && x * x < 1e140); }

static double failure(int error, double result) {
  SET_ERRNO(error);
  return result;
}

/* e to the x, divided by 2 to the count. */
static double growth(double x, double x_, int count) {
  PAIR(whole, -count);
  MULTIPLY(whole, LN2);
  ADD(x, OF(whole));
  PAIR(series, 1);
  for (int n = 22; n > 0; n--) {
    MULTIPLY(series, OF(x));
    DIVIDE(series, n, 0);
    ADD(series, 1, 0);
  }
  return series;
}

static double exponential(double x, double x_) {
  if (x > 710) return failure(ERANGE, HUGE_VAL);
  if (x < -746) return failure(ERANGE, 0);
  require(x > -708 && x < 709);
  int count = x * M_LOG2E + (x < 0 ? -0.5 : 0.5);
  union { unsigned long long bits; double value; } scale = {(count + 1023ULL) << 52};
  return growth(x, x_, count) * scale.value;
}

static struct pair logarithm(double x) {
  require(x >= 0x1p-1022 && x < HUGE_VAL);
  union { double value; long long bits; } parts = {x};
  long long count = (parts.bits - 0x3fe6a00000000000) >> 52;
  parts.bits -= count << 52;
  PAIR(ratio, parts.value - 1);
  PAIR(above, parts.value);
  ADD(above, 1, 0);
  DIVIDE(ratio, OF(above));
  double square = ratio, square_ = ratio_;
  MULTIPLY(square, OF(ratio));
  PAIR(series, 0);
  for (int n = 39; n > 0; n -= 2) {
    PAIR(term, 2);
    DIVIDE(term, n, 0);
    MULTIPLY(series, OF(square));
    ADD(series, OF(term));
  }
  MULTIPLY(series, OF(ratio));
  PAIR(whole, count);
  MULTIPLY(whole, LN2);
  ADD(series, OF(whole));
  return (struct pair){OF(series)};
}

static double logarithm_over(double x, double divisor, double divisor_) {
  if (x <= 0) return x == 0 ? failure(ERANGE, -HUGE_VAL) : failure(EDOM, NAN);
  struct pair natural = logarithm(x);
  double result = natural.high, result_ = natural.low;
  DIVIDE(result, OF(divisor));
  return result;
}

static double power(double base, double y, double y_) {
  struct pair natural = logarithm(base);
  MULTIPLY(y, PARTS(natural));
  return exponential(OF(y));
}

/* One half of the sine of x and so many right angles. It needs no memory, so slices can drop it. */
static double sine(double x, int angles, int low) {
  require(x > -1e9 && x < 1e9);
  int count = x * M_2_PI + (x < 0 ? -0.5 : 0.5), odd = (angles + count + 1) & 1;
  PAIR(rest, x - count * RIGHT_ANGLE);
  ADD(rest, -lost(count, RIGHT_ANGLE), 0);
  ADD(rest, -count * RIGHT_ANGLE_2, -lost(count, RIGHT_ANGLE_2) - count * RIGHT_ANGLE_3);
  double square = -rest, square_ = -rest_;
  MULTIPLY(square, OF(rest));
  PAIR(series, 1);
  for (int n = 26 + odd; n > 1; n -= 2) {
    MULTIPLY(series, OF(square));
    DIVIDE(series, n * (n - 1), 0);
    ADD(series, 1, 0);
  }
  if (odd) MULTIPLY(series, OF(rest));
  return ((angles + count) & 2 ? -1 : 1) * (low ? series_ : series);
}

/* The angle of a point that is not below the x axis, by Euler's series. */
static double angle(double y, double y_, double x, double x_) {
  int left = signbit(x), steep = y > fabs(x);
  if (left) x = -x, x_ = -x_;
  double slope = steep ? x : y, slope_ = steep ? x_ : y_;
  if (slope != 0) DIVIDE(slope, steep ? y : x, steep ? y_ : x_);
  double square = slope, square_ = slope_;
  MULTIPLY(square, OF(slope));
  PAIR(above, 1);
  ADD(above, OF(square));
  DIVIDE(square, OF(above));
  DIVIDE(slope, OF(above));
  PAIR(series, 1);
  for (int n = 200; n > 0; n -= 2) {
    MULTIPLY(series, OF(square));
    MULTIPLY(series, n, 0);
    DIVIDE(series, n + 1, 0);
    ADD(series, 1, 0);
  }
  MULTIPLY(series, OF(slope));
  if (steep != left) series = -series, series_ = -series_;
  int angles = steep ? 1 : 2 * left;
  ADD(series, angles * RIGHT_ANGLE, angles * RIGHT_ANGLE_2);
  return series;
}

/* The root of x * x + sign * y * y. */
static struct pair side(double x, int sign, double y) {
  double square = x * x, square_ = lost(x, x);
  ADD(square, sign * y * y, 0);
  ADD(square, sign * lost(y, y), 0);
  PAIR(root, sqrt(square));
  if (root > 0) ADD(root, (square - root * root - lost(root, root) + square_) / (2 * root), 0);
  return (struct pair){OF(root)};
}

double exp(double x) { return isinf(x) ? (x > 0 ? x : 0) : exponential(x, 0); }
double log(double x) { return logarithm_over(x, 1, 0); }
double log2(double x) { return logarithm_over(x, LN2); }
double log10(double x) { return logarithm_over(x, LN10); }
double cbrt(double x) { return x == 0 ? x : copysign(power(fabs(x), 1.0 / 3, 0x1p-54 / 3), x); }
double sin(double x) { return x == 0 ? x : sine(x, 0, 0); }
double cos(double x) { return sine(x, 1, 0); }
double exp2(double x) { return pow(2, x); }

double pow(double base, double exponent) {
  if (exponent == 0 || base == 1) return 1;
  require(is_moderate(exponent));
  if (exponent == 2 && is_moderate(base)) return base * base;
  int whole = exponent == trunc(exponent), odd = whole && exponent / 2 != trunc(exponent / 2);
  if (base < 0 && !whole) return require(isfinite(base)), failure(EDOM, NAN);
  double size = base != 0 ? power(fabs(base), exponent, 0) : exponent > 0 ? 0 : failure(ERANGE, HUGE_VAL);
  return odd ? copysign(size, base) : size;
}

double tan(double x) {
  double result = sine(x, 0, 0), result_ = sine(x, 0, 1), adjacent = sine(x, 1, 0), adjacent_ = sine(x, 1, 1);
  DIVIDE(result, OF(adjacent));
  return x == 0 ? x : result;
}

double atan2(double y, double x) {
  require(is_moderate(x) && is_moderate(y));
  return copysign(angle(fabs(y), 0, x, 0), y);
}

double atan(double x) { return atan2(x, 1); }

double asin(double x) {
  if (fabs(x) > 1) return failure(EDOM, NAN);
  require(is_moderate(x));
  struct pair adjacent = side(1, -1, x);
  return copysign(angle(fabs(x), 0, PARTS(adjacent)), x);
}

double acos(double x) {
  if (fabs(x) > 1) return failure(EDOM, NAN);
  require(is_moderate(x));
  struct pair opposite = side(1, -1, x);
  return angle(PARTS(opposite), x, 0);
}

double hypot(double x, double y) {
  require(is_moderate(x) && is_moderate(y));
  return side(x, 1, y).high;
}

static float narrowed(double x) {
  require(x == 0 || !isfinite(x) || (fabs(x) >= 0x1p-126 && fabs(x) < 0x1p127));
  return x;
}

float expf(float x) { return narrowed(exp(x)); }
float exp2f(float x) { return narrowed(exp2(x)); }
float powf(float base, float exponent) { return narrowed(pow(base, exponent)); }
float hypotf(float x, float y) { return narrowed(hypot(x, y)); }
float logf(float x) { return log(x); }
float log2f(float x) { return log2(x); }
float log10f(float x) { return log10(x); }
float cbrtf(float x) { return cbrt(x); }
float sinf(float x) { return sin(x); }
float cosf(float x) { return cos(x); }
float tanf(float x) { return tan(x); }
float asinf(float x) { return asin(x); }
float acosf(float x) { return acos(x); }
float atanf(float x) { return atan(x); }
float atan2f(float y, float x) { return atan2(y, x); }
