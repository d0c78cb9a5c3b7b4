/* Every function in the C library's long double, which is good to a few thousandths of a double's ulp. */

#define _GNU_SOURCE
#include <float.h>
#include <math.h>

int significand_bits(void) { return LDBL_MANT_DIG; }

static const long double PI = 3.14159265358979323846264338327950288L;

static long double sin_half_turns(long double x) {
  long double r = remainderl(x, 2);
  return sinl(PI * (fabsl(r) > 0.5L ? copysignl(1, r) - r : r));
}

static long double cos_half_turns(long double x) { return sin_half_turns(0.5L - fabsl(remainderl(x, 2))); }

/* Writes head, tail and exponent. The head is cut off, not rounded, so that it stays below 1. */
static void split(long double value, double *parts) {
  int exponent;
  long double significand = frexpl(value, &exponent);
  parts[0] = truncl(significand * 0x1p53L) * 0x1p-53L;
  parts[1] = significand - parts[0];
  parts[2] = exponent;
}

#define SCREEN(name, formula)                                                     \
  void screen_##name(int n, const double *xs, const double *ys, double *parts) {  \
    for (int i = 0; i < n; i++) {                                                 \
      long double x = xs[i], y = ys[i];                                           \
      split(formula, parts + 3 * i);                                              \
    }                                                                             \
  }
#define UNARY(name) SCREEN(name, name##l(x))
#define BINARY(name) SCREEN(name, name##l(x, y))

UNARY(exp) UNARY(exp2) UNARY(exp10) UNARY(expm1)
UNARY(log) UNARY(log2) UNARY(log10) UNARY(log1p)
BINARY(pow) UNARY(cbrt) BINARY(hypot)
UNARY(sin) UNARY(cos) UNARY(tan)
UNARY(asin) UNARY(acos) UNARY(atan) BINARY(atan2)
UNARY(sinh) UNARY(cosh) UNARY(tanh) UNARY(asinh) UNARY(acosh) UNARY(atanh)
UNARY(sqrt) UNARY(ceil) UNARY(floor) UNARY(trunc) UNARY(round) UNARY(rint)

SCREEN(abs, fabsl(x))
SCREEN(rsqrt, 1 / sqrtl(x))
SCREEN(sinpi, sin_half_turns(x))
SCREEN(cospi, cos_half_turns(x))
SCREEN(tanpi, sin_half_turns(x) / cos_half_turns(x))
SCREEN(asinpi, asinl(x) / PI)
SCREEN(acospi, acosl(x) / PI)
SCREEN(atanpi, atanl(x) / PI)
SCREEN(atan2pi, atan2l(x, y) / PI)
