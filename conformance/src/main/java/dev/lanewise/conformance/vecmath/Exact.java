package dev.lanewise.conformance.vecmath;

/**
 * A function's true value, (head + tail) 2^exponent, to a thousandth of a double's ulp or better.
 *
 * @param head from 1/2 to below 1 in magnitude; or a zero, an infinity or NaN, which is then the value
 * @param tail what the head lacks; 0 only if nothing
 */
record Exact(double head, double tail, int exponent) {
  static Exact special(double value) {
    return new Exact(value, 0, 0);
  }

  /** Whether it lies below the normal numbers. */
  boolean isSubnormal(Format<?> format) {
    return exponent <= format.minExponent();
  }

  /** Whether the format holds it exactly. */
  boolean isRepresentable(Format<?> format) {
    return tail == 0 && Double.compare(Math.scalb(format.round(Math.scalb(head, exponent)), -exponent), head) == 0;
  }

  /** How far a result is off, in units of the true value's last place. A wrong sign or special value is infinitely. */
  double ulpsTo(double result, Format<?> format) {
    if (head == 0 || !Double.isFinite(head)) {
      return Double.compare(head, result) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(result) || Math.copySign(1, result) != Math.signum(head)) {
      return Double.POSITIVE_INFINITY;
    }
    if (exponent > format.maxExponent() + 1) {
      return Double.isInfinite(result) ? 0 : Double.POSITIVE_INFINITY;
    }
    int place = lastPlace(format);
    return Math.abs(inUlps(result, format) - Math.scalb(head, exponent - place) - Math.scalb(tail, exponent - place));
  }

  /** Whether a result is the nearest number, with ties to even. */
  boolean isRoundedTo(double result, Format<?> format) {
    double error = ulpsTo(result, format);
    if (error != 0.5) {
      return error < 0.5;
    }
    // The error was rounded, and may hide on which side of the tie the value is.
    double side = inUlps(result, format) - Math.scalb(head, exponent - lastPlace(format));
    double rest = Math.scalb(tail, exponent - lastPlace(format));
    return tail == 0 ? inUlps(result, format) % 2 == 0 : side - 0.5 < rest && rest < side + 0.5;
  }

  /** Infinity stands for the number that would follow the largest. */
  private double inUlps(double result, Format<?> format) {
    return Double.isInfinite(result)
        ? Math.scalb(Math.signum(result), format.maxExponent() + 1 - lastPlace(format))
        : Math.scalb(result, -lastPlace(format));
  }

  private int lastPlace(Format<?> format) {
    return Math.max(exponent, format.minExponent() + 1) - format.precision();
  }
}
