package dev.lanewise.vecmath.functions;

import static dev.lanewise.vecmath.functions.DoubleWord.sum;
import static dev.lanewise.vecmath.functions.Halfway.isDoubtful;
import static dev.lanewise.vecmath.functions.Halfway.nearest;
import static dev.lanewise.vecmath.functions.LogConstants.LOG10_E;
import static dev.lanewise.vecmath.functions.LogConstants.LOG2_E;
import static dev.lanewise.vecmath.functions.TrigConstants.INVERSE_PI;
import static java.lang.Math.abs;

/**
 * The correctly rounded float for any argument, by scalar code. Special values, the edges of the range and huge angles
 * all come from the function on doubles. See {@link Halfway}.
 */
final class Careful {
  private Careful() {}

  static float exp(double x) {
    double y = Exponentials.exp(x);
    if (isDoubtful(y)) {
      return nearest(Precise.exp(x), y);
    }
    return (float) y;
  }

  static float exp2(double x) {
    double y = Exponentials.exp2(x);
    if (isDoubtful(y)) {
      return nearest(Precise.exp2(x), y);
    }
    return (float) y;
  }

  static float exp10(double x) {
    double y = Exponentials.exp10(x);
    if (isDoubtful(y)) {
      return nearest(Precise.exp10(x), y);
    }
    return (float) y;
  }

  static float expm1(double x) {
    double y = Exponentials.expm1(x);
    if (isDoubtful(y)) {
      return nearest(Precise.expm1(x), y);
    }
    return (float) y;
  }

  static float log(double x) {
    double y = Logarithms.log(x);
    if (isDoubtful(y)) {
      return nearest(Precise.log(x), y);
    }
    return (float) y;
  }

  static float log2(double x) {
    double y = Logarithms.log2(x);
    if (isDoubtful(y)) {
      return nearest(Precise.log(x).times(LOG2_E), y);
    }
    return (float) y;
  }

  static float log10(double x) {
    double y = Logarithms.log10(x);
    if (isDoubtful(y)) {
      return nearest(Precise.log(x).times(LOG10_E), y);
    }
    return (float) y;
  }

  static float log1p(double x) {
    double y = Logarithms.log1p(x);
    if (isDoubtful(y)) {
      return nearest(Precise.log(sum(1, x)), y);
    }
    return (float) y;
  }

  static float pow(double x, double y) {
    if (y == 2) {
      return (float) (x * x); // exact as a double, and the commonest source of ties
    }
    double z = Powers.pow(x, y);
    if (isDoubtful(z)) {
      return nearest(Precise.pow(x, y), z);
    }
    return (float) z;
  }

  static float hypot(double x, double y) {
    double z = Powers.hypot(x, y);
    if (isDoubtful(z)) {
      return nearest(Precise.hypot(x, y), z);
    }
    return (float) z;
  }

  static float sin(double x) {
    double y = Trigonometry.sin(x);
    if (isDoubtful(y)) {
      return nearest(Precise.sin(Precise.radians(x)), y);
    }
    return (float) y;
  }

  static float cos(double x) {
    double y = Trigonometry.cos(x);
    if (isDoubtful(y)) {
      return nearest(Precise.cos(Precise.radians(x)), y);
    }
    return (float) y;
  }

  static float tan(double x) {
    double y = Trigonometry.tan(x);
    if (isDoubtful(y)) {
      return nearest(Precise.tan(Precise.radians(x)), y);
    }
    return (float) y;
  }

  static float sinpi(double x) {
    double y = Trigonometry.sinpi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.sin(Angle.ofHalfTurns(abs(x))), y);
    }
    return (float) y;
  }

  static float cospi(double x) {
    double y = Trigonometry.cospi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.cos(Angle.ofHalfTurns(abs(x))), y);
    }
    return (float) y;
  }

  static float tanpi(double x) {
    double y = Trigonometry.tanpi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.tan(Angle.ofHalfTurns(abs(x))), y);
    }
    return (float) y;
  }

  static float asin(double x) {
    double y = InverseTrigonometry.asin(x);
    if (isDoubtful(y)) {
      return nearest(Precise.asin(x), y);
    }
    return (float) y;
  }

  static float acos(double x) {
    double y = InverseTrigonometry.acos(x);
    if (isDoubtful(y)) {
      return nearest(Precise.acos(x), y);
    }
    return (float) y;
  }

  static float atan(double x) {
    double y = InverseTrigonometry.atan(x);
    if (isDoubtful(y)) {
      return nearest(Precise.atan2(x, 1), y);
    }
    return (float) y;
  }

  static float atan2(double y, double x) {
    double z = InverseTrigonometry.atan2(y, x);
    if (isDoubtful(z)) {
      return nearest(Precise.atan2(y, x), z);
    }
    return (float) z;
  }

  static float asinpi(double x) {
    double y = InverseTrigonometry.asinpi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.asin(x).times(INVERSE_PI), y);
    }
    return (float) y;
  }

  static float acospi(double x) {
    double y = InverseTrigonometry.acospi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.acos(x).times(INVERSE_PI), y);
    }
    return (float) y;
  }

  static float atanpi(double x) {
    double y = InverseTrigonometry.atanpi(x);
    if (isDoubtful(y)) {
      return nearest(Precise.atan2(x, 1).times(INVERSE_PI), y);
    }
    return (float) y;
  }

  static float atan2pi(double y, double x) {
    double z = InverseTrigonometry.atan2pi(y, x);
    if (isDoubtful(z)) {
      return nearest(Precise.atan2(y, x).times(INVERSE_PI), z);
    }
    return (float) z;
  }

  static float sinh(double x) {
    double y = Hyperbolics.sinh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.sinh(x), y);
    }
    return (float) y;
  }

  static float cosh(double x) {
    double y = Hyperbolics.cosh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.cosh(x), y);
    }
    return (float) y;
  }

  static float tanh(double x) {
    double y = Hyperbolics.tanh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.tanh(x), y);
    }
    return (float) y;
  }

  static float asinh(double x) {
    double y = Hyperbolics.asinh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.area(x, 1), y);
    }
    return (float) y;
  }

  static float acosh(double x) {
    double y = Hyperbolics.acosh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.area(x, -1), y);
    }
    return (float) y;
  }

  static float atanh(double x) {
    double y = Hyperbolics.atanh(x);
    if (isDoubtful(y)) {
      return nearest(Precise.atanh(x), y);
    }
    return (float) y;
  }
}
