#ifndef _MATH_H
#define _MATH_H 1

#define HUGE_VAL 1e999
#define HUGE_VALF 1e999F
#define INFINITY 1e999F
#define NAN (1e999F * 0)
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define M_E 2.718281828459045
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476

#define fpclassify(x) (sizeof(x) == sizeof(float) ? __fpclassifyf(x) : __fpclassify(x))
#define isnormal(x) (fpclassify(x) == FP_NORMAL)
#define isnan(x) __builtin_isnan(x)
#define isinf(x) __builtin_isinf_sign(x)
#define isfinite(x) __builtin_isfinite(x)
#define signbit(x) __builtin_signbit(x)
#define isunordered(x, y) __builtin_isunordered(x, y)
#define isgreater(x, y) ((x) > (y))
#define isgreaterequal(x, y) ((x) >= (y))
#define isless(x, y) ((x) < (y))
#define islessequal(x, y) ((x) <= (y))

typedef float float_t;
typedef double double_t;

int __fpclassify(double), __fpclassifyf(float);

/* Declares the functions of one floating type, whose names end in S. */
#define __MATH(T, S) \
  T fabs##S(T), floor##S(T), ceil##S(T), trunc##S(T), round##S(T), rint##S(T), nearbyint##S(T); \
  T sqrt##S(T), cbrt##S(T), exp##S(T), exp2##S(T), expm1##S(T), log##S(T), log2##S(T); \
  T log10##S(T), log1p##S(T), logb##S(T), erf##S(T), erfc##S(T), tgamma##S(T), lgamma##S(T); \
  T sin##S(T), cos##S(T), tan##S(T), asin##S(T), acos##S(T), atan##S(T), atan2##S(T, T); \
  T sinh##S(T), cosh##S(T), tanh##S(T), asinh##S(T), acosh##S(T), atanh##S(T); \
  T pow##S(T, T), hypot##S(T, T), fmod##S(T, T), remainder##S(T, T), copysign##S(T, T); \
  T fmin##S(T, T), fmax##S(T, T), fdim##S(T, T), nextafter##S(T, T), fma##S(T, T, T); \
  T ldexp##S(T, int), scalbn##S(T, int), frexp##S(T, int *), modf##S(T, T *), nan##S(const char *); \
  long lround##S(T), lrint##S(T); \
  long long llround##S(T), llrint##S(T); \
  int ilogb##S(T);
__MATH(double, )
__MATH(float, f)
__MATH(long double, l)

#endif
