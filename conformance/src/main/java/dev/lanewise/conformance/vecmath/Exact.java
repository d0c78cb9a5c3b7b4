package dev.lanewise.conformance.vecmath;

/**
 * A function's true value, (head + tail) 2^exponent, to a thousandth of an ulp or better.
 *
 * @param head from 1/2 to below 1 in magnitude; or a zero, an infinity or NaN, which is then the value
 * @param tail what the head lacks; 0 only if nothing
 */
record Exact(double head, double tail, int exponent) {
  private static final int LEAST_PLACE = -1074;

  static Exact special(double value) {
    return new Exact(value, 0, 0);
  }

  /** Whether it lies below the normal numbers. */
  boolean isSubnormal() {
    return exponent <= Double.MIN_EXPONENT;
  }

  /** Whether a double holds it exactly. */
  boolean isRepresentable() {
    return tail == 0 && Double.compare(Math.scalb(Math.scalb(head, exponent), -exponent), head) == 0;
  }

  /** How far a result is off, in units of the true value's last place. A wrong sign or special value is infinitely. */
  double ulpsTo(double result) {
    if (head == 0 || !Double.isFinite(head)) {
      return Double.compare(head, result) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(result) || Math.copySign(1, result) != Math.signum(head)) {
      return Double.POSITIVE_INFINITY;
    }
    if (exponent > Double.MAX_EXPONENT + 1) {
      return Double.isInfinite(result) ? 0 : Double.POSITIVE_INFINITY;
    }
    int place = Math.max(exponent - 53, LEAST_PLACE);
    // Infinity stands for the number that would follow the largest double.
    double scaled =
        Double.isInfinite(result) ? Math.scalb(Math.signum(result), 1024 - place) : Math.scalb(result, -place);
    return Math.abs(scaled - Math.scalb(head, exponent - place) - Math.scalb(tail, exponent - place));
  }
}
